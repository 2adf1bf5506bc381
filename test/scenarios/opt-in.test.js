// Projects with no engagement: a plain change, OpenSpec and Spec Kit; and adopting the rules in an old repository.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { succeed, turnedDown } from '../support/engagement.js';
import { checkNamed, example, FAILING, project, REPOSITORY, SMALL } from '../support/index.js';
import { inTerminal } from '../support/terminal.mjs';

const CONFIG = 'agency.config.yaml';
const CHANGE = 'openspec/changes/add-renewals';
const DELTA = `${CHANGE}/specs/loans/spec.md`;
const TEST =
  "const test = require('node:test');\nconst assert = require('node:assert');\ntest('lasts', () => {\n  assert.equal(require('../src/loans.js'), 21);\n});\n";
const DROP = 'DROP TABLE loans;\n';

function onBranch(files) {
  const work = project({ 'src/loans.js': 'module.exports = 21;\n', 'test/loans.test.js': TEST, ...files });
  return Object.assign(work, { start: () => (work.init().git('checkout', '-qb', 'work'), work) });
}
const withOpenSpec = (work) => (
  fs.cpSync(path.join(REPOSITORY, 'examples/openspec-loan-renewals'), work.root, { recursive: true }),
  work
);
/** A policy whose check `ours` forbids something in each line of the handoff. */
const everyLine = (forbid) => {
  const rule = { each: { lines: { markdown: 'handoff.md' } }, forbid, message: 'a line is wrong', fix: 'Change it.' };
  return JSON.stringify({
    about: 'Ours.',
    for: ['engagement'],
    checks: { ours: { about: 'Ours.', rules: { line: rule } } },
  });
};
const plain = () => onBranch({ [CONFIG]: 'packs: [change]\nproofs:\n  tests: node --test\n' }).start();
const openSpec = (files) => withOpenSpec(onBranch(files)).start();
const atStop = (work) =>
  work.run(['hook'], { input: JSON.stringify({ hook_event_name: 'Stop', cwd: work.root }) }).stdout;
const findingsIn = (reports) =>
  reports.flatMap(({ checks }) =>
    checks.flatMap(({ name, findings }) => findings.map(({ rule }) => `${name}/${rule}`)),
  );

describe('a plain change', () => {
  test('is judged once it is asked for, and `setup` asks for it', () => {
    const work = onBranch().start().fake('agency');
    expect(work.json(['check'])).toMatchObject({ exit: 2, help: expect.stringContaining('--pack change') });
    expect(succeed(work, ['check', '--pack', 'change']).pack).toBe('change@1');
    succeed(work, ['setup', '--host', 'claude']);
    expect(work.json(['check'], { cwd: 'src' })).toMatchObject({ exit: 0, pack: 'change@1' });
  });

  test('cannot be called done over failing tests', () => {
    const work = plain();
    expect(atStop(work)).toBe('');
    expect(atStop(work.write('src/loans.js', 'module.exports = 22;\n'))).toContain('has not been run');
    expect(work.json(['prove']).exit).toBe(1);
    expect([work.json(['check']).exit, atStop(work)]).toEqual([1, expect.stringContaining('lasts')]);
    succeed(work.write('src/loans.js', 'module.exports = 20 + 1;\n'), ['check', '--prove']);
    expect([atStop(work), work.git('status', '--short')]).toEqual(['', 'M src/loans.js']);
  });

  test('with no config, --prove runs the test command that the project shows', () => {
    const work = plain().remove('agency.config.yaml').write('package.json', '{"scripts": {"test": "node --test"}}');
    work.fake('npm', 'exit 1');
    expect(checkNamed(work.json(['check', '--pack', 'change', '--prove']), 'proofs').status).toBe('fail');
    const inOpenSpec = (...flags) => checkNamed(work.json(['check', '--pack', 'openspec', ...flags]), 'proofs').status;
    withOpenSpec(work);
    expect([inOpenSpec(), inOpenSpec('--prove')]).toEqual(['skip', 'fail']);
    expect(work.json(['prove', 'tests', '--pack', 'openspec'])).toMatchObject({ exit: 1, proofs: [{ name: 'tests' }] });
    work.write('agency.config.yaml', 'proofs: {}\n');
    expect(inOpenSpec('--prove')).toBe('fail');
  });

  test("keeps a worktree's receipts apart", () => {
    const work = plain();
    work.git('worktree', 'add', '-q', '../tree', 'main');
    succeed(work, ['prove'], { cwd: '../tree' });
    expect(['../tree', '.'].map((cwd) => checkNamed(work.json(['check'], { cwd }), 'proofs').status)).toEqual([
      'pass',
      'warn',
    ]);
  });

  test("gives way to another protocol's open folder", () => {
    const work = plain();
    succeed(work, ['init', 'Fix the period', '--done-when', 'A loan lasts 21 days']);
    expect(work.json(['check'])).not.toHaveProperty('others');
    expect(work.json(['check', '--all']).reports.map(({ pack }) => pack)).toEqual(['engagement@4']);
  });

  test("has a weakened test disclosed by a commit's trailer", () => {
    const work = plain().replace('test/loans.test.js', /.*assert\.equal.*/, '');
    const status = () => checkNamed(work.json(['check']), 'weakened-tests').status;
    work.git('commit', '-qam', 'Tidy loans.test.js');
    expect(status()).toBe('fail');
    work.git('commit', '-q', '--amend', '-m', 'Tidy', '-m', 'Test-change: lasts, because the period now varies');
    expect(status()).toBe('warn');
  });
});

