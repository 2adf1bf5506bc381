import { spawnSync } from 'node:child_process';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { apiOf } from '../../dist/lib/protocols/guardrail/typescript/api.js';
import { project, REPOSITORY } from '../support/index.js';

const WORDS = { string: 'string', int: 'number', null: 'null' };
const AWKWARD = [
  'class',
  'default',
  'string',
  'Array',
  'Record',
  'Object',
  'ApiError',
  'API_PATHS',
  'first-name',
  `it's "x"`,
  '2fa',
  '__proto__',
  'a\nb',
  '*/',
  'книга',
  '书',
  '😀',
  'ß',
  '\u2028',
  '',
];
const names = fc.oneof(fc.constantFrom(...AWKWARD), fc.string({ unit: 'binary', maxLength: 6 }));
const { schema } = fc.letrec((tie) => ({
  schema: fc.oneof(
    { maxDepth: 3 },
    names,
    fc.constantFrom('int[]', 'string | null', 'array<class>'),
    tie('fields'),
    fc.record({ type: fc.constant('array'), items: tie('schema') }),
    fc.record({ enum: fc.array(names) }),
    fc.dictionary(names, tie('schema'), { maxKeys: 3 }),
  ),
  fields: fc.array(fc.record({ name: names, schema: tie('schema'), required: fc.boolean(), nullable: fc.boolean() }), {
    maxLength: 3,
  }),
}));
const models = fc.array(
  fc.record({
    id: names,
    name: names,
    timestamps: fc.boolean(),
    fields: fc.array(fc.record({ name: names, type: names }), { maxLength: 4 }),
  }),
  { maxLength: 4 },
);
const endpoints = fc.array(
  fc.record({
    id: names,
    method: fc.constant('POST'),
    path: names,
    request_body: schema,
    responses: fc.array(fc.record({ status: fc.constant(200), schema }), { maxLength: 2 }),
  }),
  { maxLength: 4 },
);

function compile(files) {
  const work = project(files);
  const tsc = path.join(REPOSITORY, 'node_modules/typescript/bin/tsc');
  const { status, stdout } = spawnSync(
    process.execPath,
    [tsc, '--strict', '--noEmit', '--lib', 'es2022', ...Object.keys(files)],
    { cwd: work.root, encoding: 'utf8' },
  );
  return { status, stdout };
}

test('the types of any design compile under tsc --strict', () => {
  const sources = fc
    .sample(fc.tuple(models, endpoints), 150)
    .map(([some, others], at) => [`api${at}.ts`, apiOf(some, others, WORDS).source]);
  expect(compile(Object.fromEntries(sources))).toEqual({ status: 0, stdout: '' });
});

test('a field may have the name of a keyword', () => {
  const request_body = { title: 'string', type: 'string?', values: 'int[]' };
  expect(apiOf([], [{ id: 'x', request_body }], WORDS).source).toContain(
    '{\n  title: string;\n  type: string | null;\n  values: number[];\n}',
  );
});

test('awkward names keep their spelling, and their types bind', () => {
  const fields = [
    { name: 'first-name', type: 'string' },
    { name: 'class', type: 'enum', values: [`it's`, 'b'] },
    { name: 'age', type: 'int', constraints: ['nullable'] },
  ];
  const endpoint = {
    id: 'api_2fa-check',
    method: 'post',
    path: '/api/x',
    request_body: { type: 'object', properties: { who: 'default[]' }, required: [] },
    responses: [{ status: 204 }],
  };
  const use = `import { API_PATHS, type Default, type _2faCheckRequest } from './api';
    const one: Default = { 'first-name': API_PATHS._2FA_CHECK, class: "it's", age: null };
    export const requests: _2faCheckRequest[] = [{}, { who: [one] }];
    // @ts-expect-error A word outside the enum.
    export const wrong: Default = { ...one, class: 'c' };`;
  expect(
    compile({
      'api.ts': apiOf([{ id: 'model_default', name: 'default', fields }], [endpoint], WORDS).source,
      'use.ts': use,
    }),
  ).toEqual({ status: 0, stdout: '' });
});
