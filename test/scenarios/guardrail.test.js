import fs from 'node:fs';
import path from 'node:path';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { failures, succeed, turnedDown } from '../support/engagement.js';
import { CODE, DESIGN, designed, rulesOf, V1 } from '../support/guardrail.js';
import { project, REPOSITORY } from '../support/index.js';

test('a small app goes through every phase, and each blocking condition blocks', () => {
  const { work, run, refused, implement, read } = designed();
  expect(rulesOf(refused('advance'))).toEqual(['generated/absent', 'generated/no-task']);
  expect(run('design').layers.map(({ items }) => items.length)).toEqual([1, 2, 2]);
  expect(refused('approve', 'design').error).toContain('comes later');
  run('advance');
  expect(refused('advance').help).toContain('approve design');
  expect(refused('approve', 'design', '--auto-approved').error).toContain('automatically');
  expect(run('reject', '--reason', 'Think again').stage).toBe('DESIGNING');
  run('advance');
  expect(run('approve', 'design').stage).toBe('IMPLEMENTING');

  implement(CODE.slice(0, 3));
  expect(work.json(['status']).entities.filter(({ implemented }) => !implemented)).toMatchObject([
    { id: 'page_books' },
  ]);
  expect(work.calls()).toEqual([]);
  work.fake('npm', 'echo "Type error in BookForm"; exit 1');
  expect(refused('advance').error).toMatch(/page.tsx, of page_books, does not exist[^]*Type error in BookForm/);
  implement();
  work.fake('npm').replace(CODE[1], 'export const GET', 'const GET').append(CODE[3], "fetch('/api/shelves');\n");
  expect(rulesOf(refused('advance'))).toEqual(['routes/no-method', 'contract/no-endpoint', 'contract/other-method']);
  implement();
  expect(run('advance').stage).toBe('REVIEWING');

  run('task', 'page_books', 'needs-changes', '--note', 'No empty state');
  work.remove(CODE[0]).replace('.workflow/index.yml', 'latest_version: v001', 'latest_version: v007');
  expect(rulesOf(refused('advance'))).toEqual([
    'version/mismatch',
    'task-files/missing',
    'review/needs-changes',
    'review/no-verdict',
  ]);
  work.replace('.workflow/index.yml', 'v007', 'v001');
  implement();
  run('task', 'task_create_page_books', 'implemented');
  expect(rulesOf(refused('advance'))).toEqual(['review/no-verdict']);
  for (const { id } of work.json(['status']).entities) run('task', id, 'approved');
  work.append(CODE[3], '// unseen\n');
  expect(rulesOf(refused('advance'))).toEqual(['review/lapsed']);
  implement();
  expect(run('advance').stage).toBe('SECURITY_REVIEW');

  work.write('lib/db.ts', "const password = 'tr0ub4dor-and-3';\n");
  const blocked = refused('advance');
  expect([rulesOf(blocked), JSON.stringify(blocked).includes('tr0ub4dor')]).toEqual([['security/risk'], false]);
  work.write('lib/db.ts', "createHash('md5');\n");
  expect(run('advance')).toMatchObject({
    stage: 'AWAITING_IMPL_APPROVAL',
    warnings: [expect.stringContaining('weak-hash')],
  });
  expect(run('approve', 'implementation').stage).toBe('COMPLETING');

  run('task', 'model_book', 'pending');
  work.append(CODE[3], '// later\n');
  expect(rulesOf(refused('advance'))).toEqual(['implementation-approved/lapsed', 'tasks-approved/unapproved']);
  implement();
  run('task', 'model_book', 'approved');
  expect(run('advance').stage).toBe('COMPLETED');
  expect(
    Object.values(read('project_manifest.json').entities).flatMap((list) => list.map(({ status }) => status)),
  ).toEqual(Array(5).fill('IMPLEMENTED'));
  expect(work.files(`${V1}/tasks`).map((file) => read(file).status)).toEqual(Array(5).fill('completed'));
  expect(run('history').versions).toMatchObject([
    { version: 'v001', feature: 'Reading lists: "no" # 1', phase: 'COMPLETED' },
  ]);
  expect(failures(work, '.', 'ready')).toEqual([]);

  const published = {
    design: `${V1}/${DESIGN}`,
    session: `${V1}/session.yml`,
    index: '.workflow/index.yml',
    manifest: 'project_manifest.json',
    graph: `${V1}/dependency_graph.yml`,
    contract: `${V1}/contracts/api_contract.yml`,
    context: `${V1}/contexts/page_books.yml`,
    task: `${V1}/tasks/task_create_page_books.yml`,
  };
  for (const [name, file] of Object.entries(published)) {
    const validate = new Ajv({ strict: false }).compile(
      JSON.parse(fs.readFileSync(path.join(REPOSITORY, `schemas/guardrail-${name}.json`), 'utf8')),
    );
    expect([name, validate(read(file)) || validate.errors]).toEqual([name, true]);
  }
});

