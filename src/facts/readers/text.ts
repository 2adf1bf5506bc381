import { forEachMatch, patternOf } from '../../support/patterns.js';
import { anything, flag, list, number, optional, patterns, text, texts } from '../params.js';
import { bodyLines, regionOf, type Region } from '../regions.js';
import { constantsOf, listShape, rowShape, SCALAR } from '../shapes.js';
import { captured, firstMatch, groupNames, numberOrText } from '../text/patterns.js';
import { withRangesExpanded } from '../text/ranges.js';
import { similarity } from '../text/similarity.js';
import { parseTime } from '../text/time.js';
import { wordShare } from '../text/words.js';
import { select, textOf, type Row, type Value } from '../values.js';
import { reader } from './reader.js';

interface Passage {
  file: Value;
  line: Value;
  text: string;
}

interface Searching {
  raw: boolean;
  unwrap: boolean;
}

/** The lines of a region as they are searched. A line that is wrapped onto the next is joined to it by a space. */
function textOfRegion(region: Region, { raw, unwrap }: Searching): string[] {
  const lines = bodyLines(region, raw ? 'lines' : 'plain');
  for (let at = unwrap ? lines.length - 1 : 0; at > 0; at -= 1) {
    if (!region.document.wrapped.has(region.bodyLine + at)) continue;
    lines[at - 1] = `${lines[at - 1] ?? ''} ${lines[at] ?? ''}`;
    lines[at] = '';
  }
  return lines;
}

function passagesOf(value: Value, searching: Searching): Passage[] {
  const region = regionOf(value);
  if (!region) return [{ file: select(value, 'file'), line: select(value, 'line'), text: textOf(value) }];
  return textOfRegion(region, searching).map((text, at) => ({ file: region.file, line: region.bodyLine + at, text }));
}

function matchRow({ file, line, text }: Passage, found: RegExpMatchArray): Row {
  const row: Row = { file, line, text, value: captured(found) };
  const groups: [string, string | undefined][] = found.groups ? Object.entries(found.groups) : [];
  for (const [name, value] of groups) row[name] = value === undefined ? null : numberOrText(value);
  return row;
}

const LINE_BOUND = /(?<!\[)\^|\$|\(\?<?!/;

/** Rules out most patterns with one search of the whole text. Anchors and negative look-arounds must be tried per line. */
function mayMatch(expressions: readonly RegExp[], passages: readonly Passage[]): RegExp[] {
  const whole = passages.map(({ text }) => text).join('\n');
  return expressions.filter((expression) => LINE_BOUND.test(expression.source) || whole.search(expression) !== -1);
}

const highest = (scores: number[]): number => scores.reduce((best, score) => Math.max(best, score), 0);

export const textReaders = {
  match: reader({
    about: 'What the first matching pattern captures in a text. Digits alone become a number.',
    input: anything,
    options: { pattern: patterns, matchCase: flag },
    shape: SCALAR,
    read(input, { pattern, matchCase }) {
      const found = input === null ? null : firstMatch(textOf(input), pattern, matchCase ? '' : 'i');
      return found && captured(found);
    },
  }),

  matches: reader({
    about:
      'Every match, line by line, with its capture as `value` and a field for each named group. `raw` searches the text as typed, and `unwrap` takes hard-wrapped lines as one.',
    input: list,
    options: { pattern: patterns, matchCase: flag, raw: flag, unwrap: flag },
    shape(_input, { pattern = SCALAR }) {
      const groups = constantsOf(pattern).flatMap(({ value }) => groupNames(String(value)));
      return listShape(rowShape(['file', 'line', 'text', 'value', ...groups]));
    },
    read(input, options) {
      const rows: Row[] = [];
      if (input.length === 0) return rows;
      const all = options.pattern.map((source) => patternOf(source, options.matchCase ? 'g' : 'gi'));
      for (const value of input) {
        const passages = passagesOf(value, options);
        const expressions = passages.length > 1 ? mayMatch(all, passages) : all;
        for (const passage of passages)
          for (const expression of passage.text === '' ? [] : expressions)
            forEachMatch(passage.text, expression, (found) => rows.push(matchRow(passage, found)));
      }
      return rows;
    },
  }),

  replace: reader({
    about: 'A text with every match replaced, or removed, and then trimmed.',
    input: text,
    options: { pattern: patterns, by: optional(text) },
    shape: SCALAR,
    read: (input, { pattern, by = '' }) =>
      pattern.reduce((result, source) => result.replace(patternOf(source, 'gi'), by), input).trim(),
  }),

  expandRanges: reader({
    about: 'A text with each range of ids written out, such as `A-001..003`, `A-001 to A-003` or `A-001/003`.',
    input: text,
    options: {},
    shape: SCALAR,
    read: withRangesExpanded,
  }),

  lowerCase: reader({
    about: 'A text in lower case.',
    input: text,
    options: {},
    shape: SCALAR,
    read: (input) => input.toLowerCase(),
  }),

  words: reader({
    about: 'A list from a list, or from a text with commas or spaces.',
    input: texts,
    options: {},
    shape: listShape(SCALAR),
    read: (input) => input.flatMap((item) => item.split(/[\s,;]+/)).filter((word) => word !== ''),
  }),

  join: reader({
    about: 'The items of a list as one text.',
    input: texts,
    options: { by: text },
    shape: SCALAR,
    read: (input, { by }) => input.join(by),
  }),

  time: reader({
    about: 'A date and time as milliseconds since 1970; nothing if it is not one.',
    input: text,
    options: {},
    shape: SCALAR,
    read: parseTime,
  }),

  minutesSince: reader({
    about: 'The whole minutes that have passed since a time in milliseconds.',
    input: number,
    options: {},
    shape: SCALAR,
    read: (input) => Math.max(0, Math.floor((Date.now() - input) / 60_000)),
  }),

  similarity: reader({
    about: 'How alike a text is to the closest of others, from 0 to 1.',
    input: text,
    options: { to: texts },
    shape: SCALAR,
    read: (input, { to }) => highest(to.map((other) => similarity(input, other))),
  }),

  wordShare: reader({
    about: "The largest share of one phrase's words that a text also has, from 0 to 1.",
    input: texts,
    options: { in: text },
    shape: SCALAR,
    read: (input, options) => highest(input.map((phrase) => wordShare(phrase, options.in))),
  }),
};
