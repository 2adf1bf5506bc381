import type { Span } from '../files/markdown/blocks.js';
import type { MarkdownDocument } from '../files/markdown/document.js';
import { once } from '../support/memo.js';
import { firstWhere } from '../support/order.js';
import type { Param } from './params.js';
import { rowShape, type Fields, type Shape } from './shapes.js';
import { isRow, listOf, type Row, type Value } from './values.js';

/** A run of lines in a Markdown file: the whole file, a section, a list item, a row or one line. */
export interface Region extends Span {
  file: string;
  document: MarkdownDocument;
  /** The first line after the region's own heading, if it has one. */
  bodyLine: number;
  /** For a whole file: its lines, which are known before it is parsed. */
  lines?: string[];
}

// A symbol survives the copying of a row, and stays out of its JSON.
const REGION = Symbol('region');
type RegionRow = Row & { [REGION]?: Region };

export function narrow(outer: Region, span: Span & { bodyLine?: number }): Region {
  const { line, bodyLine = line } = span;
  return { file: outer.file, document: outer.document, line, bodyLine, endLine: Math.min(span.endLine, outer.endLine) };
}

export function bodyLines(region: Region, view: 'lines' | 'visible' | 'plain' | 'fenced'): string[] {
  return region.document[view].slice(region.bodyLine - 1, region.endLine);
}

export function regionRow(region: Region, fields: Row = {}): Row {
  const { file, line, endLine } = region;
  const text = bodyLines(region, 'plain').join('\n').trim();
  const raw = bodyLines(region, 'lines').join('\n').trim();
  const row: RegionRow = { file, line, endLine, text, raw, ...fields, [REGION]: region };
  return row;
}

/** The row for a whole file. Parsing is deferred until something needs more than the raw lines. */
export function documentRow(file: string, lines: string[], parse: () => MarkdownDocument, fields: Row): Row {
  const document = once(parse);
  const region: Region = {
    file,
    line: 1,
    bodyLine: 1,
    endLine: lines.length,
    lines,
    get document() {
      return document();
    },
  };
  const text = once(() => document().plain.join('\n').trim());
  const row: RegionRow = {
    file,
    line: 1,
    endLine: lines.length,
    get text() {
      return text();
    },
    raw: lines.join('\n').trim(),
    ...fields,
    [REGION]: region,
  };
  return row;
}

/** All lines of the file that holds a region. */
export const linesOfFile = (region: Region): string[] => region.lines ?? region.document.lines;

export const regionShape = (scalars: readonly string[] = [], others: Fields = {}): Shape =>
  rowShape(['file', 'line', 'endLine', 'text', 'raw', ...scalars], others);

export const regionOf = (value: Value): Region | undefined => (isRow(value) ? (value as RegionRow)[REGION] : undefined);

/** The spans that begin in a region's body. They are in the order of their lines. */
export function spansIn<T extends Span>({ bodyLine, endLine }: Region, spans: readonly T[]): T[] {
  const firstFrom = (wanted: number): number => firstWhere(spans, ({ line }) => line >= wanted);
  return spans.slice(firstFrom(bodyLine), firstFrom(endLine + 1));
}

/** The last line of the sentence that begins on a line and may be hard-wrapped. */
export function endOfWrap({ document, endLine }: Region, line: number): number {
  let last = line;
  while (last < endLine && document.wrapped.has(last + 1)) last += 1;
  return last;
}

/** Groups ordered single lines into regions, joining hard-wrapped continuation lines. */
export function unwrap(region: Region, lines: readonly Span[]): Region[] {
  return lines
    .filter(({ line }, at) => at === 0 || !region.document.wrapped.has(line))
    .map(({ line }) => narrow(region, { line, endLine: endOfWrap(region, line) }));
}

/** The lines of a region's body that have visible text. */
export function nonBlankLines(region: Region): Region[] {
  const said: Region[] = [];
  for (let line = region.bodyLine; line <= region.endLine; line += 1) {
    if (region.document.plain[line - 1]) said.push(narrow(region, { line, endLine: line }));
  }
  return said;
}

function requireRegion(value: Value): Region {
  const region = regionOf(value);
  if (!region) throw new TypeError('it needs Markdown: the result of `markdown`, or a part of one');
  return region;
}

export const regions: Param<Region[]> = {
  kind: 'Markdown',
  cast: (value) => listOf(value).map(requireRegion),
  vet: requireRegion,
};
