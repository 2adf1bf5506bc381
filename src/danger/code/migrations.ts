import { patternOf } from '../../support/patterns.js';
import type { Dialect } from '../operations.js';
import type { Reading } from '../schema.js';
import type { Range } from '../source.js';
import { after, argumentsAt, before, pastClosing } from './brackets.js';

export interface Definition extends Range {
  name: string;
  /** Undefined where the text ends before the body does. */
  body: string | undefined;
}

const SIGNATURE = /(?:\s|=(?!>)|:|\basync\b|\bfunction\b\s*\w*|\bfunc\b|[\w.*<>|?[\]]+(?=[ \t]*(?:=|\{|\n\s*\{)))*/y;
const NO_OP =
  /\b(?:pass|end|nil|null|false|undefined|void 0|Promise\.resolve\(\s*\))|\b(?:raise|throw|panic|fail)\b.*|\breturn\b(?:\s+(?:errors\.New|fmt\.Errorf|Promise\.reject)\(.*)?|\.{3}|["\s;,]/g;

export const doesNothing = ({ body }: Definition): boolean => body !== undefined && body.replace(NO_OP, '') === '';

/** A body delimited by indentation, as in Python and Ruby. */
function indentedBody(masked: string, start: number, nameEnd: number): Omit<Definition, 'name'> {
  const indent = masked.slice(masked.lastIndexOf('\n', start) + 1).search(/\S/);
  const header = after(masked, nameEnd, /(?:\([^)]*\))?(?:\s*->[^:]*)?[:;]?/y)?.[0].length ?? 0;
  const lines =
    after(
      masked,
      nameEnd + header,
      patternOf(`.*(?:\\n(?:[ \\t]{${indent + 1}}.*|[ \\t]*(?=\\n)))*(?:\\n[ \\t]{${indent}}end\\b)?`, 'y'),
    )?.[0] ?? '';
  return { start, end: nameEnd + header + lines.length, body: lines.trim() === '' ? undefined : lines };
}

/** The end of an expression: a semicolon, a comma, or a line break with no continuation. */
function expressionEnd(masked: string, start: number): number {
  for (let at = start; at < masked.length; at += 1) {
    const character = masked.charAt(at);
    if ('([{'.includes(character)) at = (pastClosing(masked, at, Infinity) ?? masked.length) - 1;
    else if (';,)]}'.includes(character) || (character === '\n' && !after(masked, at, /\s*[.+]/y))) return at;
  }
  return masked.length;
}

/** The body of a named function, method, arrow function or value, in a language with braces. */
function bracedBody(masked: string, start: number, nameEnd: number): Omit<Definition, 'name'> | undefined {
  const isAssigned = after(masked, nameEnd, /\s*(?:=(?!=)|:)/y) !== null;
  let at = nameEnd;
  for (let brackets = 0; brackets < 3; brackets += 1) {
    at += after(masked, at, SIGNATURE)?.[0].length ?? 0;
    if (masked[at] !== '(') break;
    at = pastClosing(masked, at) ?? masked.length;
  }
  const arrow = after(masked, at, /=>\s*/y)?.[0].length ?? 0;
  at += arrow;
  if (masked[at] === '{') {
    const end = pastClosing(masked, at, Infinity);
    return { start, end: end ?? masked.length, body: end === undefined ? undefined : masked.slice(at + 1, end - 1) };
  }
  if (arrow === 0 && !isAssigned) return undefined;
  const end = expressionEnd(masked, at);
  return { start, end, body: masked[at] === '"' ? undefined : masked.slice(at, end) };
}

/** The definitions whose names match. */
export function definitionsOf(names: string, masked: string, dialect: Dialect): Definition[] {
  return [...masked.matchAll(patternOf(`(?<![\\w$])(?:${names})(?![\\w$])`, 'g'))].flatMap(
    ({ 0: name, index: start }) => {
      const nameEnd = start + name.length;
      const isIndented =
        (dialect === 'python' || dialect === 'ruby') &&
        (before(masked, start, /\bdef\s+(?:self\.)?$/) ?? after(masked, nameEnd, /\s+do\b/y));
      const found = isIndented ? indentedBody(masked, start, nameEnd) : bracedBody(masked, start, nameEnd);
      return found ? [{ ...found, name }] : [];
    },
  );
}

/** Positional arguments that hold a migration's rollback. */
export function rollbackArguments(masked: string, calls: Reading['migrations']['rollbackArguments']): Range[] {
  return Object.entries(calls).flatMap(([name, position]) =>
    [...masked.matchAll(patternOf(`\\b${name}\\s*\\(`, 'g'))].flatMap(({ 0: opening, index }) => {
      const argument = argumentsAt(masked, index + opening.length - 1)[position - 1];
      return argument && !after(masked, argument.start, /\s*\w+=/y) ? [argument] : [];
    }),
  );
}
