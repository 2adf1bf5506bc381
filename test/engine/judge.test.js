import fc from 'fast-check';
import { expect, test } from 'vitest';
import { judge } from '../../dist/lib/engine/judge.js';
import { holds } from '../../dist/lib/facts/conditions.js';

const scalar = fc.constantFrom(null, true, false, 0, 1, 2, '', 'a', 'A', 'ab', '1');
const value = fc.oneof(scalar, fc.array(scalar, { maxLength: 3 }));
const name = fc.constantFrom('x', 'y', 'z');
const operator = fc.constantFrom(
  'equal',
  'notEqual',
  'in',
  'notIn',
  'contains',
  'doesNotContain',
  'overlaps',
  'mentions',
);

const { condition } = fc.letrec((tie) => {
  const parts = fc.array(tie('condition'), { minLength: 1, maxLength: 3 });
  return {
    condition: fc.oneof(
      { maxDepth: 3 },
      fc.record({
        fact: name,
        operator,
        value: fc.oneof(
          value,
          name.map((each) => `$${each}`),
        ),
      }),
      name.map((each) => `$${each}`),
      parts,
      fc.record({ any: parts }),
      fc.record({ all: parts }),
      fc.record({ not: tie('condition') }),
    ),
  };
});

const scopeOf = (facts) => ({ lookUp: (wanted) => facts[wanted] });

test('conditions inside facts get the answers that json-rules-engine gives', () =>
  fc.assert(
    fc.asyncProperty(condition, fc.record({ x: value, y: value, z: value }), async (written, facts) => {
      expect((await judge(written, scopeOf(facts))).result).toBe(holds(written, scopeOf(facts)));
    }),
    { numRuns: 1500 },
  ));

test('`in` does not match part of a text', async () => {
  expect((await judge({ fact: 'x', operator: 'in', value: 'abc' }, scopeOf({ x: 'b' }))).result).toBe(false);
});

test('a part after the one that decides is never computed', async () => {
  const asked = [];
  await judge({ any: ['$x', '$y'] }, { lookUp: (wanted) => asked.push(wanted) });
  expect(asked).toEqual(['x']);
});
