import { once } from '../../support/memo.js';
import { patternOf, escapePattern } from '../../support/patterns.js';
import type { Visit } from '../operations.js';
import { readCommand } from '../shell/read.js';
import type { Range, Source } from '../source.js';
import { after, before, enclosing, pastClosing, REACH } from './brackets.js';
import type { Lexed, Literal } from './lex.js';

/** Literals that are joined into one string, with `${}` for each value between them. */
interface Joined extends Range {
  value: string;
  anchor: Range;
  runs: boolean;
}

const UNKNOWN = '${}';
const CONCATENATION = /^[\s\\]*(?:(?:[+.]|<<)[\s\\]*)?[rfbu]{0,2}$/i;
const CONCATENATED_VALUE = /^\s*[+.]\s*[\w$][\w$.()[\]>-]*\s*[+.]\s*$/;
const CALLEE = /([\w$]+(?:(?:\??\.|->|::)[\w$]+)*)[!?]?(?:<[^<>]*>)?\s*$/;
// A tagged template, or a call with no brackets.
const BARE_CALLEE = /([\w$]+(?:\.[\w$]+)*)[ \t]*$/;
const HOLDER = /([\w$]+)"*(?::\s*[\w[\]]+)?\s*(?:\+?=>?|:=?)\s*[[(]?\s*[rfbu]{0,2}$/i;
const PROSE = /\b[a-z]+ [a-z]+ [a-z]+\b|\b(?:is|was|not|will|failed|requires?)\b|[.!?:]$/;
const MOST_CALLS_OUT = 3;

