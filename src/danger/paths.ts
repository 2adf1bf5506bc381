import path from 'node:path';
import { patternOf } from '../support/patterns.js';
import type { PathKind } from './schema.js';

/** Where a command would run. Mostly unknown when only a diff is scanned. */
export interface KnownFolders {
  /** The project root. All three paths are absolute, with forward slashes. */
  root?: string;
  cwd?: string;
  home?: string;
}

export const HOME =
  /^(?:~[\w-]*|\$HOME\b|\$\{HOME(?:[:?-][^}]*)?\}|\$\(HOME\)|%USERPROFILE%|\$env:USERPROFILE)(?=\/|$)/i;
/** The ways in which a script names its own folder. */
export const OWN_FOLDER = String.raw`\$\(cd "?\$\(dirname [^)]*\)"? *(?:&&|;) *pwd\)|\$\(dirname "?\$\{?(?:0|BASH_SOURCE(?:\[0\])?)\}?"?\)`;
export const WORKING_FOLDER = /^(?:\$PWD\b|\$\{PWD\}|\$\(pwd\))/;

const isBelow = (folder: string | undefined, file: string): boolean =>
  folder !== undefined && file.startsWith(`${folder}/`) && file.length > folder.length + 1;

/** Classifies a path outside the project. Null if it is in the project or a temporary folder, or is unknown. */
export function kindOfPath(
  typed: string,
  script: string,
  { root, cwd, home }: KnownFolders,
  temporary: readonly string[],
): PathKind | null {
  const spelled = typed
    .replaceAll('\\', '/')
    .replace(patternOf(`^(?:${OWN_FOLDER})`, ''), () => path.posix.dirname(script))
    .replace(WORKING_FOLDER, '.');
  if (HOME.test(spelled)) {
    const isOwnHome = home !== undefined && !/^~[\w-]/.test(spelled);
    return isOwnHome && isBelow(root, path.posix.normalize(spelled.replace(HOME, () => home))) ? null : 'home';
  }
  if (/^(?:[a-z]:)?\//i.test(spelled)) {
    const file = path.posix.normalize(spelled);
    if (/^(?:[a-z]:)?\/\**$/i.test(file)) return 'root';
    return isBelow(root, file) || temporary.some((folder) => file === folder || file.startsWith(`${folder}/`))
      ? null
      : 'absolute';
  }
  if (!spelled.split('/').includes('..')) return null;
  if (/^[$`%]/.test(spelled)) return 'parent';
  if (cwd !== undefined) return isBelow(root, path.posix.join(cwd, spelled)) ? null : 'parent';
  return /^\.\.?(?:\/|$)/.test(path.posix.normalize(spelled)) ? 'parent' : null;
}

/** A path as it reads after a `cd` to `folder`. */
export function underFolder(folder: string | null, typed: string): string {
  return folder === null || folder === '.' || /^(?:[/~$%`]|[a-z]:)/i.test(typed) ? typed : `${folder}/${typed}`;
}
