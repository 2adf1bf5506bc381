// Reads text line by line, as the tool that owns the format does. This is also much faster than parsing Markdown.
import { splitLines } from '../../files/lines.js';
import type { Tree } from '../../files/tree.js';
import { remember } from '../../support/memo.js';
import { firstWhere } from '../../support/order.js';
import { patternOf } from '../../support/patterns.js';
import { locate } from '../locating.js';
import { flag, list, optional, patterns } from '../params.js';
import { listShape, rowShape } from '../shapes.js';
import { isRow, type Row } from '../values.js';
import { reader } from './reader.js';

interface Lines {
  typed: string[];
  /** With the lines of code fences blanked. */
  open: string[];
  /** The indexes of lines that start with `#`. Most patterns match only these. */
  marked: number[];
}

type Range = [from: number, to: number];

const FENCE = /^\s*(`{3,}|~{3,})(.*)/;
const HEADING = /^(#{1,6})\s/;
const read = new WeakMap<Tree, Map<string, Lines>>();

function linesOf(tree: Tree, file: string): Lines {
  return remember(
    remember(read, tree, () => new Map<string, Lines>()),
    file,
    () => {
      const typed = splitLines(tree.text(file));
      let fence = '';
      const open = typed.map((line) => {
        if (fence === '' && !line.includes('```') && !line.includes('~~~')) return line;
        const [, mark = '', rest = ''] = FENCE.exec(line) ?? [];
        if (fence === '' && mark === '') return line;
        fence = fence === '' ? mark : mark.startsWith(fence) && rest.trim() === '' ? '' : fence;
        return '';
      });
      return { typed, open, marked: [...open.keys()].filter((at) => open[at]?.startsWith('#')) };
    },
  );
}

const levelOf = (line: string): number => HEADING.exec(line)?.[1]?.length ?? Infinity;

const isOfHeadings = (patterns: readonly RegExp[]): boolean =>
  patterns.every(({ source }) => /^\^#[^|]*$/.test(source));

/** The first line of a range that passes a test, or the range's end. */
function firstLine(
  { open, marked }: Lines,
  [from, to]: Range,
  onlyMarked: boolean,
  passes: (line: string) => boolean,
): number {
  if (!onlyMarked) {
    while (from < to && !passes(open[from] ?? '')) from += 1;
    return from;
  }
  let at = firstWhere(marked, (index) => index >= from);
  while ((marked[at] ?? to) < to && !passes(open[marked[at] ?? 0] ?? '')) at += 1;
  return Math.min(to, marked[at] ?? to);
}

function blocksIn(file: string, lines: Lines, [from, to]: Range, starts: RegExp[], ends?: RegExp[]): Row[] {
  const { typed, open } = lines;
  const [startsMarked, endsMarked] = [isOfHeadings(starts), !ends || isOfHeadings(ends)];
  const startIn = (line: string): RegExp | undefined =>
    line === '' ? undefined : starts.find((start) => start.test(line));
  const blocks: Row[] = [];
  for (let at = from; (at = firstLine(lines, [at, to], startsMarked, (line) => startIn(line) !== undefined)) < to;) {
    const [head, line] = [open[at] ?? '', at + 1];
    const [found, level] = [startIn(head)?.exec(head), levelOf(head)];
    const isEnd = (text: string): boolean => (ends ? ends.some((end) => end.test(text)) : levelOf(text) <= level);
    at = !ends && level === Infinity ? line : firstLine(lines, [line, to], endsMarked, isEnd);
    const heading = firstLine(lines, [line, at], true, (text) => HEADING.test(text));
    blocks.push({
      file,
      line,
      endLine: at,
      text: head.trim(),
      value: (found?.[1] ?? found?.[0] ?? '').trim(),
      raw: typed.slice(line, at).join('\n').trim(),
      lead: open.slice(line, heading).join('\n').trim(),
    });
  }
  return blocks;
}

export const blockReaders = {
  blocks: reader({
    about:
      'Cuts files or blocks at the lines that match `at`, as typed and outside code fences. A block runs `until` a line; by default a heading runs to the next of its rank, and any other line stands alone. `value` is the capture, `raw` the body, and `lead` the body up to a heading, without fences.',
    input: list,
    options: { at: patterns, until: optional(patterns), matchCase: flag },
    shape: listShape(rowShape(['file', 'line', 'endLine', 'text', 'value', 'raw', 'lead'])),
    read(sources, { at, until, matchCase }, context) {
      const compiled = (source: string): RegExp => patternOf(source, matchCase ? '' : 'i');
      const [starts, ends] = [at.map(compiled), until?.map(compiled)];
      return sources.flatMap((source) => {
        const { file, exists } = locate(source, context);
        if (!exists) return [];
        const lines = linesOf(context.tree, file);
        const { line = 0, endLine } = isRow(source) ? source : {};
        return blocksIn(
          file,
          lines,
          typeof endLine === 'number' ? [Number(line), endLine] : [0, lines.typed.length],
          starts,
          ends,
        );
      });
    },
  }),
};
