import path from 'node:path';
import { matchesAnyGlob } from '../files/globs.js';
import { parseJson } from '../files/json.js';
import { namesIn, readTextOrNull, statOf } from '../files/read.js';
import { isInside, type PendingWrites } from '../files/tree.js';
import { upToProjectTop } from '../files/upward.js';
import type { PackOutline } from '../packs/pack.js';
import { UsageError } from '../support/errors.js';
import { inNaturalOrder } from '../support/order.js';
import { patternOf } from '../support/patterns.js';

export interface Location {
  pack: PackOutline;
  /** Absolute. */
  root: string;
  folder: string;
  /** When a project is checked in parts: run only the project-wide checks, or only the folder's. */
  part?: 'project' | 'folder';
  /** A file that the user named, which may be read even outside the project. */
  alsoReadable?: string;
  /** The proposed write that is being checked. */
  afterwards?: PendingWrites;
  /** Changes to read as if they had been made. */
  pendingWrites?: PendingWrites;
}

export function isMarked(folder: string, { folder: { markers } }: PackOutline): boolean {
  return namesIn(folder).some((name) => matchesAnyGlob(name, markers));
}

/** The project root, if the folder is at a path where the pack expects one. */
export function rootAbove(folder: string, { folder: { at, alsoAt = [] } }: PackOutline): string | undefined {
  const parts = folder.split(path.sep);
  const depth = [...at, ...alsoAt]
    .map((pattern) => pattern.split('/'))
    .find((globs) =>
      globs.every((glob, index) => matchesAnyGlob(parts.at(index - globs.length) ?? '', [glob])),
    )?.length;
  return depth === undefined ? undefined : path.resolve(folder, '../'.repeat(depth));
}

function foldersBelow(root: string, pattern: string): string[] {
  const descend = (folders: string[], glob: string): string[] =>
    folders.flatMap((folder) =>
      inNaturalOrder(namesIn(folder).filter((name) => matchesAnyGlob(name, [glob]))).map((name) =>
        path.join(folder, name),
      ),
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

type Accept = (folder: string, pack: PackOutline) => boolean;

export function isFinished(folder: string, { folder: { finished } }: PackOutline): boolean {
  const file = finished && path.join(folder, finished.file);
  return (
    file !== undefined &&
    statOf(file)?.isFile() === true &&
    patternOf(finished?.matches ?? '', 'im').test(readTextOrNull(file) ?? '')
  );
}

/** Drops each folder whose state file is invalid JSON, unless it is newer than every valid one. */
function withoutBroken(folders: string[], { folder: { finished } }: PackOutline): string[] {
  if (folders.length < 2 || !finished?.file.endsWith('.json')) return folders;
  const stateOf = (folder: string): string => path.join(folder, finished.file);
  const writtenAt = (folder: string): number => statOf(stateOf(folder))?.mtimeMs ?? 0;
  const isBroken = (folder: string): boolean =>
    statOf(stateOf(folder))?.isFile() === true &&
    Object.keys(parseJson(readTextOrNull(stateOf(folder)) ?? '').data ?? {}).length === 0;
  const valid = folders.filter((folder) => !isBroken(folder));
  const latest = Math.max(...valid.map(writtenAt));
  return folders.filter((folder) => valid.includes(folder) || writtenAt(folder) > latest);
}

/** The unfinished folders, or the last folder if all are finished. */
function current(all: string[], pack: PackOutline): string[] {
  const folders = withoutBroken(all, pack);
  const open = folders.length < 2 ? folders : folders.filter((each) => !isFinished(each, pack));
  return open.length > 0 ? open : folders.slice(-1);
}

/** A protocol's folders in a project, from the first `at` pattern that matches any. */
function foldersIn(root: string, pack: PackOutline, accept: Accept): Location[] {
  for (const pattern of pack.folder.at) {
    const found = foldersBelow(root, pattern).filter((each) => accept(each, pack));
    if (found.length > 0) return current(found, pack).map((folder) => ({ pack, root, folder }));
  }
  return [];
}

/** Candidate folders in pack order: the one that contains `start`, else those below it, else those of its project. */
export function locateAll(start: string, packs: readonly PackOutline[]): Location[] {
  const isMarkedBelowStart: Accept = (folder, pack) => isInside(start, folder) && isMarked(folder, pack);
  for (const folder of upToProjectTop(start)) {
    for (const pack of packs) {
      const root = rootAbove(folder, pack);
      if (root !== undefined && isMarked(folder, pack)) return [{ pack, root, folder }];
    }
    for (const accept of folder === start ? [isMarked] : [isMarkedBelowStart, isMarked]) {
      const found = packs.flatMap((pack) => foldersIn(folder, pack, accept));
      if (found.length > 0) return found;
    }
  }
  return [];
}

/** The one folder among some, or an error that names them all. */
export function soleOf(found: readonly Location[], kind: string): Location | undefined {
  const [first, ...others] = found;
  if (!first || others.length === 0) return first;
  throw new UsageError(
    `There is more than one ${kind} folder in ${first.root}`,
    `Name one: ${found.map(({ root, folder }) => path.relative(root, folder)).join(', ')}.`,
  );
}

/** The folder of the first protocol that has one. With `latest`, several of that protocol are no error. */
export function firstOf(found: readonly Location[], latest = false): Location | undefined {
  const pack = found[0]?.pack;
  return soleOf(found.filter((each) => each.pack === pack).slice(latest ? -1 : 0), pack?.protocol ?? '');
}

export const locate = (start: string, packs: readonly PackOutline[], latest = false): Location | undefined =>
  firstOf(locateAll(start, packs), latest);

/** Locates a folder that the user named explicitly, even if it is empty or has an unusual name. */
export function locateNamed(folder: string, packs: readonly PackOutline[]): Location | undefined {
  const pack =
    packs.find((each) => isMarked(folder, each) && rootAbove(folder, each) !== undefined) ??
    packs.find((each) => isMarked(folder, each)) ??
    packs.find((each) => rootAbove(folder, each) !== undefined);
  if (!pack) return undefined;
  const root = rootAbove(folder, pack);
  if (root !== undefined && isMarked(folder, pack)) return { pack, root, folder };
  return firstOf(foldersIn(folder, pack, isMarked)) ?? { pack, root: root ?? path.dirname(folder), folder };
}

/** Whether a folder is on or under a path where one of these protocols keeps its folders. */
export function isProtocolPlace(root: string, folder: string, packs: readonly PackOutline[]): boolean {
  const parts = path.relative(root, folder).split(path.sep);
  const follows = (pattern: string): boolean =>
    pattern.split('/').every((glob, at) => at >= parts.length || matchesAnyGlob(parts[at] ?? '', [glob]));
  return packs.some(({ folder: { at, alsoAt = [] } }) => [...at, ...alsoAt].some(follows));
}

/** The folder that contains `start`. Otherwise every unfinished folder, or the latest if the pack has no `finished` test. */
export function locateEach(start: string, pack: PackOutline): Location[] {
  const latest = locate(start, [pack], true);
  if (!latest || !pack.folder.finished || isInside(latest.folder, start)) return latest ? [latest] : [];
  return current(foldersOf(latest), pack).map((folder) => ({ ...latest, folder }));
}
