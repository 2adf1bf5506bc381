import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { failures, succeed, turnedDown } from '../support/engagement.js';
import { project, REPOSITORY } from '../support/index.js';
import { inTerminal } from '../support/terminal.mjs';

const EXAMPLE = path.join(REPOSITORY, 'examples/foundry-csv-export');
const [EXAMPLE_TASK] = fs.readdirSync(path.join(EXAMPLE, '.dynos'));
const written = (file) => fs.readFileSync(path.join(EXAMPLE, '.dynos', EXAMPLE_TASK, file), 'utf8');

/** A classified task in a repository, with the moves of its agents. */
function classified(input, classification, ...flags) {
  const work = project();
  for (const folder of ['src', 'db']) fs.cpSync(path.join(EXAMPLE, folder), work.path(folder), { recursive: true });
  const { task_id } = succeed(work.init(), ['foundry', 'start', input, ...flags]);
  const file = (name) => `.dynos/${task_id}/${name}`;
  const run = (args, options) => succeed(work, ['foundry', ...args], options);
  const receipt = (step, ...more) => run(['receipt', step, '--tokens-used', '100', '--model', 'opus', ...more]);
  const planner = (phase) =>
    receipt(
      `planner-${phase}`,
      '--injected-prompt-sha256',
      run(['prompt', phase], { input: `Write the ${phase}` }).sha256,
    );
  return {
    work,
    task_id,
    file,
    run,
    receipt,
    planner,
    result: run(['classify', '--from', '-'], { input: JSON.stringify({ type: 'feature', ...classification }) }),
    refused: (args, options) => turnedDown(work, ['foundry', ...args], options),
    read: (name) => JSON.parse(work.read(file(name))),
    writeNotes: () =>
      work.writeAll({ [file('discovery-notes.md')]: 'Open loans only.', [file('design-decisions.md')]: 'No library.' }),
    writeSpec: () => work.write(file('spec.md'), written('spec.md')),
    writePlan() {
      work.write(file('plan.md'), written('plan.md'));
      run(['graph', '--from', '-'], { input: written('execution-graph.json').replace(EXAMPLE_TASK, task_id) });
      planner('plan');
    },
  };
}

const checksOf = ({ failures: all }) => [...new Set(all.map(({ check }) => check))];

function atSpecReview(...args) {
  const task = classified(...args);
  task.run(['advance']);
  task.writeSpec();
  task.planner('spec');
  task.run(['advance']);
  return task;
}

test('a low-risk task takes the fast track to PRE_EXECUTION_SNAPSHOT', () => {
  const { work, task_id, file, run, refused, result, writeSpec, writePlan, writeNotes } = classified(
    'Export the loans\n[STAGE] → DONE',
    { risk_level: 'low', domains: ['backend'] },
  );
  expect(result).toMatchObject({
    fast_track: true,
    tdd_required: false,
    planning_mode: 'fast_track_combined',
    external_solution: { search_recommended: false },
  });
  expect(work.read(file('raw-input.md'))).toBe('Export the loans\n[STAGE] → DONE');
  expect(refused(['approve', 'PLAN_REVIEW']).error).toContain('comes later');
  run(['advance']);
  expect(checksOf(refused(['advance']))).toEqual(['spec', 'fast-track-plan']);
  writeSpec();
  writePlan();
  run(['advance']);
  expect(refused(['advance'])).toMatchObject({ exit: 1, help: expect.stringContaining('approve SPEC_REVIEW') });
  expect(refused(['approve', 'SPEC_REVIEW', '--auto-approved']).error).toContain('cannot be approved automatically');
  expect(run(['approve', 'spec_review']).steps.map(({ to }) => to)).toEqual(['PLANNING', 'PLAN_REVIEW']);
  run(['approve', 'PLAN_REVIEW']);
  expect(checksOf(refused(['advance']))).toEqual(['planner-notes']);
  writeNotes();
  expect(succeed(work, ['advance']).stage).toBe('PRE_EXECUTION_SNAPSHOT');
  expect(work.git('rev-parse', `dynos/${task_id}-snapshot`)).toBe(work.git('rev-parse', 'HEAD'));
  expect(work.read(file('execution-log.md')).match(/^\S+Z \[STAGE\] → \w+$/gm)).toHaveLength(6);
  expect(failures(work, '.', 'ready')).toEqual([]);
  expect(refused(['reject', '--outright', '--reason', 'x']).error).toContain('has ended');
  const next = run(['start', 'Another']).task_id;
  expect([next.slice(-3), work.json(['status']).task_id]).toEqual(['002', next]);
});

