import { expect, test } from 'vitest';
import { example, FAILING, REPOSITORY } from '../support/index.js';

test('the library gives the report that the CLI prints', () => {
  const work = example(FAILING).write(
    'use.mjs',
    `import { check, formatReport } from '${REPOSITORY}/dist/lib/index.js';
     process.stdout.write(formatReport(await check({ mode: 'ready' }), 'json'));`,
  );
  const { stdout, stderr } = work.run([], { cli: work.path('use.mjs') });
  expect(stderr).toBe('');
  expect(stdout).toBe(work.run(['check', '--mode', 'ready', '--json']).stdout);
});

test.each([
  ["check('../other')", 'must be an object'],
  ["check({ policies: ['strict'] })", 'no option "policies"'],
  ["check({ only: 'whitelist' })", 'takes a list'],
  ["explain({ dir: '.' })", 'first argument'],
  ["formatReport(await agency.checkAll(), 'xml')", 'no format "xml"'],
])('%s is a wrong call', (call, cause) => {
  const work = example(FAILING).write(
    'use.mjs',
    `import * as agency from '${REPOSITORY}/dist/lib/index.js';
     try { await agency.${call}; } catch (error) { if (error instanceof agency.UsageError) console.log(error.message); }`,
  );
  expect(work.run([], { cli: work.path('use.mjs') }).stdout).toContain(cause);
});
