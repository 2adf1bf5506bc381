import fs from 'node:fs';
import path from 'node:path';
import Ajv from 'ajv';
import fastGlob from 'fast-glob';
import { expect, test } from 'vitest';
import YAML from 'yaml';
import { example, FAILING, REPOSITORY } from './support/index.js';

const read = (file) => fs.readFileSync(path.resolve(REPOSITORY, file), 'utf8');
const glob = (pattern) => fastGlob.sync(pattern, { cwd: REPOSITORY });
const ajv = new Ajv({ strict: false, logger: false });
for (const file of glob('schemas/*.json')) ajv.addSchema(JSON.parse(read(file)), path.parse(file).name);
const faults = (name, data) => (ajv.validate(name, data) ? null : ajv.errorsText());

test.each(glob('{rulepacks,policies}/**/*.yaml'))('%s points at its schema, and fits it', (file) => {
  const schema = path.resolve(
    REPOSITORY,
    path.dirname(file),
    /^# yaml-language-server: \$schema=(.*)/.exec(read(file))[1],
  );
  expect(fs.existsSync(schema)).toBe(true);
  expect(faults(path.parse(schema).name, YAML.parse(read(file), { merge: true }))).toBeNull();
});

test('the examples and a report fit theirs', () => {
  const data = [
    ...glob('examples/*/engagement/criteria.md').map((file) => ['criteria', YAML.parse(read(file).split('---')[1])]),
    ...glob('examples/large*/engagement/traces/**/*.json').map((file) => ['trace', JSON.parse(read(file))]),
    ...glob('examples/*/engagement/validation-outputs/*.json').map((file) => [
      'validator-output',
      JSON.parse(read(file)),
    ]),
    ['report', example(FAILING).json(['check', '--policy', 'classic'])],
    ['config', { policies: ['strict'] }],
  ];
  expect(new Set(data.map(([name]) => name)).size).toBe(5);
  expect(data.map(([name, each]) => faults(name, each)).filter(Boolean)).toEqual([]);
});

const rule = (more) => ({ checks: { a: { rules: { b: more } } } });
const step = { action: 'click', selector: 'a', expected: 'it opens', observed: { open: true } };

test.each([
  ['pack', { tabels: {} }],
  ['pack', rule({ severity: 'error' })],
  ['pack', rule({ require: { fact: 'a', operator: 'equals', value: 1 } })],
  ['pack', { facts: { a: { markdwon: 'a.md' } } }],
  ['pack', { tables: { dangers: { a: { commands: [{ progam: 'helm' }] } } } }],
  ['policy', { about: 'x', switchOff: [{ checks: ['a'] }] }],
  ['cases', { cases: { a: { fail: [] } } }],
  ['config', { policies: 'strict' }],
  ['criteria', { engagement: 'a', domain: 'dev', size: 'XL', ux_heavy: false, tools_required: [] }],
  ['trace', { flow: 'a', iteration: 1, captured_at: '2026-01-01', steps: [{ ...step, verdict: 'fine' }] }],
  ['validator-output', { verdict: 'looks good' }],
  ['report', { status: 'pass' }],
])('the %s schema rejects %j', (name, data) => expect(faults(name, data)).not.toBeNull());
