// Finds the folders that `check --all` judges.
import fs from 'node:fs';
import path from 'node:path';
import { holds } from '../../facts/conditions.js';
import { isCommit } from '../../facts/git/change.js';
import { Repository } from '../../facts/git/repository.js';
import { NEVER_LISTED } from '../../files/file-index.js';
import { matchesAnyGlob } from '../../files/globs.js';
import { isInside, toPosix } from '../../files/tree.js';
import { upToProjectTop } from '../../files/upward.js';
import type { Catalog } from '../../packs/catalog.js';
import type { PackOutline } from '../../packs/pack.js';
import { PACKS_FOLDER } from '../../packs/project.js';
import { messageOf } from '../../support/errors.js';
import { candidates } from '../choose.js';
import { foldersOf, type Location } from '../locate.js';
import { foldersAt, isFolderless, packsThatApply, projectRootOf, withWholeProject } from '../opt-in.js';
import { ifReadable } from '../readable.js';
import type { CheckOptions } from '../run.js';
import { subjectAt } from '../subject.js';
import type { Unchecked } from './batch.js';

/** The archived folders that the base lacks. They are checked too, as part of the branch. */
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
  const pack = await catalog.load(options.pack ?? location.pack.protocol);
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

/** The folders below `start` that follow a regular protocol, and all folders that were visited. */
async function foldersBelow(
  start: string,
  catalog: Catalog,
  options: CheckOptions,
): Promise<{ found: (Location | Unchecked)[]; places: string[] }> {
  const [found, places]: [(Location | Unchecked)[], string[]] = [[], []];
  // The rules of a folder also apply to all folders below it.
  const scopes: { root: string; catalog: Catalog; packs: { pack: PackOutline; firstParts: string[] }[] }[] = [];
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
        const scope: (typeof scopes)[number] = { root, catalog, packs: [] };
        scopes.push(scope);
        scope.catalog = catalog.at(root);
        for (const pack of (await candidates(scope.catalog, options.pack)).filter(({ optIn }) => !optIn))
          scope.packs.push({
            pack,
            firstParts: [...pack.folder.at, ...(pack.folder.acceptedAt ?? [])].map((at) => at.replace(/\/.*/, '')),
          });
      }
      for (const { pack, firstParts } of scopes.at(-1)?.packs ?? [])
        if (names.some((name) => matchesAnyGlob(name, firstParts)))
          found.push(...(await foldersIn(root, pack, scopes.at(-1)?.catalog ?? catalog, options)));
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

export async function findAll(
  start: string,
  catalog: Catalog,
  options: CheckOptions & { allowEmpty?: boolean },
): Promise<(Location | Unchecked)[]> {
  const { found, places } = await foldersBelow(start, catalog, options);
  const regular = found.filter((each) => 'pack' in each);
  // With --allow-empty, finding nothing must pass, so opt-in packs apply only if the config lists them.
  const hasOthers = found.length > 0 || options.allowEmpty === true;
  return [...found, ...(await optedIn(start, places, catalog, options.pack, regular, hasOthers))];
}
