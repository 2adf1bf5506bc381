import { parseDiff, type DiffFile } from '../../files/diff.js';
import { remember } from '../../support/memo.js';
import type { Repository } from './repository.js';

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

async function ofWhole(top: Repository, base: string): Promise<Differences | undefined> {
  const outcomes = await Promise.all([
    top.attempt(...DIFF, '--no-renames', '--merge-base', `${base}^{commit}`, '--', '.'),
    top.attempt(...UNTRACKED),
  ]);
  if (outcomes.some(({ ok }) => !ok)) return undefined;
  const [diff = '', untracked = ''] = outcomes.map(({ stdout }) => stdout.toString());
  return { diffs: parseDiff(diff), untracked: untracked.split('\0') };
}

/** The tracked files, and the folders that hold them, each of which ends in a slash. */
async function trackedIn(top: Repository): Promise<Set<string>> {
  const { ok, stdout } = await top.attempt('ls-files', '-z');
  const paths = new Set(ok ? stdout.toString().split('\0') : []);
  // A set's loop also visits what is added during it.
  for (const each of paths) paths.add(each.replace(/[^/]*\/?$/, ''));
  return paths;
}

/** Asks git once for a whole repository, and gives each project in it its part. Files must not change meanwhile. */
export class SharedDifferences {
  private readonly known = new Map<string, ReturnType<typeof ofWhole>>();
  private readonly tracked = new Map<string, Promise<Set<string>>>();

  /** Whether git tracks all of some paths of a project. */
  async tracksAll(repository: Repository, paths: readonly string[]): Promise<boolean> {
    const tracked = await remember(this.tracked, repository.top, () => trackedIn(repository.atTop()));
    return paths.every((each) => tracked.has(repository.prefix + each));
  }

  /** Undefined where git might answer differently for the project alone. */
  async of(repository: Repository, base: string): Promise<Differences | undefined> {
    const { prefix, top } = repository;
    if (prefix === '' || base.startsWith('-')) return undefined;
    const whole = await remember(this.known, `${top}\0${base}`, () => ofWhole(repository.atTop(), base));
    const isOwn = (file: string): boolean => file.startsWith(prefix);
    // Git may know the folder by another path: through a link, or in another letter case.
    if (!whole || !(await this.tracksAll(repository, ['']))) return undefined;
    const diffs = whole.diffs.filter(({ file }) => isOwn(file));
    const mayHoldRename = ['added', 'deleted'].every((wanted) => diffs.some(({ status }) => status === wanted));
    if (mayHoldRename) return undefined;
    return {
      diffs: diffs.map((diff) => ({ ...diff, file: diff.file.slice(prefix.length) })),
      untracked: whole.untracked.filter(isOwn).map((file) => file.slice(prefix.length)),
    };
  }
}
