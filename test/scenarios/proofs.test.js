import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { isAlive } from '../support/agents.js';
import { handOff, succeed, turnedDown, validate, VERDICTS } from '../support/engagement.js';
import { checkNamed, CLI, project } from '../support/index.js';
import { inTerminal } from '../support/terminal.mjs';

const CODE = 'src/retry.js';
const TESTS = 'test/retry.test.js';
const RECEIPT = 'engagement/validation-outputs/witness/proof-tests.json';
const delay = (seconds) => `export const delay = ${seconds};\n`;
const testOf = (name, condition) =>
  `import assert from 'node:assert';\nimport { test } from 'node:test';\nimport { delay } from '../src/retry.js';\n\ntest('${name}', () => {\n  assert.ok(${condition});\n});\n`;
const INIT = ['init', 'Fix the retry delay', '--name', 'retry', '--done-when', 'The third retry waits 4 s'];

const repository = (files) =>
  project({ 'package.json': '{ "type": "module" }\n', '.gitignore': 'out/\n', [CODE]: delay(1), ...files }).init();

/** Work that is right, with a test that shows it. */
function withProofs(...proofs) {
  const work = repository();
  succeed(work, [
    ...INIT,
    '--size',
    'S',
    ...(proofs.length > 0 ? proofs : ['tests=node --test']).flatMap((proof) => ['--proof', proof]),
  ]);
  return work.write(CODE, delay(4)).write(TESTS, testOf('waits 4 s', 'delay === 4'));
}

function submitted(work) {
  validate(work);
  handOff(work);
  return work;
}

const proofsOf = (work, ...flags) => checkNamed(work.json(['check', '--only', 'proofs', ...flags]), 'proofs');
const hook = (work, payload) => work.run(['hook'], { input: JSON.stringify({ cwd: work.root, ...payload }) }).stdout;

test.each([
  [{ 'package.json': '{ "scripts": { "test": "vitest" } }' }, 'npm test'],
  [{ 'package.json': '{ "scripts": { "test": "vitest" } }', 'pnpm-lock.yaml': '' }, 'pnpm test'],
  [{ 'tests/test_retry.py': 'def test_waits(): pass\n' }, 'pytest'],
  [{ 'go.mod': 'module retry\n' }, 'go test ./...'],
  [{ Makefile: 'test:\n\t./run\n' }, 'make test'],
])('init finds the test command in %j, and says so', (files, command) => {
  const work = repository(files);
  expect(work.run(INIT).stdout).toContain(command);
  expect(work.read('engagement/criteria.md')).toContain(`tests: ${command}`);
  succeed(work.remove('engagement'), [...INIT, '--no-proof']);
  expect(proofsOf(work).status).toBe('skip');
});

describe('a receipt', () => {
  test('holds for the content that it saw, and `check` runs nothing', () => {
    const work = withProofs();
    expect(proofsOf(work)).toMatchObject({ status: 'warn', findings: [{ rule: 'not-run' }] });
    expect(succeed(work, ['prove']).proofs).toMatchObject([{ exit_code: 0, counts: { passed: 1, failed: 0 } }]);

    work.commit().write(CODE, delay(4)).write('out/log.txt', 'ignored').append('engagement/validation-log.md', '\n');
    expect(proofsOf(work).status).toBe('pass');
    work.git('clone', '-q', '.', '../clone');
    expect(proofsOf(work, '../clone').status).toBe('pass');

    work.write(CODE, delay(5));
    expect(proofsOf(work)).toMatchObject({ status: 'warn', findings: [{ rule: 'stale' }] });
    expect(proofsOf(work, '--policy', 'witnessed').status).toBe('fail');
    expect(work.run(['prove'])).toMatchObject({ exit: 1, stdout: expect.stringContaining('fails: waits 4 s') });
    expect(proofsOf(work)).toMatchObject({ status: 'fail', findings: [{ rule: 'failed' }] });
  });

  test('that was forged stops neither `check --prove` nor `verdict accept`', () => {
    const work = submitted(withProofs().write(CODE, delay(5)));
    const forge = () => work.replace(RECEIPT, '"status": "fail"', '"status": "pass"');
    work.run(['prove']);
    expect(proofsOf(forge(), '--prove').status).toBe('fail');
    expect(forge().json(['verdict', 'accept'])).toMatchObject({ exit: 1, error: expect.stringContaining('waits 4 s') });
    expect(work.exists(VERDICTS)).toBe(false);
  });

  test('hides secrets, and tells of files that the proof edited', () => {
    const work = withProofs('tests=echo "$API_TOKEN"; echo // >> src/retry.js');
    const { proofs } = succeed(work, ['prove'], { env: { API_TOKEN: 'correct-horse-battery' } });
    expect(proofs).toMatchObject([{ edited: [CODE], output: [expect.any(String)] }]);
    expect(work.read(RECEIPT)).not.toContain('correct-horse');
  });

  test('is out of the reach of a write, and what is unproven is handed back at Stop', () => {
    const work = submitted(withProofs());
    const write = { tool_name: 'Write', tool_input: { file_path: work.path(RECEIPT), content: '{}' } };
    const redirect = { tool_name: 'Bash', tool_input: { command: `echo {} > ${RECEIPT}` } };
    for (const call of [write, redirect])
      expect(hook(work, { hook_event_name: 'PreToolUse', ...call })).toContain('"deny"');
    expect(hook(work, { hook_event_name: 'Stop' })).toMatch(/"block".*agency prove/);
    succeed(work, ['prove']);
    expect(hook(work, { hook_event_name: 'Stop' })).not.toContain('agency prove');
  });

  test("goes to git's own directory where there is no engagement", () => {
    const work = repository({
      'agency.config.yaml': 'proofs:\n  tests: node --test\n',
      [TESTS]: testOf('waits', 'delay'),
    });
    expect(succeed(work, ['prove']).receipts).toBe(work.path('.git/agency/witness'));
    expect(work.git('status', '--short')).toBe('');
  });
});

