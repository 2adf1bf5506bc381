import { patternOf } from '../../support/patterns.js';
import type { Visit } from '../operations.js';
import type { Range, Source } from '../source.js';
import { splitScript } from './split.js';
import { shapesOf, statementsIn } from './statements.js';
import { tokenise, type Token } from './tokens.js';

// A string after these words is code: the body of a routine, or dynamic SQL.
const RUNS_STRING =
  /(?:^| )(?:DO(?: LANGUAGE \w+)?|(?:FUNCTION|PROCEDURE) .* AS|EXEC(?:UTE)?(?: IMMEDIATE| SP_EXECUTESQL)?(?: FORMAT)?(?: \()?)(?: [NE])?$/;
const MOST_WORDS_BEFORE_BODY = 200;

function readStringsThatRun(statement: readonly Token[], source: Source, visit: Visit): void {
  for (let at = 0, token; (token = statement[at]); at += 1) {
    const { start, end, quote } = token;
    if (quote === undefined || !visit.hints.keyword.test(source.text.slice(start, end))) continue;
    const before = statement.slice(Math.max(0, at - MOST_WORDS_BEFORE_BODY), at).map(({ shape }) => shape);
    if (!RUNS_STRING.test(before.join(' '))) continue;
    const body = source.text.slice(start + quote, end - quote);
    const isJoined = /^[|+]$/.test(statement[at + 1]?.shape ?? '');
    const rest = isJoined ? (source.text.slice(end, statement.at(-1)?.end).includes("'") ? '? ?' : '?') : '';
    readStatements(source.inner(start, end, (quote === 1 ? body.replaceAll("''", "'") : body) + rest), visit);
  }
}

function readStatements(source: Source, visit: Visit): void {
  const { text } = source;
  for (const range of splitScript(text)) {
    if (!visit.hints.keyword.test(text.slice(range.start, range.end))) continue;
    for (const statement of statementsIn(tokenise(text, range), text)) {
      const start = statement[0]?.start ?? 0;
      const end = statement.at(-1)?.end ?? 0;
      for (const shape of shapesOf(statement)) visit.found({ type: 'statement', shape, source, start, end });
      readStringsThatRun(statement, source, visit);
    }
  }
}

export const saysNothing = (text: string, range: Range = { start: 0, end: text.length }): boolean =>
  tokenise(text, range).every(({ shape }) => /^(?:;|BEGIN|COMMIT|SELECT|1|')$/.test(shape));

/** Reads a script, skipping sections that a migration tool's comment marks as the rollback. */
export function readSql(source: Source, visit: Visit): void {
  const { text } = source;
  const { forwardMark, rollbackMark } = visit.reading.migrations;
  const marks = text.includes('--')
    ? [...text.matchAll(patternOf(`^[ \\t]*--+[ \\t]*(?:(?<back>${rollbackMark})|${forwardMark}).*`, 'gim'))]
    : [];
  const forward = (start: number, end: number): void => {
    if (visit.hints.keyword.test(text.slice(start, end))) readStatements(source.inner(start, end), visit);
  };
  forward(0, marks[0]?.index ?? text.length);
  for (const [at, { 0: mark, index: start, groups }] of marks.entries()) {
    const end = marks[at + 1]?.index ?? text.length;
    if (groups?.back === undefined) forward(start, end);
    else if (at > 0 && saysNothing(text, { start, end }))
      visit.found({ type: 'empty-rollback', source, start, end: start + mark.length });
  }
}
