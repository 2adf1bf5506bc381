import fc from 'fast-check';
import { expect, test } from 'vitest';
import { makeRecipes } from '../../dist/lib/danger/config.js';
import { apply, copyBy, tidied } from '../../dist/lib/danger/history/tables.js';

const SEEDED = { seed: 19, numRuns: 300 };
const name = fc.constantFrom('id', 'note', 'due_at', 'Fine', 'keyword', 'checked');
const quoting = fc.constantFrom('', '"', '`');
const type = fc.constantFrom('int', 'numeric(8, 2) NOT NULL', "text DEFAULT 'a, (b'", "date DEFAULT (date('now'))");

test('the columns of a table follow from its statements, however they are written', () => {
  const step = fc.record({
    kind: fc.constantFrom('add', 'drop', 'rename'),
    column: name,
    to: name,
    quote: quoting,
    type,
  });
  fc.assert(
    fc.property(fc.array(step, { maxLength: 10 }), (steps) => {
      const [tables, expected] = [new Map(), new Set(['first'])];
      apply(tables, 'CREATE TABLE loans (first int, PRIMARY KEY (first))');
      for (const { kind, column, to, quote, type } of steps) {
        const [own, next] = [column, to].map((each) => each.toLowerCase());
        if (expected.has(own) === (kind === 'add') || (kind === 'rename' && expected.has(next))) continue;
        const rest = { add: type, drop: '', rename: `TO ${to}` }[kind];
        apply(
          tables,
          tidied(`alter table ${quote}Loans${quote} -- why\n  ${kind} column ${quote}${column}${quote} ${rest};`),
        );
        if (kind !== 'add') expected.delete(own);
        if (kind !== 'drop') expected.add(kind === 'add' ? own : next);
      }
      expect(new Set(tables.get('loans').columns.keys())).toEqual(expected);
    }),
    SEEDED,
  );
});

test('make runs each target that it can reach once, also in a circle', () => {
  const needs = fc.array(fc.subarray([0, 1, 2, 3, 4]), { minLength: 5, maxLength: 5 });
  fc.assert(
    fc.property(needs, (graph) => {
      const text = graph
        .map((own, at) => `t${at}: ${own.map((each) => `t${each}`).join(' ')}\n\t@run ${at}\n`)
        .join('\n');
      const reached = new Set([0]);
      for (const at of reached) for (const each of graph[at]) reached.add(each);
      expect(makeRecipes(text, []).sort()).toEqual([...reached].map((at) => `run ${at}`).sort());
    }),
    SEEDED,
  );
});

test('a long table name does not make a pattern backtrack', () => {
  const name = 'loan_reminders_that_were_sent_to_members_last_year';
  expect(copyBy(`INSERT INTO ${name} (id) VALUES (1)`)).toBeUndefined();
  expect(copyBy(`INSERT INTO public.${name} SELECT * FROM old`)).toEqual({ from: 'old', to: name, read: ['*'] });
});