test.each([
  ['a failure that the command swallows', 'node --test || true', 'although it exited with 0'],
  ['a filter that leaves no test', 'node --test --test-name-pattern=nothing', 'no test passed'],
  ['a crash that the command swallows', 'node --no-such-flag || true', '`|| true` hides its exit code'],
  ['a program that is missing', 'no-such-runner', 'it exited with 127'],
])('%s fails the proof', (_name, command, said) => {
  const { exit, proofs } = withProofs(`tests=${command}`).write(CODE, delay(5)).json(['prove']);
  expect([exit, proofs[0].summary]).toEqual([1, expect.stringContaining(said)]);
});

test('a report counts only if the run wrote it', () => {
  const work = repository({ [TESTS]: testOf('waits', 'delay'), 'out/keep': '' });
  const declare = (run) =>
    work.write('agency.config.yaml', `proofs:\n  tests: { run: ${run}, report: out/junit.xml }\n`);
  declare('node --test --test-reporter=junit --test-reporter-destination=out/junit.xml');
  expect(succeed(work, ['prove']).proofs[0].counts).toMatchObject({ format: 'JUnit XML', passed: 1 });
  expect(declare('node --version').json(['prove']).proofs[0].summary).toContain('wrote no readable report');
});

test('a dangerous proof runs only with the OK for that very command', () => {
  const command = 'psql -c "DROP TABLE loans"';
  const work = withProofs(`tests=${command}`).fake('psql');
  expect(turnedDown(work, ['prove']).help).toContain('agency danger-ok sql-drop-table --command');
  expect(work.calls()).toEqual([]);
  succeed(work, ['danger-ok', 'sql-drop-table', '--command', command, '--backup', 'loans.dump']);
  succeed(work, ['prove']);
  turnedDown(work.replace('engagement/criteria.md', 'loans', 'users'), ['prove']);
  expect(work.calls()).toHaveLength(1);
});

describe('no process is left', () => {
  // The grandchild leads a group of its own.
  const HANG = `const { pid } = require('child_process').spawn('node', ['-e', 'setInterval(() => {}, 1e3)'], { detached: true });
require('fs').writeFileSync(process.env.HOME + '/pids', JSON.stringify([process.pid, pid]));`;
  const hanging = (timeout) =>
    repository({
      'hang.cjs': HANG,
      'agency.config.yaml': `proofs:\n  tests: { run: node hang.cjs, timeout: ${timeout} }\n`,
    });
  const pidsOf = (work) => JSON.parse(fs.readFileSync(path.join(work.home, 'pids'), 'utf8'));
  const allEnd = (pids) => vi.waitFor(() => expect(pids.filter(isAlive)).toEqual([]), 10_000);

  test('after the time limit', async () => {
    const work = hanging(3);
    expect(work.json(['prove'])).toMatchObject({
      exit: 1,
      proofs: [{ summary: 'it was ended at its timeout of 3 s' }],
    });
    await allEnd(pidsOf(work));
  });

  test.each(['SIGINT', 'SIGTERM', 'SIGHUP'])('after %s', async (signal) => {
    const work = hanging(600);
    const child = spawn(process.execPath, [CLI, 'prove'], { cwd: work.root, env: work.env, stdio: 'ignore' });
    const pids = await vi.waitFor(() => pidsOf(work), 30_000);
    child.kill(signal);
    expect(await once(child, 'exit')).toEqual([null, signal]);
    await allEnd(pids);
    expect(work.exists('.git/agency')).toBe(false);
  });
});