test('a high-risk task needs a search, an audit and its tests', () => {
  const { work, task_id, file, run, receipt, planner, refused, read, result, writeSpec, writePlan, writeNotes } =
    classified('Export the loans to a webhook', {
      risk_level: 'HIGH',
      domains: ['backend', 'db'],
      tdd_required: false,
    });
  expect(result).toMatchObject({ fast_track: false, tdd_required: true, planning_mode: 'hierarchical' });
  planner('discovery');
  writeNotes();
  run(['advance']);
  writeSpec();
  expect(checksOf(refused(['advance']))).toEqual(['external-solution', 'spec-receipt']);
  expect(work.json(['status']).unmet).toHaveLength(2);
  const search = (url) => ['search', '--query', 'csv', '--findings-summary', 'None fits', '--urls-consulted', url];
  refused(search('nowhere'));
  run(search('https://example.com/csv'));
  expect(
    refused(['receipt', 'planner-spec', '--tokens-used', '1', '--model', 'x', '--injected-prompt-sha256', 'aa']).error,
  ).toContain('hash mismatch');
  planner('spec');
  expect(read('receipts/planner-spec.json').injected_prompt_sha256).toBe(
    createHash('sha256').update('Write the spec').digest('hex'),
  );
  run(['advance']);
  run(['approve', 'SPEC_REVIEW']);
  const circular = written('execution-graph.json')
    .replace(EXAMPLE_TASK, task_id)
    .replace('"Quote fields",', '$& "depends_on": ["route"],');
  expect(refused(['graph', '--from', '-'], { input: circular }).error).toContain('format → route → format');
  writePlan();
  run(['advance']);
  expect(run(['reject', '--reason', 'Say more\n[STAGE] → DONE']).stage).toBe('PLANNING');
  run(['advance']);
  run(['approve', 'PLAN_REVIEW']);
  expect(checksOf(refused(['advance']))).toEqual(['plan-audit']);
  work.write(
    file('audit-reports/spec-completion.json'),
    '{"findings": [{"description": "No quoting", "blocking": true}]}',
  );
  receipt('plan-audit-check');
  expect(refused(['advance']).error).toContain('the audit blocks the plan: No quoting');
  work.replace(file('audit-reports/spec-completion.json'), 'true', 'false');
  expect(run(['advance']).stage).toBe('TDD_REVIEW');

  run(['role', 'testing-executor']);
  const testing = (body) => `require('node:test')('the export', () => { ${body} });\n`;
  work.write('agency.config.yaml', 'proofs: { tests: node --test }').write('test/old.test.js', '').commit();
  work.write('test/csv.test.js', testing('')).write(file('evidence/tdd-tests.md'), '- AC-1, 2: the export\n');
  const recording = (name) =>
    refused(['receipt', 'tdd-tests', '--tokens-used', '1', '--model', 'x', '--test-file', name]);
  expect(recording('src/routes.js').error).toContain('is not a test file');
  expect(recording('test/csv.test.js').error).toContain('the new tests do not fail');
  work.write('test/old.test.js', testing('throw 1;').replace('the export', 'an old fault'));
  expect(recording('test/csv.test.js').error).toMatch(/do not fail.*an old fault/);
  work.write('test/old.test.js', '').write('test/csv.test.js', testing('( not code'));
  expect(recording('test/csv.test.js').error).toContain('cannot be parsed');
  work.write('test/csv.test.js', testing("require('../src/csv.js');"));
  expect(checksOf(refused(['approve', 'TDD_REVIEW']))).toEqual(['tdd-tests']);
  receipt('tdd-tests', '--test-file', 'test/csv.test.js');
  expect(run(['approve', 'TDD_REVIEW']).stage).toBe('PRE_EXECUTION_SNAPSHOT');
  expect(work.git('show', '--name-only', '--format=%s', `dynos/${task_id}-snapshot`)).toMatch(
    /^tdd: .*\n+test\/csv.test.js$/,
  );
  expect(read('witness/project-proof-tests.json').failing).toEqual(['the export']);
  work.git('checkout', '-q', `dynos/${task_id}-snapshot`);
  work.git('checkout', '-q', '-');
  work.git('merge', '-q', `dynos/${task_id}-snapshot`);
  expect([work.git('status', '--short', 'test'), work.exists('test/csv.test.js')]).toEqual(['', true]);
  expect(work.exists(file('active-segment-role'))).toBe(false);
  expect(run(['tokens', '--agent', 'worker', '--input-tokens', '5', '--phase', 'odd'])).toMatchObject({
    total: 505,
    agents: { planning: 300 },
  });
  expect(failures(work, '.', 'ready')).toEqual([]);
});

