import { parseDiff, type DiffFile } from '../../files/diff.js';
import { remember } from '../../support/memo.js';
import { Repository } from './repository.js';

export const DIFF =
  'diff --relative --unified=0 --inter-hunk-context=0 --find-renames --ignore-cr-at-eol --no-color --no-ext-diff --no-textconv --submodule=short --ignore-submodules=none --src-prefix=a/ --dst-prefix=b/'.split(
    ' ',
  );
export const UNTRACKED = ['ls-files', '-z', '--others', '--exclude-standard'];

/** What git reports of a folder, with paths from that folder. */
export interface Differences {
  diffs: DiffFile[];
  untracked: string[];
}

/** Each project's part of some paths, by its prefix. A path in a nested project belongs to the outer one too. */
function byProject<T>(items: readonly T[], pathOf: (item: T) => string, prefixes: readonly string[]): Map<string, T[]> {
  const parts = new Map(prefixes.map((prefix): [string, T[]] => [prefix, []]));
  for (const item of items) {
    const file = pathOf(item);
    for (let end = 0; (end = file.indexOf('/', end) + 1) > 0;) parts.get(file.slice(0, end))?.push(item);
  }
  return parts;
}

async function differencesOfEach(top: Repository, prefixes: readonly string[], base: string) {
  const outcomes = await Promise.all([
    top.attempt(...DIFF, '--no-renames', '--merge-base', `${base}^{commit}`, '--', ...prefixes),
    top.attempt(...UNTRACKED, '--', ...prefixes),
  ]);
  if (outcomes.some(({ ok }) => !ok)) return undefined;
  const [diff = '', untracked = ''] = outcomes.map(({ stdout }) => stdout.toString());
  return {
    diffs: byProject(parseDiff(diff), ({ file }) => file, prefixes),
    untracked: byProject(untracked.split('\0'), String, prefixes),
  };
}

/** The tracked files, and the folders that hold them, each of which ends in a slash. */
async function trackedIn(top: Repository, prefixes: readonly string[]): Promise<Set<string>> {
  const { ok, stdout } = await top.attempt('ls-files', '-z', '--', ...prefixes);
  const paths = new Set(ok ? stdout.toString().split('\0') : []);
  // A set's loop also visits what is added during it.
  for (const each of paths) paths.add(each.slice(0, each.lastIndexOf('/', each.length - 2) + 1));
  return paths;
}

/** Asks git once for several projects of a repository, and gives each its part. Files must not change meanwhile. */
export class SharedDifferences {
  /** The projects' paths, by the top of their repository. */
  private readonly prefixes = new Map<string, Set<string>>();
  private readonly known = new Map<string, ReturnType<typeof differencesOfEach>>();
  private readonly tracked = new Map<string, Promise<Set<string>>>();

  constructor(roots: readonly string[]) {
    for (const root of new Set(roots)) {
      const repository = Repository.around(root, {});
      if (repository?.prefix) remember(this.prefixes, repository.top, () => new Set()).add(repository.prefix);
    }
  }

  /** The projects that git is asked about together with this one. Undefined if it has none to share with. */
  private groupOf({ top, prefix }: Repository): string[] | undefined {
    const group = this.prefixes.get(top);
    return group?.has(prefix) && group.size > 1 ? [...group] : undefined;
  }

  /** Whether git is known to track all of some paths of a project. */
  async tracksAll(repository: Repository, paths: readonly string[]): Promise<boolean> {
    const group = this.groupOf(repository);
    if (!group) return false;
    const tracked = await remember(this.tracked, repository.top, () => trackedIn(repository.atTop(), group));
    return paths.every((each) => tracked.has(repository.prefix + each));
  }

  /** Undefined where git might answer differently for the project alone. */
  async of(repository: Repository, base: string): Promise<Differences | undefined> {
    const { prefix, top } = repository;
    const group = this.groupOf(repository);
    if (!group || base.startsWith('-')) return undefined;
    const [all, isTracked] = await Promise.all([
      remember(this.known, `${top}\0${base}`, () => differencesOfEach(repository.atTop(), group, base)),
      // Git may know the folder by another path: through a link, or in another letter case.
      this.tracksAll(repository, ['']),
    ]);
    if (!all || !isTracked) return undefined;
    const diffs = all.diffs.get(prefix) ?? [];
    const mayHoldRename = ['added', 'deleted'].every((wanted) => diffs.some(({ status }) => status === wanted));
    if (mayHoldRename) return undefined;
    return {
      diffs: diffs.map((diff) => ({ ...diff, file: diff.file.slice(prefix.length) })),
      untracked: (all.untracked.get(prefix) ?? []).map((file) => file.slice(prefix.length)),
    };
  }
}