test('--fails-before wants a test that fails on the base, and leaves the work tree alone', () => {
  const work = withProofs();
  work.append('.git/info/exclude', 'node_modules\n').write('node_modules/four/index.js', 'module.exports = 4;\n');
  work.write(TESTS, `import four from 'four';\n${testOf('waits 4 s', 'delay === four')}`);
  const before = [work.snapshot('src'), work.snapshot('test'), work.snapshot('.git')];
  expect(succeed(work, ['prove', '--fails-before']).fails_before.runs).toMatchObject([{ failing: ['waits 4 s'] }]);
  expect([work.snapshot('src'), work.snapshot('test'), work.snapshot('.git')]).toEqual(before);

  const summary = () => work.json(['prove', '--fails-before']).fails_before;
  work.write(TESTS, testOf('waits', 'delay > 0'));
  expect(summary()).toMatchObject({ status: 'fail', summary: expect.stringContaining('do not test it') });
});

test('--rules-from does not let a change relax its own gate', () => {
  const work = repository({
    'agency.config.yaml': 'proofs:\n  tests: node --test\n',
    [TESTS]: testOf('waits', 'delay === 1'),
  });
  succeed(work, INIT);
  work.write(CODE, delay(5)).write('agency.config.yaml', 'proofs:\n  tests: node --version\n');
  expect(proofsOf(work, '--prove').status).toBe('pass');
  expect(proofsOf(work, '--prove', '--rules-from', 'main').status).toBe('fail');
  expect(work.json(['check', '--rules-from', 'nowhere']).exit).toBe(2);
});

test('a criterion is shown as proven by its own proof, and as cited by a file', () => {
  const work = repository();
  succeed(work, [...INIT, '--done-when', 'No retry waits over 30 s', '--size', 'S', '--proof', 'crit-1=node --test']);
  submitted(work.write(CODE, delay(4)).write(TESTS, testOf('waits 4 s', 'delay === 4')));
  succeed(work, ['prove']);
  handOff(work);
  expect(work.read('engagement/handoff.md')).toContain('crit-1: proven');
  succeed(work, ['verdict', 'accept']);
  for (const text of [work.read(VERDICTS), work.run(['status']).stdout]) expect(text).toMatch(/proven[^]*cited/);
});

test('the checklist runs the proofs on a key', async () => {
  const terminal = inTerminal(withProofs(), [], { rows: 60 });
  await terminal.shows(/▲ +proofs/);
  terminal.type('p');
  await terminal.shows('Run it?');
  terminal.type('y');
  await terminal.shows('1 passed');
  terminal.type('\x1b');
  await terminal.shows(/✔ +proofs/);
  terminal.kill('SIGTERM');
  expect(await terminal.exit).toBe(143);
});

test('--fails-before does not take a base that cannot be loaded for a test that fails', () => {
  const work = repository({ [TESTS]: `import '../out/built.js';\n${testOf('waits', 'delay')}`, 'out/built.js': '' });
  succeed(work, [...INIT, '--proof', 'tests=node --test']);
  const before = () => work.json(['prove', '--fails-before']).fails_before;
  work.append(TESTS, "test('nothing new', () => assert.equal(delay, 1));\n");
  expect(before()).toMatchObject({ status: 'fail', summary: expect.stringContaining('a reason other than') });

  work
    .write(TESTS, testOf('waits', 'delay'))
    .commit()
    .replace('engagement/criteria.md', /base: .*/, 'base: HEAD');
  work.write('src/limit.js', '').write(TESTS, `import '../src/limit.js';\n${testOf('waits', 'delay')}`);
  expect(before().status).toBe('pass');
});
