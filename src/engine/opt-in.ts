// The packs for projects that have no folder of another protocol, or that ask for them.
import path from 'node:path';
import { statOf } from '../files/read.js';
import { isInside } from '../files/tree.js';
import { upToProjectTop } from '../files/upward.js';
import type { Catalog } from '../packs/catalog.js';
import type { PackOutline } from '../packs/pack.js';
import { foldersOf, isFinished, isMarked, rootAbove, type Location } from './locate.js';

/** Such a pack has no folder: it judges the project. */
export const isFolderless = ({ folder }: PackOutline): boolean => folder.at.includes('.');

const wholeProject = (pack: PackOutline, root: string): Location => ({ pack, root, folder: root, part: 'project' });

export const optInPacks = (catalog: Catalog, names = catalog.optInProtocols()): Promise<PackOutline[]> =>
  Promise.all(names.map((name) => catalog.outline(name)));

/** The opt-in folder that contains `start`. Checked alone, it also gets the project-wide checks. */
export function folderAround(start: string, packs: readonly PackOutline[]): Location | undefined {
  for (const folder of upToProjectTop(start))
    for (const pack of packs.filter((each) => !isFolderless(each))) {
      const root = rootAbove(folder, pack);
      if (root !== undefined && isMarked(folder, pack)) return { pack, root, folder };
    }
  return undefined;
}

export const foldersAt = (root: string, packs: readonly PackOutline[]): Location[] =>
  packs
    .filter((pack) => !isFolderless(pack))
    .flatMap((pack) => foldersOf({ pack, root }).map((folder): Location => ({ pack, root, folder, part: 'folder' })));

/** Puts the whole project before the folders, unless another protocol's open folder already checks the change. */
export function withWholeProject(
  root: string,
  packs: readonly PackOutline[],
  folders: readonly Location[],
  regular: readonly Location[],
): Location[] {
  const pack = packs.find(isFolderless) ?? folders[0]?.pack;
  const isJudged = regular.some(({ folder, pack: own }) => !isFinished(folder, own));
  return pack && !isJudged ? [wholeProject(pack, root), ...regular, ...folders] : [...regular, ...folders];
}

/** The root of a project with no protocol folder: the config file's folder, or else the repository root. */
export function projectRootOf(start: string, catalog: Catalog): string {
  const { configFile } = catalog.project;
  if (configFile !== undefined && isInside(path.dirname(catalog.origin(configFile)), start))
    return path.dirname(catalog.origin(configFile));
  return [...upToProjectTop(start)].find((folder) => statOf(path.join(folder, '.git'))) ?? start;
}

/** All that some opt-in packs judge in the project around `start`, together with the `regular` folders. */
export function locateOptedIn(
  start: string,
  catalog: Catalog,
  packs: readonly PackOutline[],
  regular: readonly Location[] = [],
): Location[] {
  for (const root of upToProjectTop(start)) {
    const folders = foldersAt(root, packs);
    if (folders.length > 0) return withWholeProject(root, packs, folders, regular);
  }
  return withWholeProject(projectRootOf(start, catalog), packs, [], regular);
}

/** The opt-in packs that the config lists. If nothing else was found, also every opt-in pack that uses folders. */
export async function packsThatApply(catalog: Catalog, hasOthers: boolean): Promise<PackOutline[]> {
  const listed = catalog.listedProtocols();
  if (hasOthers) return optInPacks(catalog, listed);
  return (await optInPacks(catalog)).filter((pack) => listed.includes(pack.protocol) || !isFolderless(pack));
}
