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

/** The folder that `start` lies in. By itself it gets every check, also those of the whole project. */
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

/** The project as a whole, before the folders. While another protocol's folder is open, that judges the change. */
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

/** Where a project with no folder begins: at its config, or else at the top of its repository. */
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

/** Those that the config lists. Where nothing else is found, also each that has a folder. */
export async function packsThatApply(catalog: Catalog, hasOthers: boolean): Promise<PackOutline[]> {
  const listed = catalog.listedProtocols();
  if (hasOthers) return optInPacks(catalog, listed);
  return (await optInPacks(catalog)).filter((pack) => listed.includes(pack.protocol) || !isFolderless(pack));
}