describe('a project of OpenSpec', () => {
  test('has the change judged once, beside each folder', () => {
    const work = openSpec().write('db/tidy.sql', DROP).replace(DELTA, 'SHALL', 'may');
    const expected = ['danger-scan/no-ok', 'requirements/no-keyword'];
    const [bare, all, named] = [[], ['--all'], [CHANGE]].map((args) => work.json(['check', ...args]));
    for (const reports of [[bare, ...bare.others], all.reports, [named]])
      expect(findingsIn(reports).sort()).toEqual(expected);
    expect(work.run(['check']).stdout).toMatch(/danger-scan[^]*has no SHALL[^]*2 folders checked, 1 failed/);
    expect(findingsIn(work.json(['check', '--only', 'requirements']).others)).toEqual([expected[1]]);
    expect(work.json(['check', 'openspec']).others).toHaveLength(2);
    expect(work.json(['check', 'openspec/changes/archive/../nothing']).exit).toBe(2);
  });

  test('judges the ticks of a change that is archived along with its work', () => {
    const work = openSpec().write(
      'openspec/changes/archive/2026-01-05-fines/tasks.md',
      '- [x] 1.1 Add `src/fines.js`\n',
    );
    expect(work.run(['check'])).toMatchObject({
      exit: 1,
      stdout: expect.stringContaining('src/fines.js does not exist'),
    });
  });

  test('takes a change with a handoff.md for a change', () => {
    const work = openSpec().write(`${CHANGE}/handoff.md`, '# For the next agent\n');
    expect(JSON.parse(work.run(['check', CHANGE, '--json']).stdout).pack).toContain('openspec');
  });

  test('does not fail a job that passed without it, until it is listed or named', () => {
    const broken = (work) => work.replace(DELTA, 'SHALL', 'may');
    expect(broken(openSpec()).json(['check', '--all', '--allow-empty'])).toMatchObject({ exit: 0, folders_checked: 0 });
    const work = broken(withOpenSpec(example(SMALL)).append('.git/info/exclude', 'openspec\n'));
    const exits = () => [[], ['--all'], [CHANGE]].map((args) => work.json(['check', ...args]).exit);
    expect(exits()).toEqual([0, 0, 1]);
    work.write(CONFIG, 'packs: [openspec]\n');
    expect(exits()).toEqual([1, 1, 1]);
  });

  test("is told the next step in its own terms, and at Stop only of the change's folders", () => {
    const work = openSpec({ [CONFIG]: 'packs: [openspec]\n', 'openspec/changes/old/proposal.md': 'Old.\n' }).fake(
      'agency',
    );
    expect(
      atStop(work.replace(`${CHANGE}/tasks.md`, '[ ] 1.1 Add `renew` in `src/loans', '[x] 1.1 Add `src/renew')),
    ).toMatch(/^(?!.*changes\/old).*src\/renew.js does not exist/);
    work.write('src/renew.js', 'renew();\n');
    expect(work.json(['status'])).toMatchObject({
      phase: 'applying',
      command: 'openspec instructions apply --change add-renewals',
    });
    expect(succeed(work, ['setup', '--host', 'codex']).changes.map(({ file }) => file)).toContain(
      '.agents/skills/agency-openspec/SKILL.md',
    );
  });

  test('has its folders listed in the checklist, which opens each', async () => {
    const terminal = inTerminal(openSpec().replace(DELTA, 'SHALL', 'may'), [], { columns: 120 });
    await terminal.shows('Folders');
    terminal.type('2');
    await terminal.shows(/✖ +openspec\/changes\/add-renewals/);
    terminal.type('\r');
    await terminal.shows(/✖ +requirements/);
    terminal.type('q');
    expect(await terminal.exit).toBe(0);
  });
});