test('start needs a manifest and a feature, and no other version under way', () => {
  const work = project();
  expect(turnedDown(work, ['guardrail', 'start', 'Lists']).help).toContain('guardrail init');
  succeed(work, ['guardrail', 'init']);
  expect(succeed(work, ['guardrail', 'init']).status).toBe('unchanged');
  expect(turnedDown(work, ['guardrail', 'start', ' ']).error).toContain('empty');
  succeed(work, ['guardrail', 'start', 'Lists']);
  expect(turnedDown(work, ['guardrail', 'start', 'More']).error).toContain('v001 is still under way');
  succeed(work, ['guardrail', 'reject', '--outright', '--reason', 'Later']);
  expect(succeed(work, ['guardrail', 'start', 'More']).version).toBe('v002');
});

test.each([
  ['--auto', 'summary.yml'],
  ['--full-auto', 'final.yml'],
])('%s needs its requirements, and approves by itself only while the checks pass', (flag, file) => {
  const { work, run, refused, implement, read } = designed(flag);
  expect(refused('design').error).toContain(file);
  work.write(`${V1}/requirements/${file}`, 'acceptance_criteria: [A book can be added]\n');
  run('design');
  expect(run('advance').stage).toBe('IMPLEMENTING');
  expect(read(`${V1}/receipts/approval-design.json`).approver).toBe('auto');
  implement();
  work.write('lib/run.ts', 'eval(text);\n');
  expect(run('advance')).toMatchObject({
    stage: 'SECURITY_REVIEW',
    warnings: [expect.stringContaining('code-injection')],
  });
  expect(work.calls()).toEqual(['npm run build']);
  work.remove('lib');
  expect(run('advance').stage).toBe('COMPLETED');

  // The next version builds on this one.
  run('start', 'Shelves');
  const shelf = {
    id: 'model_shelf',
    name: 'Shelf',
    fields: [{ name: 'books', type: 'Book[]' }],
    relations: [{ target: 'model_book' }],
  };
  work.write(
    `.workflow/versions/v002/${DESIGN}`,
    JSON.stringify({
      workflow_version: 'v002',
      data_models: [shelf],
      pages: [{ id: 'page_shelf', path: '/shelves/:id', components: ['component_book_form'] }],
    }),
  );
  expect(run('design').tasks).toBe(2);
  expect(work.read('app/types/api.ts')).toMatch(/interface Book [^]*books: Book\[\][^]*CREATE_BOOK/);
  expect(read('.workflow/versions/v002/tasks/task_create_page_shelf.yml').file_paths).toEqual([
    'app/shelves/[id]/page.tsx',
  ]);
});

test('design gives the same files again, keeps progress, and overwrites nothing of another', () => {
  const [one, other] = [designed(), designed()];
  const generated = ({ work, run }) =>
    Object.fromEntries(
      run('design')
        .changed.filter((file) => file !== 'project_manifest.json')
        .map((file) => [file, work.read(file)]),
    );
  expect(generated(one)).toEqual(generated(other));
  const { work, run, refused, read } = one;
  run('task', 'api_list_books', 'implemented', '--note', 'Mine');
  expect(run('design').status).toBe('unchanged');

  work.replace(`${V1}/${DESIGN}`, 'path: /api/books', 'path: /api/all').replace(`${V1}/${DESIGN}`, /\npages:[^]*/, '');
  run('design');
  expect(read(`${V1}/tasks/task_create_api_list_books.yml`)).toMatchObject({
    status: 'implemented',
    note: 'Mine',
    file_paths: ['app/api/all/route.ts'],
  });
  expect(work.files(`${V1}/tasks/retired`)).toHaveLength(1);
  work
    .append('app/types/api.ts', 'export type Mine = 1;\n')
    .write(`${V1}/tasks/task_create_model_book.yml`, 'status: mine\n');
  expect(refused('design').error).toMatch(/app\/types\/api.ts, .*task_create_model_book.yml/);
  work.replace(`${V1}/${DESIGN}`, '[api_create_book]', '[api_nothing]');
  expect(refused('design').failures).toMatchObject([{ file: `${V1}/${DESIGN}`, line: 25 }]);
});

test('a project with src/app gets no other app, and a policy can accept a risk', () => {
  const { work, run } = designed();
  work.writeAll({ 'src/app/layout.tsx': '', 'lib/run.ts': 'eval(text);' });
  expect(run('design').changed.filter((file) => file.includes('app/'))).toEqual(['src/app/types/api.ts']);
  const scan = (...flags) => work.json(['check', '--mode', 'ready', '--only', 'security', ...flags]).status;
  work.write('known.yaml', 'about: Known\ntables: { acceptedRisks+: ["lib/run.ts:code-injection"] }');
  expect([scan(), scan('--policy', './known.yaml')]).toEqual(['fail', 'pass']);
});

test('a policy cannot switch off a check that a transition requires', () => {
  const { work, run, refused } = designed();
  run('design');
  run('advance');
  run('approve', 'design');
  work.write('agency.config.yaml', 'policies: [./ours.yaml]');
  work.write('ours.yaml', 'about: Ours.\nfor: [guardrail]\nswitchOff: [{ checks: [task-files], reason: Slow }]\n');
  expect(refused('advance').failures.map(({ check }) => check)).toContain('task-files');
});