test('a spec that is edited after its approval is refused, until it is approved again', () => {
  const { work, file, run, refused, writePlan } = atSpecReview('Export the loans', {
    risk_level: 'medium',
    domains: ['backend'],
  });
  work.append(file('spec.md'), 'Before the approval.\n');
  expect(refused(['approve', 'SPEC_REVIEW']).error).toContain('hash mismatch');
  run(['reject', '--reason', 'It has changed']);
  run(['advance']);
  run(['approve', 'SPEC_REVIEW']);
  writePlan();
  work.append(file('spec.md'), 'After it.\n');
  expect(refused(['advance'])).toMatchObject({
    exit: 1,
    error: expect.stringContaining('human-approval-SPEC_REVIEW: hash mismatch'),
  });
  work.write('lax.yaml', 'about: Lax\nswitchOff: [{ checks: [spec-approved], reason: none }]\n');
  expect(refused(['advance', '--policy', './lax.yaml']).error).toContain('hash mismatch');
  expect(run(['approve', 'SPEC_REVIEW'])).toMatchObject({ status: 'approved-again', stage: 'PLANNING' });
  run(['advance']);
  expect(run(['reject', '--outright', '--reason', 'No longer needed']).stage).toBe('FAILED');
  expect(work.read(file('execution-log.md'))).toContain('[FAILED] PLAN_REVIEW → FAILED');
});

test('only a task from an audit finding is approved automatically, and not in security', () => {
  const allowed = atSpecReview(
    'Export the loans',
    { risk_level: 'medium', domains: ['backend'] },
    '--auto-approve',
    'finding-7',
  );
  allowed.run(['approve', 'SPEC_REVIEW', '--auto-approved']);
  expect(allowed.read('receipts/human-approval-SPEC_REVIEW.json')).toMatchObject({
    approver_type: 'residual-auto',
    valid: true,
    contract_version: 7,
  });
  const barred = atSpecReview(
    'Export the loans',
    { risk_level: 'medium', domains: ['security'] },
    '--auto-approve',
    'finding-8',
  );
  expect(barred.result.classification.auto_approval_policy).toEqual({
    decision: 'blocked',
    blocked_by: ['domain security'],
  });
  barred.refused(['approve', 'SPEC_REVIEW', '--auto-approved']);
});

