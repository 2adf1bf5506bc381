import { expect, test } from 'vitest';
import { agentCalls, fakeAgents } from '../support/agents.js';
import { failures, succeed, turnedDown } from '../support/engagement.js';
import { doTask } from '../support/fake-task.cjs';
import { project } from '../support/index.js';
import { session } from '../support/team.js';
import { inTerminal } from '../support/terminal.mjs';

const kindsOf = ({ paused_for }) => paused_for.map(({ kind }) => kind);

test.each([
  ['spec-only', 6],
  ['lite-plan', 1],
  ['impl-only', 4],
  ['fe-only', 3],
  ['fullstack', 6],
  ['full-lifecycle', 10],
  ['full-lifecycle-fe', 12],
])('%s runs its %i tasks to the report', (mode, count) => {
  const { work, team, state, worked } = session(mode);
  if (mode.startsWith('full-lifecycle')) {
    expect(team('run')).toMatchObject({
      exit: 0,
      status: 'paused',
      tasks_completed: 6,
      paused_for: [{ kind: 'checkpoint' }],
    });
    expect(team('run').tasks_completed).toBe(6);
    expect(team('resume').ready).toEqual(['PLAN-001']);
  }
  expect(team('run')).toMatchObject({ exit: 0, status: 'completed', tasks_completed: count });
  expect(worked()).toHaveLength(count);
  for (const { id, blocked_by } of state().pipeline)
    for (const before of blocked_by) expect(worked().indexOf(before)).toBeLessThan(worked().indexOf(id));
  const report = team('report');
  expect(report).toMatchObject({ exit: 0, checks: { failing: [] }, tokens_used: 100 * agentCalls(work).length });
  expect(report.deliverables.filter(({ exists }) => exists).length).toBeGreaterThanOrEqual(count);
  expect(failures(work, '.', 'ready')).toEqual([]);
});

test('the writer gets its documents, discussion, template and analyses, with a fallback between programs', () => {
  const { work, team, file } = session('spec-only', { 'analysis-gemini': 'ERROR' });
  team('run');
  expect(work.read(file('analysis/DRAFT-001-product.md'))).toBe('An analysis by codex\n');
  expect(work.read(file('analysis/DRAFT-001-user.md'))).toBe('An analysis by claude\n');
  const calls = agentCalls(work)
    .filter(({ pass }) => pass === 'DRAFT-003')
    .slice(0, -1);
  expect(calls.at(-2).prompt).toContain('DRAFT-003-design.md');
  expect(calls.at(-1).prompt).toMatch(
    /discovery-context.json[^]*product-brief.md[^]*requirements\/_index.md[^]*DISCUSS-003-discussion.md[^]*DRAFT-003-critique.md[^]*## Alternatives Considered/,
  );
});

test('blocked discussions are routed by severity, with one revision at most', () => {
  const high = { blocked: 'HIGH' };
  const { work, team, file, worked } = session('spec-only', {
    'writer DRAFT-001': { blocked: 'MEDIUM' },
    'writer DRAFT-002': high,
    'writer DRAFT-002-R1': high,
    'reviewer QUALITY-001': high,
  });
  expect(team('run')).toMatchObject({ exit: 1, paused_for: [{ kind: 'revision-blocked', task: 'DRAFT-002-R1' }] });
  expect(work.read(file('wisdom/issues.md'))).toContain('DRAFT-001 - Consensus Warning');
  expect(turnedDown(work, ['team', 'revise', '--reason', 'Again']).error).toContain('cannot be revised again');
  team('approve');
  expect(kindsOf(team('run'))).toEqual(['sign-off']);
  expect(team('reject', '--reason', 'Score it again').ready).toEqual(['QUALITY-001-R1']);
  expect(team('run').status).toBe('completed');
  expect(worked().join(' ')).toBe(
    'RESEARCH-001 DRAFT-001 DRAFT-002 DRAFT-002-R1 DRAFT-003 DRAFT-004 QUALITY-001 QUALITY-001-R1',
  );
});

test('the QA loop ends after two fixes, and an extension follows it', () => {
  const { work, team, worked } = session('fullstack', { 'fe-qa': { qa: 'NEEDS_FIX' } }, '--sequential');
  expect(turnedDown(work, ['team', 'extend', 'More']).error).toContain('Only a completed');
  team('run');
  expect(worked().slice(4).join(' ')).toBe('QA-FE-001 DEV-FE-002 QA-FE-002 DEV-FE-003 QA-FE-003 REVIEW-001');
  expect(team('report')).toMatchObject({ exit: 1, checks: { failing: ['outcomes'] } });
  expect(team('extend', 'Mend the contrast', '--mode', 'fe-only').ready).toEqual(['PLAN-002']);
  expect(fakeAgents(work).json(['team', 'run'])).toMatchObject({ status: 'completed', tasks_total: 13 });
  expect(team('report').exit).toBe(0);
});

