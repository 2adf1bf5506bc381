import { expect, test, vi } from 'vitest';
import { agentCalls, fakeAgents, isAlive } from '../support/agents.js';
import { failures } from '../support/engagement.js';
import { DESIGN, designed, rulesOf, V1 } from '../support/guardrail.js';
import { inTerminal } from '../support/terminal.mjs';

function started(script, ...flags) {
  const version = designed(...flags);
  fakeAgents(version.work.remove(`${V1}/${DESIGN}`), script);
  return {
    ...version,
    attempt: () => version.work.json(['guardrail', 'run']),
    roles: () => agentCalls(version.work).map(({ role }) => role),
  };
}

function approved(script) {
  const version = started(script);
  version.run('run');
  version.run('approve', 'design');
  return version;
}

test('the architect, the teams layer by layer and the reviewer work, and the user approves in between', () => {
  const { work, run, roles, read } = started({ architect: [{ idle: true }, {}, { add: '# Shorter\n' }] });
  expect(run('run')).toMatchObject({ status: 'waiting', phase: 'AWAITING_DESIGN_APPROVAL', tokens_used: 200 });
  expect(run('run').tokens_used).toBe(0);
  run('reject', '--reason', 'Make it shorter');
  run('run');
  expect(agentCalls(work).map(({ prompt }) => /cannot be read|Make it shorter|$/.exec(prompt)[0])).toEqual([
    '',
    'cannot be read',
    'Make it shorter',
  ]);
  run('approve', 'design');
  const { phase, progress } = run('run');
  expect([phase, roles().slice(3)]).toEqual(['AWAITING_IMPL_APPROVAL', ['backend', 'backend', 'frontend', 'reviewer']]);
  expect(progress.Teams).toEqual(['backend: 3 of 3', 'frontend: 2 of 2']);
  expect(progress.Built[0]).toMatch(/^page \/books: \d+ lines, uses .*BookForm/);
  expect(JSON.parse(work.read(`${V1}/witness/proof-build.json`))).toMatchObject({
    command: 'npm run build',
    status: 'pass',
  });

  run('reject', '--reason', 'Larger letters');
  run('run');
  expect(agentCalls(work).at(-2).prompt).toContain('Larger letters');
  run('approve', 'implementation');
  expect(run('run')).toMatchObject({ status: 'ended', phase: 'COMPLETED' });
  expect([read('project_manifest.json').entities.pages[0].status, failures(work, '.', 'ready')]).toEqual([
    'IMPLEMENTED',
    [],
  ]);
});

test('full-auto goes to the end, and auto waits for the requirements', () => {
  const full = started({}, '--full-auto');
  expect(full.run('run').phase).toBe('COMPLETED');
  expect(full.roles()).toEqual(['analyst', 'architect', 'backend', 'backend', 'frontend']);
  const asking = started({}, '--auto');
  expect([asking.attempt().error, asking.roles()]).toEqual([expect.stringContaining('summary.yml'), []]);
});

test("a reviewer's objection goes back to its team twice, and then stops the run", () => {
  const { work, attempt, roles } = approved({ reviewer: { objects: 'page_books' } });
  expect(rulesOf(attempt())).toEqual(['review/needs-changes']);
  expect(roles().slice(4)).toEqual(['reviewer', 'frontend', 'reviewer', 'frontend', 'reviewer']);
  expect(agentCalls(work)[5].prompt).toMatch(/page_books.*The reviewer asks: No empty state/);
});

test('a review that leaves a task out is no verdict', () => {
  const { work, attempt } = approved({ reviewer: { skips: 'model_book' } });
  expect(attempt()).toMatchObject({ exit: 1, error: expect.stringContaining('model_book needs exactly one entry') });
  expect(work.json(['status']).phase).toBe('REVIEWING');
});

test('a team that writes nothing stops the later layers', () => {
  const { attempt, roles, read } = approved({ backend: { idle: true } });
  expect(attempt()).toMatchObject({ exit: 1, error: expect.stringContaining('No code was written for model_book') });
  expect(roles().slice(1)).toEqual(['backend', 'backend', 'backend']);
  expect(read(`${V1}/tasks/task_create_model_book.yml`).status).toBe('pending');
});

test("a broken contract goes to the team that owns the file, and the project's failing tests stop the run", () => {
  const { work, attempt, roles } = approved({ frontend: [{ add: "fetch('/api/shelves');\n" }, {}] });
  expect(attempt().phase).toBe('AWAITING_IMPL_APPROVAL');
  expect(roles().slice(3)).toEqual(['frontend', 'frontend', 'reviewer']);
  work.write('agency.config.yaml', 'proofs: { tests: exit 1 }');
  expect(rulesOf(work.json(['guardrail', 'approve', 'implementation']))).toEqual(['proofs/failed']);
});

test('Ctrl-C ends the team, and the next run goes on with its layer', async () => {
  const { work, run, roles } = approved({ frontend: ['HANG', {}] });
  const terminal = inTerminal(work, ['guardrail', 'run']);
  const pids = await vi.waitFor(() => agentCalls(work).find((call) => call.pids[1]).pids, { timeout: 60_000 });
  expect(work.json(['status']).lists.Teams).toEqual(['backend: 3 of 3', 'frontend: 0 of 2, in progress']);
  terminal.type('\x03');
  expect(await terminal.exit).toBe(130);
  await vi.waitFor(() => expect(pids.filter(isAlive)).toEqual([]));
  expect(work.json(['status']).lists.Teams[1]).toBe('frontend: 0 of 2');
  run('run');
  expect(roles().slice(3)).toEqual(['frontend', 'frontend', 'reviewer']);
});
