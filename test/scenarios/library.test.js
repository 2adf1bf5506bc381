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
