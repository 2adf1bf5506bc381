import fs from 'node:fs';
import path from 'node:path';
import { holds } from '../facts/conditions.js';
import { isCommit } from '../facts/git/change.js';
import { SharedDifferences } from '../facts/git/differences.js';
import { Repository } from '../facts/git/repository.js';
import { matchesAnyGlob } from '../files/globs.js';
import { statOf } from '../files/read.js';
import { isInside, NEVER_LISTED, toPosix } from '../files/tree.js';
import { Catalog } from '../packs/catalog.js';
import type { PackOutline } from '../packs/pack.js';
import { PACKS_FOLDER } from '../packs/project.js';
import { messageOf, UsageError } from '../support/errors.js';
import { suggest } from '../support/suggest.js';
import { foldersAt, isFolderless, packsThatApply, projectRootOf, withWholeProject } from './opt-in.js';
import { upToProjectTop } from '../files/upward.js';
import { candidates } from './choose.js';
import { foldersOf, type Location } from './locate.js';
import { ifReadable } from './readable.js';
import { worstOf, type Report, type Status } from './report.js';
import { checkSubject, provenIfAsked, underRules, type CheckOptions } from './run.js';
import { subjectAt, underOwnRules } from './subject.js';

export interface Unchecked {
  /** Absolute. */
  folder: string;
  error: string;
}

export interface Survey {
  /** `fail` also where a folder could not be checked. */
  status: Status;
  folders_checked: number;
  fail_count: number;
  warn_count: number;
  reports: Report[];
  errors: Unchecked[];
}

export interface SurveyOptions extends CheckOptions {
  /** With nothing to check, the status is `skip`. Otherwise that is a wrong call. */
  allowEmpty?: boolean;
  onProgress?: (done: number, total: number) => void;
}

// Enough to keep working while git answers.
const AT_ONCE = 4;
// For fewer folders, a diff of the whole repository may cost more than one of each.
const FEWEST_TO_SHARE_GIT = 8;

/** Work that a branch has already archived still has to pass with it. */
async function addedSinceBase(
  folders: string[],
  root: string,
  { base, env = process.env }: CheckOptions,
): Promise<string[]> {
  if (base === undefined || folders.length === 0) return [];
  const repository = Repository.around(root, env);
  if (!repository || !(await isCommit(repository, base))) return [];
  const names = folders.map((folder) => toPosix(path.relative(root, folder)));
  const known = (await repository.output('ls-tree', '-z', '--name-only', base, '--', ...names)).split('\0');
  return folders.filter((_folder, at) => !known.includes(names[at] ?? ''));
}

async function isAbandoned(location: Location, catalog: Catalog, options: CheckOptions): Promise<boolean> {
  const { abandoned } = location.pack.folder;
  if (abandoned === undefined) return false;
  const pack = await catalog.at(location.root).load(options.pack ?? location.pack.protocol);
  const { facts } = subjectAt({ ...location, pack, catalog }, options);
  return (await ifReadable(() => holds(abandoned, facts))) === true;
}

/** Every folder below `root`, with the folders in it. Links are not followed. */
function* walk(root: string): Generator<{ root: string; names: string[] } | Unchecked> {
  let names: string[];
  try {
    names = fs
      .readdirSync(root, { withFileTypes: true })
      .filter((entry) => entry.isDirectory() && !NEVER_LISTED.includes(entry.name))
      .map(({ name }) => name)
      .sort();
  } catch (error) {
    yield { folder: root, error: messageOf(error) };
    return;
  }
  yield { root, names };
  for (const name of names) yield* walk(root + path.sep + name);
}

async function foldersIn(
  root: string,
  pack: PackOutline,
  catalog: Catalog,
  options: CheckOptions,
): Promise<Location[]> {
  const found = foldersOf({ pack, root }).map((folder) => ({ pack, root, folder }));
  for (const folder of await addedSinceBase(foldersOf({ pack, root }, pack.folder.acceptedAt ?? []), root, options))
    if (!(await isAbandoned({ pack, root, folder }, catalog, options))) found.push({ pack, root, folder });
  return found;
}

/** The folders below `start` that follow a regular protocol, and every place that was passed. */
async function foldersBelow(
  start: string,
  catalog: Catalog,
  options: CheckOptions,
): Promise<{ found: (Location | Unchecked)[]; places: string[] }> {
  const [found, places]: [(Location | Unchecked)[], string[]] = [[], []];
  // A folder with rules of its own has them for all below it.
  const scopes: { root: string; packs: { pack: PackOutline; firstParts: string[] }[] }[] = [];
  for (const step of walk(start)) {
    if ('error' in step) {
      found.push(step);
      continue;
    }
    const { root, names } = step;
    places.push(root);
    while (scopes.length > 1 && !root.startsWith(`${scopes.at(-1)?.root ?? ''}${path.sep}`)) scopes.pop();
    try {
      if (root === start || names.includes(PACKS_FOLDER)) {
        const scope: (typeof scopes)[number] = { root, packs: [] };
        scopes.push(scope);
        for (const pack of (await candidates(catalog.at(root), options.pack)).filter(({ optIn }) => !optIn))
          scope.packs.push({
            pack,
            firstParts: [...pack.folder.at, ...(pack.folder.acceptedAt ?? [])].map((at) => at.replace(/\/.*/, '')),
          });
      }
      for (const { pack, firstParts } of scopes.at(-1)?.packs ?? [])
        if (names.some((name) => matchesAnyGlob(name, firstParts)))
          found.push(...(await foldersIn(root, pack, catalog, options)));
    } catch (error) {
      found.push({ folder: root, error: messageOf(error) });
    }
  }
  return { found, places };
}

