import { patternOf } from '../../support/patterns.js';
import type { Dialect, Visit } from '../operations.js';
import type { Range, Source } from '../source.js';
import { chainAround } from './calls.js';
import { lex } from './lex.js';
import { definitionsOf, doesNothing, rollbackArguments } from './migrations.js';
import { readStrings } from './strings.js';

/** The parts of a migration that undo it. An empty one is reported, unless the migration does nothing at all. */
function rollbackRanges(masked: string, dialect: Dialect, source: Source, visit: Visit): Range[] {
  const { forward, rollback, alsoRollback, rollbackArguments: calls } = visit.reading.migrations;
  const rollbacks = definitionsOf(rollback, masked, dialect);
  const forwards = definitionsOf(forward, masked, dialect);
  if (forwards.length === 0 || !forwards.every(doesNothing)) {
    for (const { start, end, name } of rollbacks.filter(doesNothing)) {
      visit.found({ type: 'empty-rollback', source, start, end, shown: `${name} in ${visit.file}` });
    }
  }
  return [...rollbacks, ...definitionsOf(alsoRollback, masked, dialect), ...rollbackArguments(masked, calls)];
}

export function readCode(dialect: Dialect, source: Source, visit: Visit): void {
  const { text } = source;
  const { hints, reading } = visit;
  const inMigration =
    patternOf(reading.migrations.paths).test(visit.file) || patternOf(reading.migrations.signs, '').test(text);
  const named = [...text.matchAll(hints.call(inMigration))];
  const mayRunStrings = hints.statement.test(text) || (hints.mayRunCommand.test(text) && hints.program.test(text));
  if (!inMigration && !mayRunStrings && named.length === 0) return;

  const lexed = lex(text, dialect);
  const halves = inMigration ? rollbackRanges(lexed.masked, dialect, source, visit) : [];
  const isInRollback = (offset: number): boolean => halves.some(({ start, end }) => offset >= start && offset < end);
  for (const { 0: name, index } of named) {
    const chain = isInRollback(index)
      ? undefined
      : chainAround(lexed.masked, { start: index, end: index + name.length }, dialect === 'ruby');
    if (chain)
      visit.found({
        type: 'call',
        name,
        chain: text.slice(chain.start, chain.end).replace(/\s+/g, ' '),
        inMigration,
        source,
        ...chain,
      });
  }
  if (mayRunStrings) readStrings(lexed, source, visit, isInRollback);
}