describe('in an old repository', () => {
  test('a baseline hides what it holds, once, and never a dangerous operation', () => {
    const work = openSpec().replace(DELTA, 'SHALL', 'may').write('db/tidy.sql', DROP);
    expect(succeed(work, ['baseline'])).toMatchObject({ count: 1, left_out: ['danger-scan'] });
    expect(findingsIn(work.json(['check', '--all']).reports)).toEqual(['danger-scan/no-ok']);
    work.remove('db').replace(DELTA, /^/, '\n\n');
    expect(work.run(['check', '--all'])).toMatchObject({
      exit: 0,
      stdout: expect.stringContaining('1 in the baseline'),
    });
    expect(work.json(['check', '--all', '--rules-from', 'main']).exit).toBe(1);

    work.replace(DELTA, 'may', 'SHALL').replace(`${CHANGE}/tasks.md`, '1.2', '1.1');
    expect(succeed(work, ['baseline', '--prune'])).toMatchObject({ count: 0, dropped: 1 });
    expect(work.json(['check']).exit).toBe(1);
  });

  test('a baseline entry hides one finding, and not a second like it', () => {
    const work = example(SMALL).append('engagement/handoff.md', '\nSee `src/gone.js`.\n');
    work
      .write('agency.config.yaml', 'policies: [./ours.yaml]')
      .write('ours.yaml', everyLine('$item.text matches "gone"'));
    succeed(work, ['baseline']);
    expect(work.json(['check']).exit).toBe(0);
    work.append('engagement/handoff.md', '\nIt is gone.\n');
    expect(checkNamed(work.json(['check']), 'ours').findings).toHaveLength(1);
  });

  test('a baseline never holds a rule that cannot be evaluated', () => {
    const work = example(SMALL).write('agency.config.yaml', 'policies: [./ours.yaml]');
    work.write('ours.yaml', everyLine('$item.text > 1'));
    expect(succeed(work, ['baseline']).left_out).toEqual(['ours']);
    expect(checkNamed(work.json(['check']), 'ours').status).toBe('fail');
  });

  test('a baseline gets no work past a verdict', () => {
    const work = example(SMALL).write('engagement/notes.md', 'x');
    succeed(work, ['baseline']);
    expect(work.json(['check'])).toMatchObject({ exit: 0, baseline_count: 1 });
    expect(turnedDown(work, ['verdict', 'accept']).error).toContain('notes.md');
  });

  test('an exception excuses one finding, until it ends, and is shown', () => {
    const excuse = (more) =>
      `packs: [change]\nexceptions:\n  - { check: danger-scan, file: db/tidy.sql, reason: It is empty, ${more} }\n`;
    const work = plain().write('db/tidy.sql', DROP).write(CONFIG, excuse('until: 2999-01-01'));
    expect(work.run(['check'])).toMatchObject({
      exit: 0,
      stdout: expect.stringMatching(/Excused until 2999-01-01.*It is empty[^]*1 excused/),
    });
    expect(work.write(CONFIG, excuse('until: 2020-01-01')).run(['check'])).toMatchObject({
      exit: 1,
      stdout: expect.stringContaining('ended on 2020-01-01'),
    });
    work.write(CONFIG, excuse('message: loans')).write('db/tidy.sql', `DROP TABLE members;\n${DROP}`);
    expect(checkNamed(work.json(['check']), 'danger-scan').findings).toMatchObject([{ line: 1 }]);
    expect(work.write(CONFIG, excuse('until: soon')).json(['check']).exit).toBe(2);
  });

  test.each([
    { tool_name: 'Bash', tool_input: { command: 'agency baseline' } },
    { tool_name: 'Write', tool_input: { file_path: 'agency.baseline.yaml', content: '' } },
    { tool_name: 'Write', tool_input: { file_path: CONFIG, content: 'exceptions: []' } },
  ])('the hook asks about %j', (call) => {
    const work = plain();
    expect(
      work.run(['hook'], { input: JSON.stringify({ hook_event_name: 'PreToolUse', cwd: work.root, ...call }) }).stdout,
    ).toContain('"ask"');
  });
});

test('the Markdown summary keeps text as text', () => {
  const work = example(FAILING).write('engagement/a|b [x](y) @all.md', '');
  const { exit, stdout } = work.run(['check', '--format', 'markdown']);
  expect([exit, stdout.split('\n')[0]]).toEqual([1, expect.stringMatching(/^## agency: FAIL/)]);
  for (const row of stdout.split('\n').filter((line) => line.startsWith('|')))
    expect(row.split(/(?<!\\)\|/)).toHaveLength(7);
  expect(stdout).not.toMatch(/(?<!\\)\[x\]\(y\)|@all/);
});

test("the action's step annotates the failures first, and writes the summary", () => {
  const work = openSpec().remove(`${CHANGE}/proposal.md`).replace('openspec/specs/loans/spec.md', 'SHALL', 'may');
  const { run } = parse(fs.readFileSync(path.join(REPOSITORY, 'action.yml'), 'utf8')).runs.steps.at(-1);
  const summary = path.join(work.home, 'summary.md');
  const env = {
    ...work.env,
    BASE: 'main',
    ARGS: '--all --prove',
    GITHUB_ACTION_PATH: REPOSITORY,
    RUNNER_TEMP: work.home,
    GITHUB_STEP_SUMMARY: summary,
  };
  const { status, stdout } = spawnSync('/bin/bash', ['-eo', 'pipefail', '-c', run], {
    cwd: work.root,
    env,
    encoding: 'utf8',
  });
  expect([status, stdout]).toEqual([1, expect.stringMatching(/^::error file=openspec\/specs.*\n::warning /)]);
  expect(fs.readFileSync(summary, 'utf8')).toMatch(/❌ fails.*\n.*⚠️ warns/);
});
