import { splitLines } from '../../files/lines.js';
import { parseMarkdown, type MarkdownDocument } from '../../files/markdown/document.js';
import { fileLinksIn } from '../../files/markdown/links.js';
import type { ListItem } from '../../files/markdown/blocks.js';
import type { Section } from '../../files/markdown/outline.js';
import { isPast, LIMITS, pastLimit } from '../../support/limits.js';
import { labelledIn } from '../labels.js';
import { fileParam, open } from '../locating.js';
import { flag, number, optional, patterns } from '../params.js';
import {
  bodyLines,
  documentRow,
  narrow,
  regionRow,
  regions,
  regionShape,
  nonBlankLines,
  spansIn,
  unwrap,
  type Region,
} from '../regions.js';
import { listShape, rowShape, SCALAR } from '../shapes.js';
import { splitAtHeadings } from '../splitting.js';
import { firstMatch } from '../text/patterns.js';
import type { Row } from '../values.js';
import { reader } from './reader.js';

const TEXTS = listShape(SCALAR);
const ENTRY_LIST = listShape(regionShape(['number'], { cells: TEXTS, header: TEXTS }));

function isEmpty(region: Region): boolean {
  const headings = new Set(
    spansIn(region, region.document.headings)
      .filter(({ level }) => level <= 6)
      .map(({ line }) => line),
  );
  const { plain } = region.document;
  const isRule = (line: number): boolean => /^\|[\s|:-]+$/.test(plain[line - 1] ?? '');
  const isTableHead = (line: number): boolean => isRule(line) || isRule(line + 1);
  const says = ({ line }: Region): boolean => !headings.has(line) && !isTableHead(line);
  return !nonBlankLines(region).some(says) && bodyLines(region, 'fenced').join('').trim() === '';
}

function sectionRow(outer: Region, section: Section, until: readonly string[] = []): Row {
  const { title, name, number, level, under } = section;
  const whole = narrow(outer, section);
  const next =
    until.length === 0
      ? undefined
      : spansIn(whole, outer.document.sections).find((inner) => firstMatch(inner.title, until));
  const region = next ? { ...whole, endLine: next.line - 1 } : whole;
  return regionRow(region, { title, name, number, level, under, empty: isEmpty(region) });
}

const entry = (region: Region, fields: Row = {}): Row =>
  regionRow(region, { number: null, cells: [], header: [], ...fields });

function itemsIn(region: Region, nested = false): Row[] {
  const items = spansIn(region, region.document.items);
  const outermost = items.reduce((least, { depth }) => Math.min(least, depth), Infinity);
  const isWanted = ({ depth }: ListItem): boolean => nested || depth === outermost;
  return items.filter(isWanted).map((item) => entry(narrow(region, item), { number: item.number }));
}

function rowsIn(region: Region): Row[] {
  return spansIn(region, region.document.rows).map(({ cells, header, ...span }) =>
    entry(narrow(region, span), { cells, header }),
  );
}

function entriesIn(region: Region, unwrapped: boolean): Row[] {
  const lines = spansIn(region, region.document.prose);
  const prose = (unwrapped ? unwrap(region, lines) : lines).map((span) => entry(narrow(region, span)));
  return [...itemsIn(region), ...rowsIn(region), ...prose].sort((a, b) => Number(a.line) - Number(b.line));
}

