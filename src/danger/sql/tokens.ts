import { forEachMatch } from '../../support/patterns.js';
import type { Range } from '../source.js';
import { COMMENT, dollarQuoted, QUOTED_NAME, STRING } from './split.js';

export interface Token extends Range {
  /** A word in upper case, a sign, `'` for a string, `_` for a quoted or dotted name, `?` for a placeholder. */
  shape: string;
  /** For a string, how many characters its quotes take on each side. */
  quote?: number;
}

const PLACEHOLDER = String.raw`[$#]?\{[^{}]{0,200}\}|%(?:\(\w+\))?[sIvq]|\$\w+|\?\??|(?<!:):\w+`;
const WORD = String.raw`[\w@#\u00c0-\uffff]+`;
const NAME_PART = String.raw`${PLACEHOLDER}|${QUOTED_NAME}|\[[\w ]+\]|${WORD}`;
// Named groups would make an object for every token.
const TOKEN = new RegExp(
  String.raw`(\w+(?![^\s,;()]))|(${COMMENT})|(${STRING}|${dollarQuoted(4)})|((?:${NAME_PART})(?:\.?(?:${NAME_PART})){0,8})|\S`,
  'g',
);
const GROUP = { plainWord: 1, comment: 2, string: 3, dollarTag: 4, name: 5 };
const ONLY_WORD = new RegExp(`^${WORD}$`);
const ONLY_PLACEHOLDER = new RegExp(`^(?:${PLACEHOLDER})$`);

function shapeOfName(name: string): string {
  if (ONLY_WORD.test(name)) return name.toUpperCase();
  return ONLY_PLACEHOLDER.test(name) ? '?' : '_';
}

/** The tokens of a stretch of SQL, without its comments. */
export function tokenise(text: string, { start: from, end: to }: Range): Token[] {
  const tokens: Token[] = [];
  forEachMatch(text.slice(from, to), TOKEN, (found) => {
    const start = from + found.index;
    const end = start + found[0].length;
    const word = found[GROUP.plainWord];
    if (word !== undefined) tokens.push({ start, end, shape: word.toUpperCase() });
    else if (found[GROUP.string] !== undefined) {
      const tag = found[GROUP.dollarTag];
      tokens.push({ start, end, shape: "'", quote: tag === undefined ? 1 : tag.length + 2 });
    } else if (found[GROUP.comment] === undefined)
      tokens.push({ start, end, shape: found[GROUP.name] === undefined ? found[0] : shapeOfName(found[0]) });
  });
  return tokens;
}