function valueOf({ body }: Literal, text: string): string {
  return text
    .slice(body.start, body.end)
    .replace(/\\([nt"'`\\])/g, (_escape, character: string) => ({ n: '\n', t: ' ' })[character] ?? character);
}

function isJoinedList(masked: string, offset: number): boolean {
  const open = enclosing(masked, offset) ?? offset;
  return (
    masked[open] === '[' &&
    (before(masked, open, /\.join\($/) ?? after(masked, pastClosing(masked, open) ?? 0, /\s*\.join\(/y)) !== null
  );
}

function joinAt(index: number, { literals, masked }: Lexed, text: string): { joined: Joined; last: number } {
  const gap = (at: number): string => masked.slice(literals[at - 1]?.anchor.end, literals[at]?.anchor.start);
  const isListed = (at: number): boolean =>
    /^\s*,\s*$/.test(gap(at)) && isJoinedList(masked, literals[at]?.anchor.start ?? 0);
  const isJoined = (at: number): boolean =>
    at > 0 &&
    at < literals.length &&
    gap(at).length < 200 &&
    (CONCATENATION.test(gap(at)) || CONCATENATED_VALUE.test(gap(at)) || isListed(at));
  const between = (at: number): string => (CONCATENATION.test(gap(at)) ? '' : gap(at).trim() === ',' ? '\n' : UNKNOWN);
  let [first, last] = [index, index];
  while (isJoined(first)) first -= 1;
  while (isJoined(last + 1)) last += 1;
  const parts = literals.slice(first, last + 1);
  const [head, tail] = [parts[0], parts.at(-1)] as [Literal, Literal];
  const value = parts.map((part, at) => (at > 0 ? between(first + at) : '') + valueOf(part, text)).join('');
  const goesOn = after(masked, tail.anchor.end, /\s*(?:\+\s*[\w$(]|\.\s*\$)/y) !== null;
  const anchor = { start: head.anchor.start, end: tail.anchor.end };
  return {
    joined: {
      start: head.start,
      end: tail.end,
      value: goesOn ? value + UNKNOWN : value,
      anchor,
      runs: head.runs === true,
    },
    last,
  };
}

/** The calls that enclose an offset, innermost first, each with its opening bracket. */
function callsAround(masked: string, offset: number): { name: string; open?: number }[] {
  const bare = before(masked, offset, BARE_CALLEE)?.[1];
  const calls: { name: string; open?: number }[] =
    bare === undefined || /^[rfbu]{1,2}$/i.test(bare) ? [] : [{ name: bare }];
  for (
    let open = enclosing(masked, offset), steps = 0;
    open !== undefined && steps < MOST_CALLS_OUT;
    open = enclosing(masked, open), steps += 1
  ) {
    // A block ends the search; an object or a list among the arguments does not.
    if (masked[open] === '{' && !before(masked, open, /[(,\]]\s*$|\]string$/)) break;
    const name = masked[open] === '(' ? before(masked, open, CALLEE)?.[1] : undefined;
    if (name !== undefined) calls.push({ name, open });
  }
  return calls;
}

/** The functions that a variable is passed to. */
function callsWith(variable: string, masked: string, from: number): string[] {
  const uses = new RegExp(`([\\w$.]{1,80})\\(\\s*(?:\\w+,\\s*)?${escapePattern(variable)}\\s*[,)]`, 'g');
  return [...masked.slice(from, from + REACH).matchAll(uses)].map(([, name = '']) => name);
}

const isExtended = (variable: string, masked: string, from: number): boolean =>
  new RegExp(`${escapePattern(variable)}\\s*(?:[+.]=|<<|\\+\\s*["\\w])`).test(masked.slice(from, from + REACH));

/** `spawn('git', ['push', '-f'])`: the strings of a call as the words of one command. */
function readArgumentList(
  open: number,
  index: number,
  { literals, masked }: Lexed,
  source: Source,
  visit: Visit,
): void {
  const close = pastClosing(masked, open) ?? open;
  const words = [];
  for (let at = index, literal; (literal = literals[at]) && literal.start < close; at += 1) {
    words.push({ start: literal.start, end: literal.end, value: valueOf(literal, source.text) });
  }
  const start = open - (before(masked, open, CALLEE)?.[0]?.length ?? 0);
  readCommand({ start, end: close, words, assignments: [], input: [], output: [] }, source, visit);
}

/** Reads the strings of a program that would run, as SQL or as a command. */
export function readStrings(
  lexed: Lexed,
  source: Source,
  visit: Visit,
  isInRollback: (offset: number) => boolean,
): void {
  const { literals, masked } = lexed;
  const { hints, reading } = visit;
  const is = (role: keyof typeof reading.code, name: string | undefined): boolean =>
    name !== undefined && patternOf(reading.code[role] ?? '(?!)').test(name);
  const mayRunCommand = once(() => hints.mayRunCommand.test(source.text));
  for (let index = 0; index < literals.length; index += 1) {
    const literal = literals[index] as Literal;
    const typed = source.text.slice(literal.body.start, literal.body.end);
    const namesProgram =
      masked[literal.end] !== ')' && /^[\w./-]{2,40}$/.test(typed) && hints.isRunner(typed) && mayRunCommand();
    const mayMatter = namesProgram || hints.statement.test(typed) || (hints.program.test(typed) && mayRunCommand());
    if (!mayMatter || isInRollback(literal.anchor.start)) continue;
    const { joined, last } = joinAt(index, lexed, source.text);
    const calls = callsAround(masked, joined.anchor.start);
    const holder = before(masked, joined.anchor.start, HOLDER)?.[1];
    if (is('messages', calls[0]?.name) || (is('messages', holder) && !is('holdsSql', holder))) continue;
    const users = [
      ...calls.map(({ name }) => name),
      ...(holder === undefined ? [] : callsWith(holder, masked, joined.anchor.end)),
    ];
    const runner = calls.find(({ name }) => is('runsShell', name));
    const value =
      holder !== undefined && isExtended(holder, masked, joined.anchor.end)
        ? `${joined.value} ${UNKNOWN}`
        : joined.value;
    const inner = source.inner(joined.start, joined.end, value);

    const isRun = users.some((name) => is('runsShell', name));
    const isListed = is('runsList', calls[0]?.name) && before(masked, joined.anchor.start, /\(\s*\[\s*$/);
    const list =
      runner?.open ??
      (isListed ? calls[0]?.open : undefined) ??
      (isRun && before(masked, joined.anchor.start, /=\s*\[\s*$/) ? enclosing(masked, joined.anchor.start) : undefined);
    if (namesProgram && list !== undefined) {
      readArgumentList(list, index, lexed, source, visit);
      while ((literals[index + 1]?.start ?? Infinity) < (pastClosing(masked, list) ?? 0)) index += 1;
      continue;
    }
    if (joined.runs || isRun) visit.read('shell', inner);
    // If no call or variable name marks the string as SQL, it must clearly look like SQL.
    const looksLikeSql = /^\s*[A-Z]{4,} /.test(value) && !PROSE.test(value.replace(/'[^']*'|--.*/g, '').trim());
    const isDocumentation =
      calls.length === 0 &&
      holder === undefined &&
      before(masked, joined.anchor.start, /(?:^|[:\n])\s*$/) &&
      !enclosing(masked, joined.anchor.start);
    if (is('holdsSql', holder) || users.some((name) => is('runsSql', name)) || (looksLikeSql && !isDocumentation))
      visit.read('sql', inner);
    index = last;
  }
}