test('crashes and false claims get three retries, and time-outs and malformed replies need the user', () => {
  const { work, team, file, worked } = session('impl-only', {
    planner: ['ERROR', { idle: true }, { status: 'failed' }, 'ERROR', {}],
    executor: ['HANG', { status: 'partial' }],
    tester: 'All good!',
  });
  work.write(file('qa/TEST-001.md'), 'Result: PASS');
  work.write('agency.config.yaml', 'agents: { executor: { seconds: 4 }, peer-opus: { model: opus } }');
  expect(kindsOf(team('run'))).toEqual(['retries']);
  expect(worked()).toHaveLength(4);
  expect(agentCalls(work)[2].prompt).toContain('plan/PLAN-001.md, which does not exist');
  team('resume');
  expect(team('run').paused_for.map(({ kind, task }) => `${kind} ${task}`)).toEqual([
    'partial IMPL-001',
    'partial TEST-001',
  ]);
  expect(agentCalls(work)[6].prompt).toContain('The time for IMPL-001 is up');
  expect(team('resume').status).toBe('completed');
});

test('an orchestrator drives it with next and complete', async () => {
  const { work, team, file, state } = session('full-lifecycle');
  const complete = ({ task, prompt }, step) =>
    work.json(['team', 'complete', task], { input: doTask(task, prompt, step, work.root) });
  const [research] = team('next').spawn;
  expect(team('next')).toMatchObject({ spawn: [], running: ['RESEARCH-001'] });
  expect(turnedDown(work, ['team', 'complete', 'DRAFT-001'], { input: 'x' }).error).toContain('is pending');
  expect(complete(research, { idle: true })).toMatchObject({
    exit: 1,
    error: expect.stringContaining('discovery-context.json is absent'),
  });
  const backdate = (key) =>
    work.replace(file('team-session.json'), new RegExp(`("RESEARCH-001"[^]*?"${key}": ")\\d+`), '$12020');
  expect(backdate('started_at').json(['team', 'next']).converge).toMatchObject([{ task: 'RESEARCH-001' }]);
  expect(backdate('convergence_requested_at').json(['team', 'next']).spawn[0].prompt).toContain('it timed out');
  complete(research);
  expect(work.json(['status']).lists).toMatchObject({
    'Pipeline (V done, >>> running, o pending, X failed)': [
      expect.stringContaining('Spec: [V RESEARCH-001(+D1)] → [o DRAFT-001(+D2)]'),
      expect.stringContaining('[o TEST-001] | [o REVIEW-001]'),
    ],
  });
  while (state().status === 'active') for (const task of team('next').spawn) expect(complete(task).exit).toBe(0);

  const terminal = inTerminal(work, []);
  for (const [shown, keys] of [
    ['agency team resume', '2'],
    [/RESEARCH-001 +analyst +completed/, 'd1y'],
    ['Ready: PLAN-001', 'qq'],
  ]) {
    await terminal.shows(shown);
    terminal.type(keys);
  }
  await terminal.exit;
  expect(agentCalls(work)).toEqual([]);
});

test.each([
  ['Build the guide and format the rest', 'impl-only', {}, 'impl-only'],
  ['Add two settings pages', 'impl-only', {}, 'fe-only'],
  ['A form over the REST API', 'impl-only', {}, 'fullstack'],
  ['添加UI组件', 'full-lifecycle', {}, 'full-lifecycle-fe'],
  ['A new UI', 'spec-only', {}, 'spec-only'],
  ['Loan reminders', 'full-lifecycle', { 'package.json': '{"dependencies":{"react":"19"}}' }, 'full-lifecycle-fe'],
  ['A queue worker', 'full-lifecycle', { 'src/App.tsx': '' }, 'full-lifecycle'],
])('"%s" in %s', (scope, mode, files, expected) => {
  expect(
    succeed(project({ 'spec.md': '', ...files }), ['team', 'start', scope, '--mode', mode, '--spec', 'spec.md']).mode,
  ).toBe(expected);
});

test('start names what is missing, finds a run to resume, and takes any alphabet', () => {
  const work = project();
  const start = (...flags) => ['team', 'start', '../Напоминания о сроках возврата', ...flags];
  expect(turnedDown(work, start()).error).toContain('--mode');
  expect(turnedDown(work, start('--mode', 'impl-only')).help).toContain('--spec');
  expect(work.run(start('--mode', 'fe-only', '--parallel', '--sequential')).exit).toBe(2);
  expect(succeed(work, start('--mode', 'fe-only')).session_id).toMatch(/^TLS-напоминания-о-сроках-\d{4}-/);
  expect(turnedDown(work, ['team', 'run']).error).toContain('claude (for planner');
  expect(turnedDown(work, start('--mode', 'fe-only')).sessions).toHaveLength(1);
  expect(succeed(work, start('--mode', 'fe-only', '--new')).session_id).toContain('сроках-2-');
  expect(work.json(['status']).error).toContain('more than one');
});

test.each([
  ['completed', ['extend', 'More'], 'PLAN-002'],
  ['active', ['resume'], 'DRAFT-002'],
])('an early session that is %s repeats nothing that it has written', (status, command, next) => {
  const early = { session_id: 'TLS-x', topic: 'Reminders', mode: 'full-lifecycle', status };
  const files = {
    'team-session.json': JSON.stringify(early),
    'spec/discovery-context.json': '{}',
    'spec/product-brief.md': 'x',
  };
  const work = project(
    Object.fromEntries(Object.entries(files).map(([file, text]) => [`.workflow/.team/TLS-x/${file}`, text])),
  );
  expect(succeed(work, ['team', 'next']).spawn).toEqual([]);
  succeed(work, ['team', ...command]);
  expect(succeed(work, ['team', 'next']).spawn.map(({ task }) => task)).toEqual([next]);
});
