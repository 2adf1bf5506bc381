import type { Range } from '../source.js';

// Databases disagree on \'. Here it ends the string if what follows could continue the statement, as in 'C:\'.
export const STRING = String.raw`(?<=\b[eE])'[^'\\]*(?:\\[^][^'\\]*)*'?|'[^'\\]*(?:(?:\\(?!'\s*(?:[,;)|]|$))[^]|\\|'')[^'\\]*)*'?`;
export const QUOTED_NAME = '"[^"]*"?|`[^`]*`?';
// A line that starts with a backslash is a psql meta-command.
export const COMMENT = String.raw`--.*|\/\*[^]*?(?:\*\/|$)|(?<![^\s;])#(?=[\s#]).*|(?<![^\n])[ \t]*\\[a-z!].*`;
/** `$tag$ … $tag$`. Its tag is a capture, and `group` is the number that this has in the whole pattern. */
export const dollarQuoted = (group: number): string => `(?<!\\w)\\$([A-Za-z_]*)\\$[^]*?(?:\\$\\${group}\\$|$)`;

const BOUNDARY = new RegExp(`;|${STRING}|${QUOTED_NAME}|${COMMENT}|${dollarQuoted(1)}`, 'g');
// Fast path: most statements have no comment, escape or dollar sign.
const PLAIN_STATEMENT = /[^;'"`$#/\\-]*(?:'[^'\\]*'[^;'"`$#/\\-]*){0,200};/y;

function endOfStatement(text: string, start: number): number {
  PLAIN_STATEMENT.lastIndex = BOUNDARY.lastIndex = start;
  if (PLAIN_STATEMENT.test(text)) return PLAIN_STATEMENT.lastIndex;
  for (let found; (found = BOUNDARY.exec(text));) if (found[0] === ';') return BOUNDARY.lastIndex;
  return text.length;
}

/** Cuts a script after each semicolon that is not in a string, a name or a comment. */
export function splitScript(text: string): Range[] {
  const ranges: Range[] = [];
  for (let start = 0, end; start < text.length; start = end)
    ranges.push({ start, end: (end = endOfStatement(text, start)) });
  return ranges;
}
