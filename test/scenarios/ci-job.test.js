import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { CLI, example, FAILING, MEDIUM, REPOSITORY, SMALL } from '../support/index.js';

const page = fs.readFileSync(path.join(REPOSITORY, 'docs/ci.md'), 'utf8');
const [job, , policy] = [...page.matchAll(/^```yaml\n([^]*?)^```/gm)].map(([, text]) => text);
const steps = Object.fromEntries(parse(job).jobs.check.steps.map(({ name, run }) => [name, run]));

/** Checks the branch out as GitHub does: one commit, on no branch. */
function checkOut(work) {
  const runner = path.join(work.scratch, 'runner');
  work.git('init', '-q', runner);
  work.git('-C', runner, 'remote', 'add', 'origin', `file://${work.root}`);
  work.git('-C', runner, 'fetch', '-q', '--depth=1', 'origin', '+work:refs/remotes/pull/1/merge');
  work.git('-C', runner, 'checkout', '-q', '--detach', 'refs/remotes/pull/1/merge');
  fs.symlinkSync(CLI, path.join(work.bin, 'agency'));
  const env = { ...work.env, GITHUB_BASE_REF: 'main', GITHUB_WORKSPACE: runner };
  return (script) => spawnSync('/bin/sh', ['-ec', script], { cwd: runner, env, encoding: 'utf8' });
}

test('the job of docs/ci.md passes good work in a shallow clone, also with its policy', () => {
  const run = checkOut(example(SMALL));
  expect(run(`${steps['Fetch the history']}${steps.Check}`).status).toBe(0);
  expect(run(`printf %s "${policy}" > ../ci.yaml; ${steps.Check} --policy ../ci.yaml`).status).toBe(0);
});

test('a shallow clone hides nothing that the handoff leaves out', () => {
  const run = checkOut(example(SMALL).write('db/tidy.sql', 'DROP TABLE users;\n').commit().commit());
  expect(run('agency check --only danger-scan')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('shallow clone'),
  });
  expect(run(`${steps['Fetch the history']}${steps.Check}`)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^::error file=db\/tidy.sql,line=1,/m),
  });
});

test('work that the branch has archived is still judged, unless it was aborted or is on the trunk', () => {
  const work = example(MEDIUM).write('db/tidy.sql', 'DROP TABLE users;\n');
  const survey = () => work.json(['check', '--all', '--allow-empty', '--mode', 'ready', '--base', 'main']);
  expect(work.json(['archive'])).toMatchObject({ exit: 1, failures: [{ check: 'danger-scan' }] });
  expect(work.json(['archive', '--force']).status).toBe('archived');
  expect(survey()).toMatchObject({ exit: 1, folders_checked: 1 });
  work.remove('db/tidy.sql').commit();
  expect(survey()).toMatchObject({ exit: 0, folders_checked: 1 });

  work.git('branch', '-f', 'main');
  work.withExample(FAILING, { git: false }).run(['abort', '--reason', 'Not needed']);
  expect(survey()).toMatchObject({ exit: 0, status: 'skip', folders_checked: 0 });
  expect(work.json(['check', '--all']).exit).toBe(2);
});

test('proving archived work leaves the archive as it is', () => {
  const work = example('small-dev-false-claim');
  work.run(['archive', '--force']);
  const before = work.snapshot('engagement-archived');
  const { reports } = work.json(['check', '--all', '--prove', '--base', 'main']);
  expect(reports[0].checks.find(({ name }) => name === 'proofs').status).toBe('fail');
  expect(work.snapshot('engagement-archived')).toEqual(before);
});
