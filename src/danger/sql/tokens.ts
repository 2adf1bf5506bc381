import type { Range } from '../source.js';
import { COMMENT, DOLLAR_QUOTED, QUOTED_NAME, STRING } from './split.js';

export interface Token extends Range {
  /** A word in upper case, a sign, `'` for a string, `_` for a quoted or dotted name, `?` for a placeholder. */
  shape: string;
  /** For a string, how many characters its quotes take on each side. */
  quote?: number;
}

const PLACEHOLDER = String.raw`[$#]?\{[^{}]{0,200}\}|%(?:\(\w+\))?[sIvq]|\$\w+|\?\??|(?<!:):\w+`;
const WORD = String.raw`[\w@#\u00c0-\uffff]+`;
const NAME_PART = String.raw`${PLACEHOLDER}|${QUOTED_NAME}|\[[\w ]+\]|${WORD}`;
const TOKEN = new RegExp(
  String.raw`(?<comment>${COMMENT})|(?<string>${STRING}|${DOLLAR_QUOTED})|(?<name>(?:${NAME_PART})(?:\.?(?:${NAME_PART})){0,8})|\S`,
  'g',
);
const ONLY_WORD = new RegExp(`^${WORD}$`);
const ONLY_PLACEHOLDER = new RegExp(`^(?:${PLACEHOLDER})$`);

function shapeOfName(name: string): string {
  if (ONLY_WORD.test(name)) return name.toUpperCase();
  return ONLY_PLACEHOLDER.test(name) ? '?' : '_';
}

/** The tokens of a stretch of SQL, without its comments. */
export function tokenise(text: string, { start: from, end: to }: Range): Token[] {
  const tokens: Token[] = [];
  for (const { 0: typed, index, groups = {} } of text.slice(from, to).matchAll(TOKEN)) {
    const { comment, string, tag, name }: Partial<Record<string, string>> = groups;
    const [start, end] = [from + index, from + index + typed.length];
    if (string !== undefined) tokens.push({ start, end, shape: "'", quote: tag === undefined ? 1 : tag.length + 2 });
    else if (comment === undefined) tokens.push({ start, end, shape: name === undefined ? typed : shapeOfName(name) });
  }
  return tokens;
}
