import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { SOURCE_KEYS } from '../../dist/lib/facts/expression.js';
import { READERS } from '../../dist/lib/facts/readers/index.js';
import { STEP_KEYS } from '../../dist/lib/facts/steps.js';
import { example, project, REPOSITORY, SMALL } from '../support/index.js';

const PACK = `protocol: recipes
version: 1
about: A cookbook.
folder: { at: [book], markers: [soup.md] }
tables:
  limits: { steps: 2 }
facts:
  steps: { items: { sections: { markdown: soup.md }, named: '^steps' } }
checks:
  short:
    about: A recipe is short.
    rules:
      too-long:
        require: { fact: steps.count, operator: lessThanInclusive, value: $limits.steps }
        at: $steps.last
        message: "{{steps.count|step}} are too many"
        fix: Cut it down.
`;
const cookbook = (pack = PACK) =>
  project({ 'mine/pack.yaml': pack, 'book/soup.md': '## Steps\n1. Chop\n2. Boil\n3. Salt\n' });

test('a protocol that nobody foresaw needs no code', () => {
  const { exit, checks } = cookbook().json(['check', '--pack', 'mine']);
  expect(exit).toBe(1);
  expect(checks[0].findings).toEqual([
    {
      rule: 'too-long',
      severity: 'fail',
      message: '3 steps are too many',
      fix: 'Cut it down.',
      file: 'book/soup.md',
      line: 4,
    },
  ]);
});

test.each([
  ['a key', 'message:', 'mesage:', 16, 'Did you mean "message"?'],
  ['a reader', '{ items:', '{ itmes:', 8, 'Did you mean "items"?'],
  ['an option', 'named:', 'nmaed:', 8, 'Did you mean "named"?'],
  ['a fact', 'fact: steps', 'fact: stpes', 14, 'Did you mean "steps"?'],
  ['a field', '$limits.steps', '$limits.step', 14, 'Did you mean "steps"?'],
  ['an operator', 'lessThanInclusive', 'lessThenInclusive', 14, 'Did you mean "lessThanInclusive"?'],
  ['a placeholder', '{{steps.count', '{{steps.cuont', 16, 'Did you mean "count"?'],
  ['a pattern', "'^steps'", "'^(steps'", 8, 'Unterminated group'],
  ['the YAML', 'about: A recipe is short.', 'about: a: b', 11, ''],
  ['a circle of facts', '{ markdown: soup.md }', '$steps', 8, 'circle: steps → steps'],
  [
    'an empty group',
    '{ fact: steps.count, operator: lessThanInclusive, value: $limits.steps }',
    '{ any: [] }',
    14,
    'one or more',
  ],
])('a slip in %s is refused with its line', (_what, from, to, line, help) => {
  const { exit, stderr } = cookbook(PACK.replace(from, () => to)).run(['check', '--pack', 'mine']);
  expect(stderr).toContain(`pack.yaml:${line}:`);
  expect(stderr).toContain(help);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(exit).toBe(2);
});

test('a rule that cannot be evaluated fails', () => {
  const { exit, checks } = cookbook(PACK.replace('fact: steps.count', 'fact: steps.first.text')).json([
    'check',
    '--pack',
    'mine',
  ]);
  expect(checks[0].detail).toBe('could not be evaluated: "Chop" is not a number');
  expect(exit).toBe(1);
});

test('a run in which every check is skipped is an error', () => {
  const gated = `${PACK}    needs: [never]\ngates:\n  never: { when: { not: $steps }, otherwise: not today }\n`;
  const { exit, stderr } = cookbook(gated).run(['check', '--pack', 'mine']);
  expect(stderr).toContain('nothing was checked');
  expect(exit).toBe(2);
});

test('an edit to a shipped pack takes effect at once, even at the same size', () => {
  const work = example(SMALL);
  const copy = path.join(work.scratch, 'installed');
  for (const part of ['dist', 'rulepacks', 'package.json'])
    fs.cpSync(path.join(REPOSITORY, part), path.join(copy, part), { recursive: true });
  const cli = path.join(copy, 'dist/cli.js');
  expect(work.run(['check'], { cli }).exit).toBe(0);
  const tiers = path.join(copy, 'rulepacks/engagement/v4/tiers.yaml');
  fs.writeFileSync(tiers, fs.readFileSync(tiers, 'utf8').replace('S: 2, M: 10', 'S: 1, M: 10'));
  expect(work.run(['check'], { cli }).stdout).toContain('files is 2, which needs size M');
});

test('no option or step has the name of a reader, which would make an expression ambiguous', () => {
  const names = [...STEP_KEYS, ...Object.values(READERS).flatMap(({ options }) => Object.keys(options))];
  expect(names.filter((name) => SOURCE_KEYS.includes(name))).toEqual([]);
});
