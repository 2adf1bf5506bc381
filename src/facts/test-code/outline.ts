// Finds the tests in a file. A test's end is found by indentation, which works for formatted code in any language.
import { lineAt } from '../../files/lines.js';
import { patternOf } from '../../support/patterns.js';
import { bareCode, withoutComments } from '../text/comments.js';
import type { Language, TestSigns } from './schema.js';

export interface Test {
  file: string;
  line: number;
  name: string;
  /** The names of the groups around it, the outermost first. */
  groups: string[];
  /** Its lines after its name, without comments. */
  body: string;
  /** The test or group that a mark skips or focuses, which may be one around it. */
  skippedAt?: Mark;
  focusedAt?: Mark;
  /** The number of assertions that can fail, and how many of them accept almost any value. */
  assertions: number;
  looseAssertions: number;
  /** It has assertions, and none of them can fail. */
  isHollow: boolean;
  swallows: number;
  /** The cases of its table, if it has one. */
  rows: string[];
}

export interface Mark {
  name: string;
  line: number;
}

interface Block extends Mark {
  isTest: boolean;
  /** Offsets: of its first decorator, of the end of its name, and of its end. */
  start: number;
  named: number;
  end: number;
}

const CONTINUATION = /^\s*([)\]}{]|end\b)/;
const TABLE = /\b(each|for|parametrize|\w*Source|case)\b/;
const ROW = /[([{][^()[\]{}]*[)\]}]|^\s*\$\{.*/gm;
const LINES_FOR_A_CONDITION = 3;

/** Patterns for source code are case-sensitive. */
export const matchesIn = (text: string, sources: readonly string[] = []): RegExpExecArray[] =>
  sources.flatMap((source) => [...text.matchAll(patternOf(source, 'gm'))]);

/** The string literals in some code. */
export const literalsIn = (code: string): Set<string> =>
  new Set([...code.matchAll(/(["'`])((?:(?!\1)[^\n]){1,300})\1/g)].map(([, , text = '']) => text));

const lineStart = (text: string, offset: number): number => (offset <= 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1);
const lineEnd = (text: string, offset: number): number => (text.indexOf('\n', offset) + 1 || text.length + 1) - 1;

function endOfBlock(bare: string, from: number, indent: number): number {
  let end = lineEnd(bare, from);
  while (end < bare.length) {
    const line = bare.slice(end + 1, lineEnd(bare, end + 1));
    const own = line.search(/\S/);
    if (own !== -1 && (own < indent || (own === indent && !CONTINUATION.test(line)))) break;
    end += line.length + 1;
  }
  return end;
}

/** The start of the decorators and attributes above a line, including multi-line ones. */
function startOfDecorators(bare: string, from: number, indent: number): number {
  let [start, at, isInside] = [from, from, false];
  while (at > 0) {
    at = lineStart(bare, at - 1);
    const line = bare.slice(at, lineEnd(bare, at));
    const own = line.search(/\S/);
    if (own === indent && /^\s*(@|#\[)/.test(line)) [start, isInside] = [at, false];
    else if (own === indent && /^\s*[)\]}]+\s*$/.test(line) && !isInside) isInside = true;
    else if (!isInside || own <= indent) break;
  }
  return start;
}

function blocksIn(code: string, bare: string, language: Language): Block[] {
  const found = (sources: string[] | undefined, isTest: boolean): Block[] =>
    matchesIn(code, sources)
      // Ignore matches inside strings: they are fixtures.
      .filter(({ 0: whole, index }) => bare[index + whole.search(/\S/)] !== ' ')
      .map(({ 0: whole, index, groups }) => {
        const first = lineStart(code, index + whole.search(/\S/));
        const [indent, named] = [code.slice(first, index + whole.length).search(/\S/), index + whole.length];
        const start = startOfDecorators(bare, first, indent);
        return {
          isTest,
          name: groups?.name ?? '',
          line: lineAt(code, first),
          start,
          named,
          end: endOfBlock(bare, named, indent),
        };
      });
  return [...found(language.suites, false), ...found(language.tests, true)].sort((a, b) => a.start - b.start);
}

/** Whether the code has one of these marks outside a platform condition. */
export function isMarked(bare: string, marks: readonly string[] | undefined, { platform }: TestSigns): boolean {
  return matchesIn(bare, marks).some(({ index }) => {
    const lines = bare.split('\n');
    const at = lineAt(bare, index) - 1;
    return matchesIn(lines.slice(Math.max(0, at - LINES_FOR_A_CONDITION), at + 2).join('\n'), platform).length === 0;
  });
}

export function testsIn(file: string, text: string, language: Language, signs: TestSigns): Test[] {
  const [code, bare] = [withoutComments(file, text), bareCode(file, text)];
  const blocks = blocksIn(code, bare, language);
  const wholeFile = isMarked(text, language.skipsFile, signs) ? { name: file, line: 1 } : undefined;
  const around: (Block & Pick<Test, 'skippedAt' | 'focusedAt'>)[] = [];
  return blocks.flatMap((block, at) => {
    while ((around.at(-1)?.end ?? Infinity) <= block.start) around.pop();
    const { name, line, start, named, end } = block;
    const outer = around.at(-1);
    const own = bare.slice(start, Math.min(end, blocks[at + 1]?.start ?? end));
    const markedBy = (marks?: string[]): Mark | undefined => (isMarked(own, marks, signs) ? { name, line } : undefined);
    const marks = {
      skippedAt: wholeFile ?? outer?.skippedAt ?? markedBy(language.skips),
      focusedAt: outer?.focusedAt ?? markedBy(language.focuses),
    };
    const groups = around.map((each) => each.name);
    around.push({ ...block, ...marks });
    if (!block.isTest) return [];
    const body = code.slice(named, end);
    const written = matchesIn(bare.slice(named, end), language.assertions).length;
    const assertions = Math.max(0, written - matchesIn(body, signs.hollow).length);
    const counts = {
      assertions,
      looseAssertions: matchesIn(body, signs.loose).length,
      isHollow: written > 0 && assertions === 0,
      swallows: matchesIn(body, signs.swallows).length,
    };
    const head = code.slice(start, named);
    const rows = [...(TABLE.test(head) ? head.matchAll(ROW) : []), ...matchesIn(body, language.rows)];
    return [
      { file, line, name, groups, body, rows: rows.map(([row]) => row.replace(/\s+/g, '')), ...counts, ...marks },
    ];
  });
}
