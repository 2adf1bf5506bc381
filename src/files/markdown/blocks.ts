import type { Token } from 'markdown-it';
import { markdownIt } from '../../support/libraries.js';
import { LIMITS } from '../../support/limits.js';
import { once } from '../../support/memo.js';
import { CODE_SPAN, plainInline, plainLine } from './plain.js';

/** 1-based and inclusive. */
export interface Span {
  line: number;
  endLine: number;
}

export interface Heading extends Span {
  title: string;
  level: number;
}

export interface ListItem extends Span {
  depth: number;
  number: number | null;
}

export interface TableRow extends Span {
  cells: string[];
  header: string[];
}

export interface Blocks {
  headings: Heading[];
  items: ListItem[];
  rows: TableRow[];
  /** Lines of paragraphs outside any list. */
  prose: Span[];
  /** Hard-wrapped continuation lines. */
  wrapped: Set<number>;
  /** The parser dropped content nested past the limit. */
  isTooDeep: boolean;
}

/** An all-bold line counts as a heading, one level below h6. */
const LABEL_LEVEL = 7;
const BOLD_LINE = /^\s*(\*\*|__)(?=\S)((?:(?!\1).)+)\1:?\s*$/;

// A list and its item are a level each.
const MOST_LEVELS = LIMITS.nesting * 2;
const BLOCK_RULES = ['table', 'blockquote', 'hr', 'list', 'heading'];
const parser = (rules: string[]) =>
  once(() => new (markdownIt())('zero', { maxNesting: MOST_LEVELS }).enable(rules).disable(['inline', 'text_join']));
const withUnderlines = parser([...BLOCK_RULES, 'lheading']);
const withoutUnderlines = parser(BLOCK_RULES);

const spanOf = ({ map }: Token): Span => ({ line: (map?.[0] ?? 0) + 1, endLine: map?.[1] ?? 0 });

/** Escapes `|` in code spans. GitHub would end the table cell there, which authors never intend. */
const withPipesInCode = (line: string): string =>
  line.includes('|') ? line.replace(CODE_SPAN, (span) => span.replace(/(?<!\\)\|/g, '\\|')) : line;

// A line that starts with a label, id, checkbox or mark is a new statement, even with no bullet.
const OWN_STATEMENT = /^(?:[^\s:,.]{1,40}(?: [^\s:,.]{1,24}){0,3}:(?:\s|$)|[a-z]+-\d+\b|\[[ x]\]|[\u2600-\u27bf])/i;
const HARD_BREAK = /(?: {2}|\\|<br\s*\/?>)$/;

const isContinuation = (above: string, line: string): boolean =>
  !HARD_BREAK.test(above.slice(-8)) && !OWN_STATEMENT.test(plainLine(line));

function tokenise(lines: readonly string[]): Token[] {
  // Markdown would glue a label line, and the list below it, to the paragraph or item above.
  const source = lines.map((line) =>
    withPipesInCode(line).replace(BOLD_LINE, (bold) => (/^\s{2}/.test(bold) ? bold : `###### ${bold}`)),
  );
  // Where headings are written with #, a line of dashes under a sentence is meant as a separator.
  const markdown = lines.some((line) => /^\s*## /.test(line)) ? withoutUnderlines() : withUnderlines();
  return markdown.parse(source.join('\n'), {});
}

export function parseBlocks(lines: readonly string[]): Blocks {
  const tokens = lines.length === 0 ? [] : tokenise(lines);
  const isTooDeep = tokens.some(({ level }) => level >= MOST_LEVELS - 1);
  const blocks: Blocks = { headings: [], items: [], rows: [], prose: [], wrapped: new Set(), isTooDeep };
  let depth = 0;
  let header: string[] | null = null;
  let cells: string[] = [];
  const contentAfter = (at: number): string => plainInline(tokens[at + 1]?.content ?? '');
  for (let at = 0, token; (token = tokens[at]); at += 1) {
    const { line, endLine } = spanOf(token);
    switch (token.type) {
      case 'heading_open': {
        const level = BOLD_LINE.test(lines[line - 1] ?? '') && token.tag === 'h6' ? LABEL_LEVEL : Number(token.tag[1]);
        blocks.headings.push({ line, endLine, level, title: contentAfter(at) });
        break;
      }
      case 'list_item_open':
        blocks.items.push({ line, endLine, depth, number: token.info === '' ? null : Number(token.info) });
        depth += 1;
        break;
      case 'list_item_close':
        depth -= 1;
        break;
      case 'table_open':
        header = null;
        break;
      case 'tr_open':
        cells = [];
        if (header) blocks.rows.push({ line, endLine, cells, header });
        header ??= cells;
        break;
      case 'th_open':
      case 'td_open':
        cells.push(contentAfter(at));
        break;
      case 'paragraph_open':
        for (let each = line; each <= endLine; each += 1) {
          if (depth === 0) blocks.prose.push({ line: each, endLine: each });
          if (each > line && isContinuation(lines[each - 2] ?? '', lines[each - 1] ?? '')) blocks.wrapped.add(each);
        }
    }
  }
  return blocks;
}