export const markdownReaders = {
  markdown: reader({
    about: 'A Markdown file. `text` is what it says, without markup, code fences or comments; `raw` is as typed.',
    input: fileParam,
    options: {},
    shape: regionShape(['exists']),
    read(target, _options, context) {
      const { file, exists, line, text } = open(target, context);
      if (isPast(text, LIMITS.markdownMegabytes))
        throw pastLimit(file, `is larger than ${LIMITS.markdownMegabytes} MB`);
      const parse = (): MarkdownDocument => {
        const document = parseMarkdown(text);
        if (document.isTooDeep) throw pastLimit(file, `is nested more than ${LIMITS.nesting} deep`);
        return document;
      };
      return documentRow(file, splitLines(text), parse, { exists, line });
    },
  }),

  sections: reader({
    about:
      'The headings, each with all below it. A line in bold is a heading of level 7. A section also ends at a deeper heading whose title matches `until`.',
    input: regions,
    options: { named: optional(patterns), until: optional(patterns) },
    shape: listShape(regionShape(['title', 'name', 'number', 'level', 'empty'], { under: TEXTS })),
    read: (input, { named, until }) =>
      input.flatMap((region) =>
        spansIn(region, region.document.sections)
          .filter(({ name }) => !named || firstMatch(name, named))
          .map((section) => sectionRow(region, section, until)),
      ),
  }),

  split: reader({
    about:
      'Cuts a log at the headings that match; `label` is what `at` captures. A line that matches `orAbove` may come before its heading.',
    input: regions,
    options: { at: patterns, orAbove: optional(patterns) },
    shape: listShape(regionShape(['label'])),
    read: (input, { at, orAbove = [] }) =>
      input.flatMap((region) =>
        splitAtHeadings(region, at, orAbove).map(({ label, ...span }) => regionRow(narrow(region, span), { label })),
      ),
  }),

  items: reader({
    about: 'The outermost list items, or with `nested` all of them.',
    input: regions,
    options: { nested: flag },
    shape: ENTRY_LIST,
    read: (input, { nested }) => input.flatMap((region) => itemsIn(region, nested)),
  }),

  tableRows: reader({
    about: 'The rows of the tables, without their headers.',
    input: regions,
    options: {},
    shape: ENTRY_LIST,
    read: (input) => input.flatMap(rowsIn),
  }),

  entries: reader({
    about:
      'The list items, table rows and other lines of text, in order. With `unwrap`, hard-wrapped lines are one entry.',
    input: regions,
    options: { unwrap: flag },
    shape: ENTRY_LIST,
    read: (input, options) => input.flatMap((region) => entriesIn(region, options.unwrap)),
  }),

  lines: reader({
    about: 'The lines that say something, headings included. With `unwrap`, hard-wrapped lines are one.',
    input: regions,
    options: { unwrap: flag },
    shape: listShape(regionShape()),
    read: (input, options) =>
      input
        .flatMap((region) => (options.unwrap ? unwrap(region, nonBlankLines(region)) : nonBlankLines(region)))
        .map((line) => regionRow(line)),
  }),

  excerpt: reader({
    about: 'The lines from `start` to `end`, and `margin` more on each side, code fences included.',
    input: regions,
    options: { start: number, end: optional(number), margin: optional(number) },
    shape: SCALAR,
    read: (input, { start, end = start, margin = 0 }) =>
      input
        .flatMap(({ document }) =>
          document.plain
            .slice(Math.max(0, start - margin - 1), end + margin)
            .map((line, at) => line || (document.fenced[Math.max(0, start - margin - 1) + at] ?? '')),
        )
        .join('\n'),
  }),

  labelled: reader({
    about:
      "Each `Label: value`, as a line, an item or a heading. The region covers what is listed under the label. `inline` is the part of the value on the label's own line, and with `unwrap` the value goes on over hard-wrapped lines.",
    input: regions,
    options: { label: patterns, unwrap: flag },
    shape: listShape(regionShape(['value', 'inline', 'heading'])),
    read: (input, options) => input.flatMap((region) => labelledIn(region, options.label, options.unwrap)),
  }),

  links: reader({
    about: 'The links to files, each with its `target`: decoded, and without its anchor.',
    input: regions,
    options: {},
    shape: listShape(rowShape(['file', 'line', 'text', 'target'])),
    read: (input) =>
      input.flatMap((region) =>
        bodyLines(region, 'visible').flatMap((line, at) =>
          fileLinksIn(line).map((target) => ({ file: region.file, line: region.bodyLine + at, text: target, target })),
        ),
      ),
  }),

  comments: reader({
    about: 'The HTML comments.',
    input: regions,
    options: {},
    shape: listShape(rowShape(['file', 'line', 'text'])),
    read: (input) =>
      input.flatMap(({ file, document, line: first, endLine }) =>
        document.comments
          .filter(({ line }) => line >= first && line <= endLine)
          .map((comment) => ({ file, ...comment })),
      ),
  }),
};
