import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { withRangesExpanded } from '../../dist/lib/facts/text/ranges.js';
import { withFields } from '../../dist/lib/files/data-edit.js';

const key = fc.constantFrom('a', 'b', 'id', 'long key', 'no');
const scalar = fc.oneof(
  fc.integer(),
  fc.boolean(),
  fc.constantFrom(null, '', 'no', 'a: b', 'x, [y]', 'two\nlines', '# c', 'é'),
);
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    scalar,
    fc.array(tie('value'), { maxLength: 4 }),
    fc.dictionary(key, tie('value'), { noNullPrototype: true }),
  ),
}));
const fields = fc.dictionary(key, value, { noNullPrototype: true });

test.each([
  ['x.json', (data) => JSON.stringify(data, null, '\t').replace('{', '{"own" :  1.10,'), '"own" :  1.10'],
  ['x.json', (data) => JSON.stringify(data).replace('{', '{"own" :  1.10,'), '"own" :  1.10'],
  [
    'x.yml',
    (data) => `own:    1.10   # mine\n${stringify(data, { indent: 4, aliasDuplicateObjects: false })}`,
    'own:    1.10   # mine\n',
  ],
  [
    'x.yml',
    (data) => `own:    1.10\n${stringify(data, { indentSeq: false, aliasDuplicateObjects: false })}`,
    'own:    1.10\n',
  ],
  ['x.yml', (data) => JSON.stringify(data).replace('{', '{own:    1.10, '), 'own:    1.10'],
])('%s gets any new values, and keeps what does not change as it is typed', (file, typed, own) => {
  fc.assert(
    fc.property(fields, fields, (old, wanted) => {
      const edited = withFields(file, typed({ z: 0, ...old }), wanted);
      expect(parse(edited)).toEqual({ own: 1.1, z: 0, ...old, ...wanted });
      expect(edited).toContain(own);
    }),
    { numRuns: 400 },
  );
});

test('an item that moves down a list keeps its own numbers', () => {
  const text = '{"tasks": [{"id": "a"}, {"id": "c", "n": 1234567890123456789}]}';
  const [a, c] = JSON.parse(text).tasks;
  expect(withFields('x.json', text, { tasks: [a, { id: 'b' }, { ...c, done: true }] })).toContain(
    '{"id": "c", "n": 1234567890123456789, "done": true}',
  );
});

test('YAML with an alias is still edited, with its numbers', () => {
  const edited = withFields('x.yml', 'a: &same [1]\nb: *same\nn: 1234567890123456789\n', { b: [1, 2] });
  expect([parse(edited).a, parse(edited).b, edited]).toEqual([
    [1],
    [1, 2],
    expect.stringContaining('1234567890123456789'),
  ]);
});

test.each([
  ['REQ-001..003', 'REQ-001, REQ-002, REQ-003'],
  ['REQ-009 to REQ-010.', 'REQ-009, REQ-010.'],
  ['NFR-P-001~002', 'NFR-P-001, NFR-P-002'],
  ['REQ-001/003', 'REQ-001, REQ-003'],
  ['REQ-001 to 5 users', 'REQ-001 to 5 users'],
  ['REQ-001 to EPIC-003', 'REQ-001 to EPIC-003'],
  ['REQ-003..001', 'REQ-003..001'],
])('the range %s', (text, expected) => expect(withRangesExpanded(text)).toBe(expected));
