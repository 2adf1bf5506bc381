import type { Range } from '../source.js';

// Databases disagree on \'. It is taken to end the string where the statement could go on from there, as in 'C:\'.
export const STRING = String.raw`(?<=\b[eE])'[^'\\]*(?:\\[^][^'\\]*)*'?|'[^'\\]*(?:(?:\\(?!'\s*(?:[,;)|]|$))[^]|\\|'')[^'\\]*)*'?`;
export const QUOTED_NAME = '"[^"]*"?|`[^`]*`?';
export const COMMENT = String.raw`--.*|\/\*[^]*?(?:\*\/|$)|(?<![^\s;])#(?=[\s#]).*`;
export const DOLLAR_QUOTED = String.raw`(?<!\w)\$(?<tag>[A-Za-z_]*)\$[^]*?(?:\$\k<tag>\$|$)`;

const BOUNDARY = new RegExp(`;|${STRING}|${QUOTED_NAME}|${COMMENT}|${DOLLAR_QUOTED}`, 'g');

/** Cuts a script after each semicolon that is not in a string, a name or a comment. */
export function splitScript(text: string): Range[] {
  const ranges: Range[] = [];
  let start = 0;
  BOUNDARY.lastIndex = 0;
  for (let found; (found = BOUNDARY.exec(text));) {
    if (found[0] !== ';') continue;
    ranges.push({ start, end: found.index + 1 });
    start = found.index + 1;
  }
  if (start < text.length) ranges.push({ start, end: text.length });
  return ranges;
}
