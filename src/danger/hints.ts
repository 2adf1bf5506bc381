import { once } from '../support/memo.js';
import { escapePattern, joined } from '../support/patterns.js';
import type { Danger, Reading } from './schema.js';
import { programOf } from './shell/arguments.js';
import { plainLinesPattern } from './shell/sift.js';

/** Cheap tests for whether a text could hold anything that the pack looks for. Most text is never parsed. */
export interface Hints {
  /** The first word of a statement. */
  keyword: RegExp;
  /** Its first words. */
  statement: RegExp;
  program: RegExp;
  /** A sign that a program starts other programs. */
  mayRunCommand: RegExp;
  /** Matches the names of dangerous calls. It has the `g` flag. */
  call(inMigration: boolean): RegExp;
  /** Matches shell lines that are safe to skip. */
  plainLines(): RegExp;
  isProgram(name: string): boolean;
  /** Whether a word is a program that is dangerous or can run one that is. */
  isRunner(word: string): boolean;
}

// In the text of a string, a word may also follow an escaped line break.
const WORD_START = String.raw`(?:\b|(?<=\\[nt]))`;

const anyOf = (sources: readonly string[]): string => `(?:${[...new Set(sources)].join('|') || '(?!)'})`;

// Start with the literal: a pattern that starts with a look-behind is tried in full at every offset.
function asStatementHint(opening: string): string {
  const [first = '', second] = opening.split(' ');
  return `${first}(?<=(?<![.-])${WORD_START}${first})${second === undefined ? '' : `\\s+${second}`}`;
}

export function hintsFor(all: readonly Danger[], reading: Reading): Hints {
  const statements = all.flatMap((danger) => danger.statements ?? []);
  const openingOf = ({ shape }: { shape: string }): string => /^\^?([A-Z]+(?: [A-Z]+(?= |$))?)/.exec(shape)?.[1] ?? '';
  const openings = statements.map(openingOf);
  const programs = new Set(all.flatMap(({ commands = [] }) => commands.flatMap(({ program }) => program)));
  const runners = new Set([
    ...programs,
    ...Object.keys(reading.interpreters),
    ...Object.keys(reading.wrappers).map((name) => name.split(' ')[0] ?? ''),
  ]);
  const calls = all.flatMap((danger) => danger.calls ?? []);
  const namesOf = (wanted: typeof calls) =>
    once(() => new RegExp(`\\b${anyOf(wanted.flatMap(({ name }) => name).map(escapePattern))}\\b`, 'g'));
  const [everyCall, plainCalls] = [namesOf(calls), namesOf(calls.filter(({ inMigrations }) => !inMigrations))];
  return {
    keyword: new RegExp(`\\b${anyOf(openings.map((opening) => opening.split(' ')[0] ?? ''))}\\b`, 'i'),
    statement: new RegExp(`${anyOf(statements.map((each) => each.hint ?? asStatementHint(openingOf(each))))}\\s`, 'i'),
    program: new RegExp(`${WORD_START}${anyOf([...programs].map(escapePattern))}(?:\\.exe|\\.cmd|@\\S+)?["']?[\\s,]`),
    mayRunCommand: new RegExp(joined(reading.code.shellSigns)),
    call: (inMigration) => (inMigration ? everyCall() : plainCalls()),
    plainLines: once(() => plainLinesPattern([...runners])),
    isProgram: (name) => programs.has(name),
    isRunner: (word) => runners.has(programOf(word)),
  };
}
