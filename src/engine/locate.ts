import path from 'node:path';
import { matchesAnyGlob } from '../files/globs.js';
import { namesIn, readTextOrNull, statOf } from '../files/read.js';
import { isInside, Tree, type Supposed } from '../files/tree.js';
import { upToProjectTop } from '../files/upward.js';
import type { Pack } from '../packs/pack.js';
import { UsageError } from '../support/errors.js';
import { patternOf } from '../support/patterns.js';

export interface Location {
  pack: Pack;
  /** Absolute. */
  root: string;
  folder: string;
  /** A file that the user named, which may be read wherever it lies. */
  alsoReadable?: string;
  /** A write that is under judgement. */
  afterwards?: Supposed;
  /** Changes to read as if they had been made. */
  supposed?: Supposed;
}

function isMarked(folder: string, { folder: { markers } }: Pack): boolean {
  return namesIn(folder).some((name) => matchesAnyGlob(name, markers));
}

/** The project root, if a folder stands where the pack expects one. */
function rootAbove(folder: string, { folder: { at, alsoAt = [] } }: Pack): string | undefined {
  const parts = folder.split(path.sep);
  const depth = [...at, ...alsoAt]
    .map((pattern) => pattern.split('/'))
    .find((globs) =>
      globs.every((glob, index) => matchesAnyGlob(parts.at(index - globs.length) ?? '', [glob])),
    )?.length;
  return depth === undefined ? undefined : path.resolve(folder, '../'.repeat(depth));
}

function foldersBelow(root: string, pattern: string): string[] {
  const tree = new Tree(root);
  const descend = (folders: string[], glob: string): string[] =>
    folders.flatMap((folder) =>
      tree
        .children(folder)
        .filter((name) => matchesAnyGlob(name, [glob]))
        .map((name) => path.join(folder, name)),
    );
  return pattern
    .split('/')
    .reduce(descend, [root])
    .filter((folder) => statOf(folder)?.isDirectory());
}

/** Every folder of a project that follows the same protocol. */
export function foldersOf({ pack, root }: Pick<Location, 'pack' | 'root'>, patterns = pack.folder.at): string[] {
  return patterns.flatMap((pattern) => foldersBelow(root, pattern)).filter((folder) => isMarked(folder, pack));
}

type Accept = (folder: string, pack: Pack) => boolean;

export function isFinished(folder: string, { folder: { finished } }: Pack): boolean {
  const file = finished && path.join(folder, finished.file);
  return (
    file !== undefined &&
    statOf(file)?.isFile() === true &&
    patternOf(finished?.matches ?? '', 'im').test(readTextOrNull(file) ?? '')
  );
}

/** Of several folders, those whose work is open; with none open, the last. */
function current(folders: string[], pack: Pack): string[] {
  const open = folders.length < 2 ? folders : folders.filter((each) => !isFinished(each, pack));
  return open.length > 0 ? open : folders.slice(-1);
}

function locateAt(folder: string, pack: Pack, accept: Accept, latest = false): Location | undefined {
  const root = rootAbove(folder, pack);
  if (root !== undefined && accept(folder, pack)) return { pack, root, folder };
  for (const pattern of pack.folder.at) {
    const [found, ...others] = current(
      foldersBelow(folder, pattern).filter((each) => accept(each, pack)),
      pack,
    ).slice(latest ? -1 : 0);
    if (found === undefined) continue;
    if (others.length === 0) return { pack, root: folder, folder: found };
    const names = [found, ...others].map((each) => path.relative(folder, each));
    throw new UsageError(
      `There is more than one ${pack.protocol} folder in ${folder}`,
      `Name one: ${names.join(', ')}.`,
    );
  }
  return undefined;
}

/** Finds the folder to judge: at `start`, inside it, or in the nearest folder above it. With `latest`, several are no error. */
export function locate(start: string, packs: readonly Pack[], latest = false): Location | undefined {
  const search = (folder: string, accept: Accept): Location | undefined => {
    for (const pack of packs) {
      const location = locateAt(folder, pack, accept, latest);
      if (location) return location;
    }
    return undefined;
  };
  for (const folder of upToProjectTop(start)) {
    const location = search(folder, isMarked);
    if (location) return location;
  }
  return undefined;
}

export const locateHere = (folder: string, pack: Pack): Location | undefined => locateAt(folder, pack, isMarked);

/** Takes a folder that was named outright for what it is, even if it is empty or has an unusual name. */
export function locateNamed(folder: string, packs: readonly Pack[]): Location | undefined {
  const pack =
    packs.find((each) => isMarked(folder, each) && rootAbove(folder, each) !== undefined) ??
    packs.find((each) => isMarked(folder, each)) ??
    packs.find((each) => rootAbove(folder, each) !== undefined);
  if (!pack) return undefined;
  const root = rootAbove(folder, pack);
  if (root !== undefined && isMarked(folder, pack)) return { pack, root, folder };
  return locateAt(folder, pack, isMarked) ?? { pack, root: root ?? path.dirname(folder), folder };
}

/** The folder that `start` lies in. Outside any, each whose work is open, where the pack can tell; else the latest. */
export function locateEach(start: string, pack: Pack): Location[] {
  const latest = locate(start, [pack], true);
  if (!latest || !pack.folder.finished || isInside(latest.folder, start)) return latest ? [latest] : [];
  return current(foldersOf(latest), pack).map((folder) => ({ ...latest, folder }));
}
