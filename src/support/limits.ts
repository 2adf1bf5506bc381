import { InputError } from './errors.js';

/** Input limits, each well above real use. Input that exceeds one is an error, and is never skipped silently. */
export const LIMITS = {
  textMegabytes: 64,
  // These two are slow to parse.
  markdownMegabytes: 4,
  yamlMegabytes: 1,
  yamlAliases: 2000,
  nesting: 100,
  filesInFolder: 100_000,
};

export const isPast = (text: string, megabytes: number): boolean => text.length > megabytes * 2 ** 20;

export const pastLimit = (file: string, what: string): InputError =>
  new InputError(
    `${file} ${what}, which is past what agency reads`,
    { file, line: null },
    'Split it, or move it out of the work.',
  );
