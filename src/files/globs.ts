import picomatch from 'picomatch';
import { remember } from '../support/memo.js';

const compiled = new Map<string, RegExp>();
const SPECIAL = /[*?[\]{}()!]/;

function matchesGlob(file: string, glob: string): boolean {
  if (!SPECIAL.test(glob)) return file.toLowerCase() === glob.toLowerCase();
  return remember(compiled, glob, () => picomatch.makeRe(glob, { dot: true, nocase: true })).test(file);
}

/** Globs ignore letter case and see dotfiles, so that a result is the same on every file system. */
export function matchesAnyGlob(file: string, globs: readonly string[]): boolean {
  return globs.some((glob) => matchesGlob(file, glob));
}