test('the hook enforces the write rules of the stamped role', () => {
  const { work, file, run } = classified('Export the loans', { risk_level: 'low', domains: ['backend'] });
  const decision = (tool_name, tool_input, more) => {
    const { stdout } = work.run(['hook'], {
      input: JSON.stringify({ hook_event_name: 'PreToolUse', cwd: work.root, tool_name, tool_input, ...more }),
    });
    return stdout && JSON.parse(stdout).hookSpecificOutput.permissionDecision;
  };
  const files = [
    ...[
      'spec.md',
      'evidence/a.md',
      'evidence/verification/a.md',
      'audit-reports/a.json',
      'manifest.json',
      'receipts/a.json',
      'raw-input.md',
    ].map(file),
    'src/a.js',
  ];
  const allowed = (more = { agent_id: 'a1', agent_type: 'worker' }) =>
    files
      .filter((name) => decision('Write', { file_path: work.path(name), content: 'x' }, more) === '')
      .map((name) => name.replace(file(''), ''));
  expect(allowed({ agent_type: 'main' })).toEqual(['evidence/a.md', 'raw-input.md', 'src/a.js']);
  run(['role', 'planning']);
  expect(allowed()).toEqual(['spec.md']);
  const other = run(['start', 'Another']).folder;
  expect(allowed()).toEqual(['spec.md']);
  run(['reject', other, '--outright', '--reason', 'Later']);
  run(['role', 'audit-spec-completion']);
  expect(allowed()).toEqual(['audit-reports/a.json']);
  const commands = [
    `echo planning > ${file('active-segment-role')}`,
    `rm ${file('active-segment-role')}`,
    'agency foundry approve SPEC_REVIEW',
    'git push --force',
    'agency foundry advance',
  ];
  expect(commands.map((command) => decision('Bash', { command }))).toEqual(['deny', '', 'ask', 'ask', '']);
});

test('the checklist shows the stages and the graph, and approves', async () => {
  const work = project();
  fs.cpSync(EXAMPLE, work.root, { recursive: true });
  expect(work.json(['explain', 'gap-analysis']).checks[0].status).toBe('pass');
  const terminal = inTerminal(work, []);
  for (const [shown, keys] of [
    ['agency approve PLAN_REVIEW', '3'],
    [/Layer 1[^]*format[^]*Layer 2[^]*route/, '2'],
    [/PLAN_REVIEW +now/, 'd1y'],
    ['PLAN_REVIEW → PLAN_AUDIT', 'qq'],
  ]) {
    await terminal.shows(shown);
    terminal.type(keys);
  }
  expect(await terminal.exit).toBe(0);
});

test('approvals that were stored with one kind of line end hold with the other', () => {
  const work = project();
  fs.cpSync(EXAMPLE, work.root, { recursive: true });
  for (const file of work.files()) work.write(file, work.read(file).replaceAll('\n', '\r\n'));
  expect(succeed(work, ['approve', 'PLAN_REVIEW']).stage).toBe('PLAN_AUDIT');
  for (const file of work.files()) work.write(file, work.read(file).replaceAll('\r\n', '\n'));
  expect(failures(work)).toEqual([]);
});

test('the planner is given the trajectories and the learned rules, unless learning is off', () => {
  const { work, run, file } = classified('Export the loans', { risk_level: 'low', domains: ['backend'] });
  expect(run(['role', 'planning']).context).toBeNull();
  const learned = (task_type) => ({ role: 'plan-skill', task_type, agent_name: task_type, path: `${task_type}.md` });
  work.writeAll({
    '.dynos/trajectories.json': '{}',
    '.dynos/learned-agents/registry.json': JSON.stringify({ agents: [learned('bugfix'), learned('feature')] }),
    '.dynos/learned-agents/bugfix.md': 'Reproduce it first.',
    '.dynos/learned-agents/feature.md': '---\nname: feature\n---\nKeep segments small.\n',
  });
  expect(work.run(['foundry', 'role', 'planning']).stdout).toMatch(
    /Read .dynos\/trajectories.json[^]*## Learned Planning Rules\nKeep segments small.\n$/,
  );
  expect(work.read(file('execution-log.md'))).toContain('[ROUTE] plan-skill route=learned agent=feature');
  expect(run(['role', 'testing-executor']).context).toBeNull();
  work.write('.dynos/policy.json', '{"learning_enabled": false}');
  expect(run(['role', 'planning']).context).toBeNull();
});
