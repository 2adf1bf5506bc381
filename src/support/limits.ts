import { InputError } from './errors.js';

/** What is read at most. Each is well above real use. Past one, the input is refused, and never passed over. */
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