/** What the opt-in packs judge in some places. The first project above `start` counts too. */
async function optedIn(
  start: string,
  places: Iterable<string>,
  catalog: Catalog,
  named: string | undefined,
  regular: readonly Location[],
  hasOthers: boolean,
): Promise<Location[]> {
  const packs =
    named === undefined
      ? await packsThatApply(catalog, hasOthers)
      : (await candidates(catalog, named)).filter(({ optIn }) => optIn);
  if (packs.length === 0) return [];
  const firstParts = new Set(packs.flatMap(({ folder }) => folder.at.map((at) => at.replace(/\/.*/, ''))));
  const roots = [...places].filter((place) => firstParts.has(path.basename(place))).map((place) => path.dirname(place));
  const all = [...new Set([...upToProjectTop(start), ...roots])]
    .flatMap((root) => foldersAt(root, packs))
    .filter(({ folder }) => isInside(start, folder));
  // A sample among a project's tests may well be broken on purpose.
  const folders = all.filter(
    ({ root }) =>
      !/(^|\/)(tests?|fixtures|testdata|examples?|templates)(\/|$)/.test(toPosix(path.relative(start, root))),
  );
  const root = [projectRootOf(start, catalog), ...folders.map((each) => each.root)].find(
    (each) => packs.some(isFolderless) || folders.some(({ folder }) => isInside(each, folder)),
  );
  return root === undefined ? [] : withWholeProject(root, packs, folders, regular).filter(({ part }) => part);
}

async function survey(given: SurveyOptions): Promise<Survey> {
  const options = { ...given, shared: new Map() };
  const start = path.resolve(options.cwd ?? '', options.dir ?? '.');
  if (!statOf(start)?.isDirectory()) throw new UsageError(`The folder ${start} does not exist`);
  const catalog = new Catalog(start, options);
  const { found, places } = await foldersBelow(start, catalog, options);
  const regular = found.filter((each) => 'pack' in each);
  // A job that allows for finding nothing passes today, and has not asked for more.
  found.push(
    ...(await optedIn(start, places, catalog, options.pack, regular, found.length > 0 || options.allowEmpty === true)),
  );
  if (found.length === 0 && !options.allowEmpty)
    throw new UsageError(
      `There is nothing to check under ${start}`,
      'Name the folder that holds the projects, or add --allow-empty.',
    );

  // A proof may change the files.
  const differences = found.length >= FEWEST_TO_SHARE_GIT && !options.prove ? new SharedDifferences() : undefined;
  const known = new Set<string>();
  const judge = async (location: Location): Promise<Report | Unchecked> => {
    try {
      const subject = await provenIfAsked(
        await underOwnRules(location, catalog, { ...options, differences }, {}),
        options,
      );
      const names = Object.keys(subject.pack.checks);
      for (const name of names) known.add(name);
      const own = (wanted?: readonly string[]): string[] | undefined => wanted?.filter((name) => names.includes(name));
      const only = own(options.only);
      return await checkSubject(subject, {
        ...options,
        overrideChecks: own(options.overrideChecks),
        ...(only?.length === 0 ? { only: undefined, among: [] } : { only }),
      });
    } catch (error) {
      return { folder: location.folder, error: messageOf(error) };
    }
  };
  const results: (Report | Unchecked)[] = [];
  const queue = found.entries();
  let done = 0;
  const work = async (): Promise<void> => {
    for (const [at, each] of queue) {
      // A report's texts are slices of the files that were read. A copy lets those be freed.
      results[at] = 'error' in each ? each : structuredClone(await judge(each));
      options.onProgress?.((done += 1), found.length);
    }
  };
  // Two runs of a project's tests would get in each other's way.
  await Promise.all(Array.from({ length: options.prove ? 1 : AT_ONCE }, work));

  const reports = results.filter((each): each is Report => 'checks' in each);
  const errors = results.filter((each): each is Unchecked => !('checks' in each));
  const unknown = [...(options.only ?? []), ...(options.overrideChecks ?? [])].find((name) => !known.has(name));
  if (unknown !== undefined && reports.length > 0)
    throw new UsageError(`No pack has a check "${unknown}"`, suggest(unknown, [...known]));
  const count = (wanted: Status): number => reports.filter(({ status }) => status === wanted).length;
  const status =
    errors.length > 0
      ? 'fail'
      : worstOf(
          reports.map((report) => report.status),
          'skip',
        );
  return {
    status,
    folders_checked: reports.length,
    fail_count: count('fail'),
    warn_count: count('warn'),
    reports,
    errors,
  };
}

/** Judges every engagement and workflow under a folder, in one process. */
export const checkAll = (options: SurveyOptions = {}): Promise<Survey> => underRules(options, survey);
