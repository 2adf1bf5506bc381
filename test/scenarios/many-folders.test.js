// `check --all` on enough folders for it to start other processes.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { project, REPOSITORY, SMALL } from '../support/index.js';

const COUNT = 165;
const DANGEROUS = ['p003', 'p055', 'p164'];

function manyProjects() {
  const work = project({ 'lax.yaml': 'about: Lax.\nseverity: { danger-scan: warn }\n' }).init();
  work.git('checkout', '-qb', 'work');
  for (let at = 0; at < COUNT; at += 1) {
    const name = `p${String(at).padStart(3, '0')}`;
    fs.cpSync(path.join(REPOSITORY, 'examples', SMALL), work.path(name), { recursive: true });
    work.replace(`${name}/engagement/criteria.md`, 'base: none\n', '');
  }
  for (const name of DANGEROUS) work.write(`${name}/db/drop.sql`, 'DROP TABLE loans;\n');
  return work.commit();
}

/** Runs some code at the start of every Node process, where `isWorker` says which kind it is. */
function withPrelude(work, code) {
  const file = path.join(work.scratch, 'prelude.cjs');
  fs.writeFileSync(file, `const isWorker = process.send !== undefined;\n${code}`);
  return { env: { NODE_OPTIONS: `--require ${file}` } };
}

const withCores = (count) => `require('os').availableParallelism = () => ${count};`;

test('the result is the same on one core, on two, and when the other process dies', () => {
  const work = manyProjects();
  const args = ['check', '--all', '--only', 'danger-scan,handoff-paths', '--policy', './lax.yaml', '--json'];
  const alone = work.run(args, withPrelude(work, withCores(1))).stdout;
  const survey = JSON.parse(alone);
  expect(alone).toBe(`${JSON.stringify(survey, null, 2)}\n`);
  expect(survey.folders_checked).toBe(COUNT);
  const flagged = survey.reports.filter(({ status }) => status !== 'pass');
  expect(flagged.map(({ root }) => path.basename(root))).toEqual(DANGEROUS);

  const answers = `if (isWorker) { const { send } = process; process.send = (m) => (console.error('answered'), send.call(process, m)); }`;
  expect(work.run(args, withPrelude(work, withCores(2) + answers))).toMatchObject({
    stdout: alone,
    stderr: expect.stringContaining('answered'),
  });
  expect(work.run(args, withPrelude(work, `${withCores(2)} if (isWorker) process.exit(1);`)).stdout).toBe(alone);
});
