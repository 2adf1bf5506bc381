import fs from 'node:fs';
import { expect, test } from 'vitest';
import { agentCalls } from '../support/agents.js';
import { failures, succeed } from '../support/engagement.js';
import { doTask } from '../support/fake-task.cjs';
import { session } from '../support/team.js';

const objection = (task, words) => ({
  exit: 1,
  status: 'paused',
  paused_for: [{ kind: 'objection', task, message: expect.stringContaining(words) }],
});

/** Takes the ready task as an orchestrator would. */
function orchestrated({ work, team }) {
  const [{ task, prompt }] = team('next').spawn;
  return (step) => work.json(['team', 'complete', task], { input: doTask(task, prompt, step, work.root) });
}

test('a failed gate stops the work until the spec is mended and passes', () => {
  const { team, worked } = session('full-lifecycle', { 'reviewer QUALITY-001': { gate: 'FAIL' } });
  expect(team('run')).toMatchObject(objection('QUALITY-001', 'FAIL'));
  expect(team('run').tasks_completed).toBe(6);
  team('revise', '--reason', 'Name the time zone');
  expect(team('run')).toMatchObject({ exit: 0, paused_for: [{ kind: 'checkpoint', task: 'QUALITY-002' }] });
  expect(worked().slice(6)).toEqual(['DRAFT-005', 'QUALITY-002']);
});

test('a review that blocks has the code mended, tested and reviewed again', () => {
  const { work, team, worked } = session('impl-only', { 'reviewer REVIEW-001': { qa: 'BLOCK' } }, '--sequential');
  expect(team('run')).toMatchObject(objection('REVIEW-001', 'BLOCK'));
  expect(work.json(['status']).command).toBe('agency team revise --reason TEXT');
  team('revise', '--reason', 'Escape the title');
  expect(team('run')).toMatchObject({ exit: 0, status: 'completed' });
  expect(worked().slice(4)).toEqual(['IMPL-002', 'TEST-002', 'REVIEW-002']);
  expect(agentCalls(work)[4].prompt).toContain('Escape the title');
  expect(failures(work, '.', 'ready')).toEqual([]);
});

test.each([
  ['impl-only', 'reviewer', 'none', 'REVIEW-001', 'no verdict'],
  ['impl-only', 'tester', 'FAIL', 'TEST-001', 'FAIL'],
  ['fe-only', 'fe-qa', 'FAIL', 'QA-FE-001', 'FAIL'],
])('in %s, the %s who says %s stops the work until the user overrules it', (mode, role, qa, task, words) => {
  const { team } = session(mode, { [role]: { qa } }, '--sequential');
  expect(team('run')).toMatchObject(objection(task, words));
  team('resume');
  expect(team('run').status).toBe('completed');
});

test('a tester needs a report in qa/ and tests that pass, and leaves a receipt', () => {
  const started = session('impl-only', {}, '--sequential');
  const { work, file } = started;
  work.write('package.json', '{"scripts": {"test": "node --test"}}').fake('npm', 'echo "# pass 1"; exit 1');
  orchestrated(started)();
  orchestrated(started)();
  const complete = orchestrated(started);
  expect(complete({ artifact: 'plan/result.md' }).failures.map(({ rule }) => rule)).toEqual(['failed', 'no-report']);
  work.fake('npm');
  expect(complete().exit).toBe(0);
  expect(JSON.parse(work.read(file('witness/proof-tests.json')))).toMatchObject({
    command: 'npm test',
    status: 'pass',
  });

  // The last task finds what has broken since.
  work.write('src/late.js', '').fake('npm', 'exit 1');
  const review = orchestrated(started);
  expect(review({ artifact: 'qa/TEST-001.md' }).error).toContain('REVIEW-001 has written no report');
  expect(review()).toMatchObject(objection('REVIEW-001', 'the proof "tests" fails'));
});

test('a consensus needs a record that says so', () => {
  const complete = orchestrated(session('spec-only'));
  expect(complete({ record: null }).error).toContain('DISCUSS-001 has no record');
  expect(complete({ record: 'Consensus: blocked\n' }).error).toContain('the record of DISCUSS-001 says');
  expect(complete().exit).toBe(0);
});

test("another agent discusses each document, and the writer's own consensus does not count", () => {
  const { work, team, file, worked, state } = session('spec-only', {
    'critic DRAFT-001': { blocked: 'HIGH' },
    'critic DRAFT-002': 'ERROR',
    writer: { record: null },
  });
  expect(team('run').status).toBe('completed');
  expect(worked().slice(1, 3)).toEqual(['DRAFT-001', 'DRAFT-001-R1']);
  expect(work.read(file('discussions/DISCUSS-002-discussion.md'))).toMatch(/consensus_blocked[^]*consensus_reached/);
  expect(agentCalls(work).find(({ role, pass }) => role === 'critic' && pass === 'DRAFT-003').prompt).toMatch(
    /architecture\/_index.md[^]*technical, risk/,
  );
  expect(state().pipeline[3]).toMatchObject({ id: 'DRAFT-002', discuss_verdict: null });
  expect(team('report').checks.warning).toEqual(['records']);

  expect(work.run(['team', 'report']).stdout).toContain('agency team extend --mode lite-plan');
  team('extend', '--mode', 'lite-plan');
  expect(team('run')).toMatchObject({ status: 'completed', tasks_total: 8 });
  expect(agentCalls(work).at(-1).prompt).toMatch(/light plan[^]*Scope: Loan reminders/);
});

test('a corrupt session is skipped with a warning', () => {
  const { work, file, team } = session('spec-only');
  work.write(file('team-session.json'), '{"session_id": "TLS');
  fs.utimesSync(work.path(file('team-session.json')), 1, 1);
  const { warnings } = succeed(work, ['team', 'start', 'A log', '--mode', 'lite-plan', '--spec', 'spec.md']);
  expect(warnings).toEqual([expect.stringMatching(/TLS-loan-reminders.* is skipped: .*cannot be read/)]);
  expect(team('run').status).toBe('completed');
  expect(team('report')).toMatchObject({ exit: 0, mode: 'lite-plan' });
});

test('an approval that demands a fix stops the work', () => {
  const { team } = session('impl-only', { reviewer: { qa: 'CONDITIONAL - must fix the injection' } }, '--sequential');
  expect(team('run')).toMatchObject(objection('REVIEW-001', 'must fix'));
});

test('an extension keeps the earlier plan, and follows the latest test report', () => {
  const { work, team } = session('impl-only', { 'reviewer REVIEW-001': { qa: 'BLOCK' } });
  team('run');
  team('revise', '--reason', 'Escape the title');
  team('run');
  team('extend', '--mode', 'lite-plan');
  const [{ prompt }] = team('next').spawn;
  expect(prompt).toMatch(/plan\/PLAN-002/);
  expect(prompt).toMatch(/It follows: TEST-002/);

  work.write('old/readiness-report.md', 'Gate: FAIL\n');
  const { warnings } = succeed(work, ['team', 'start', 'More', '--mode', 'impl-only', '--spec', 'old', '--new']);
  expect(warnings).toEqual([expect.stringContaining('says "FAIL"')]);
});
