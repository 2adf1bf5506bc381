// Nothing of the user's is lost.
import { expect, test } from 'vitest';
import { failures } from '../support/engagement.js';
import { DESIGN, designed, V1 } from '../support/guardrail.js';

const TYPES = 'app/types/api.ts';
const V2 = '.workflow/versions/v002';
const model = (name, field) => ({ id: `model_${name.toLowerCase()}`, name, fields: [{ name: field, type: 'string' }] });
const statusesIn = (manifest) => Object.values(manifest.entities).flatMap((list) => list.map(({ status }) => status));

function redesigned() {
  const version = designed('--auto');
  const { work, run, implement } = version;
  work.write(`${V1}/requirements/summary.yml`, 'acceptance_criteria: [A book can be added]\n');
  implement();
  for (const command of ['design', 'advance', 'advance']) run(command);
  const released = work.read(TYPES);
  run('start', 'Shelves');
  work.write(
    `${V2}/${DESIGN}`,
    JSON.stringify({ workflow_version: 'v002', data_models: [model('Book', 'isbn'), model('Shelf', 'label')] }),
  );
  return { ...version, released, warnings: run('design').warnings };
}

test('a redesign only adds to the types, until it is approved', () => {
  const { work, run, warnings } = redesigned();
  expect(warnings).toEqual([expect.stringContaining('will change or remove these shared types: Book.')]);
  expect(work.read(TYPES)).toMatch(/interface Book [^}]*title[^]*interface Shelf/);
  expect(work.read(TYPES)).not.toContain('isbn');
  run('advance');
  run('approve', 'design');
  expect(work.read(TYPES)).toMatch(/interface Book \{\n {2}isbn: string;\n\}/);
  expect(failures(work)).toEqual([]);

  // The same holds for what this version has approved.
  work.replace(`${V2}/${DESIGN}`, 'label', 'colour');
  run('design');
  expect(work.read(TYPES)).toContain('label');
  run('approve', 'design');
  expect([/colour|label/g[Symbol.match](work.read(TYPES)), run('design').status]).toEqual([['colour'], 'unchanged']);
});

test.each([
  ['before its approval', []],
  ['after its approval', [['advance'], ['approve', 'design']]],
])('giving a version up %s restores the types, and marks its new entities', (_when, commands) => {
  const { work, run, read, released } = redesigned();
  for (const command of commands) run(...command);
  run('reject', '--outright', '--reason', 'Later');
  expect(work.read(TYPES)).toBe(released);
  expect(statusesIn(read('project_manifest.json')).sort()).toEqual(['ABANDONED', ...Array(5).fill('IMPLEMENTED')]);
});

test('a version that kept no copy of the types is restored from the earlier designs', () => {
  const { work, run, released } = redesigned();
  work.remove(`${V2}/receipts/types-before.json`);
  run('reject', '--outright', '--reason', 'Later');
  expect(work.read(TYPES)).toBe(released);
});

test('giving up removes types that were not there, unless someone has edited them', () => {
  const { work, run, read } = designed();
  run('design');
  const design = work.read(`${V1}/${DESIGN}`);
  run('reject', '--outright', '--reason', 'Later');
  expect(work.exists(TYPES)).toBe(false);
  run('start', 'Again');
  work.write(`${V2}/${DESIGN}`, design.replace('v001', 'v002'));
  run('design');
  expect(statusesIn(read('project_manifest.json'))).toEqual(Array(5).fill('PENDING'));
  work.append(TYPES, 'export type Mine = 1;\n');
  expect(run('reject', '--outright', '--reason', 'Later').warnings).toEqual([expect.stringContaining('not restored')]);
  expect(work.read(TYPES)).toContain('Mine');
});

test("design keeps the files that were added to a task, and the manifest's own text", () => {
  const { work, run, read } = designed();
  const own =
    '{\r\n\t"ours": { "id": 1234567890123456789, "v": 1.10, "name": "caf\\u00e9" },\r\n\t"entities": {}\r\n}\r\n';
  work.write('project_manifest.json', own);
  run('design');
  expect(work.read('project_manifest.json').startsWith(own.slice(0, own.indexOf('{}') + 1))).toBe(true);
  expect(work.read('project_manifest.json')).not.toMatch(/[^\r]\n/);

  const task = `${V1}/tasks/task_create_api_list_books.yml`;
  work
    .replace(task, 'route.ts\n', 'route.ts\n  - lib/sort.ts # mine\n')
    .append(task, 'ticket:    12345678901234567890\n');
  work.replace(`${V1}/${DESIGN}`, 'path: /api/books', 'path: /api/all').replace(`${V1}/${DESIGN}`, /\npages:[^]*/, '');
  run('design');
  run('task', 'api_list_books', 'implemented');
  expect(read(task).file_paths).toEqual(['app/api/all/route.ts', 'lib/sort.ts']);
  expect(work.read(task)).toMatch(/lib\/sort.ts # mine\n[^]*ticket: {4}12345678901234567890\n/);
  expect(read('project_manifest.json').entities.pages[0].status).toBe('ABANDONED');
});

test('a clone with core.autocrlf keeps every approval', () => {
  const { work, run, implement } = designed();
  implement();
  work.append(`${V1}/${DESIGN}`, '# Mixed line ends\r\n');
  for (const command of [['design'], ['advance'], ['approve', 'design'], ['advance']]) run(...command);
  for (const { id } of work.json(['status']).entities) run('task', id, 'approved');
  for (const command of [['advance'], ['advance'], ['approve', 'implementation']]) run(...command);
  work.git('init', '-q');
  work.git('config', 'core.autocrlf', 'true');
  work.commit().git('clone', '-q', '-c', 'core.autocrlf=true', '.', '../clone');
  expect(work.read(`../clone/${TYPES}`)).toContain('\r\n');
  expect(work.json(['check'], { cwd: '../clone' }).status).toBe('pass');
  expect(work.json(['guardrail', 'advance'], { cwd: '../clone' }).stage).toBe('COMPLETED');
});

test('the manifest follows an entity that moves before it is built', () => {
  const { work, run, read } = designed();
  work.replace(`${V1}/${DESIGN}`, 'path: /books', 'path: /library');
  run('design');
  expect(read('project_manifest.json').entities.pages[0].file_path).toBe('app/library/page.tsx');
});
