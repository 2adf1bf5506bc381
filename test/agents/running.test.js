import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { agentCalls, isAlive } from '../support/agents.js';
import { turnedDown } from '../support/engagement.js';
import { CLI } from '../support/index.js';
import { session } from '../support/team.js';
import { inTerminal } from '../support/terminal.mjs';

const PATIENCE = { timeout: 60_000 };
const hangingPids = (work) => vi.waitFor(() => agentCalls(work).find(({ pids }) => pids[1]).pids, PATIENCE);
const gone = (pids) => vi.waitFor(() => expect(pids.filter(isAlive)).toEqual([]), PATIENCE);

async function killedRun(work) {
  const run = spawn(process.execPath, [CLI, 'team', 'run'], { cwd: work.root, env: work.env, stdio: 'ignore' });
  const pids = await hangingPids(work);
  onTestFinished(() => pids.filter(isAlive).forEach((pid) => process.kill(pid, 'SIGKILL')));
  return {
    pids,
    async kill() {
      run.kill('SIGKILL');
      await once(run, 'exit');
    },
  };
}

test.each([
  ['Ctrl-C', (terminal) => terminal.type('\x03'), 130],
  ['SIGTERM', (terminal) => terminal.kill('SIGTERM'), 143],
  ['SIGHUP', (terminal) => terminal.kill('SIGHUP'), 129],
  ['closing the terminal', (terminal) => terminal.close()],
])('%s ends a run and its agents, and uses up no retry', async (_name, interrupt, exit) => {
  const { work, team, state, file } = session('lite-plan', { planner: ['HANG', {}] });
  const terminal = inTerminal(work, ['team', 'run']);
  const pids = await hangingPids(work);
  interrupt(terminal);
  const code = await terminal.exit;
  await gone([...pids, terminal.pid]);
  if (exit) expect([code, terminal.screen()]).toEqual([exit, expect.stringContaining('has stopped the run')]);
  expect(state()).toMatchObject({ pipeline: [{ status: 'pending', retry_count: 0 }], active_agents: [] });
  expect(fs.readdirSync(work.path(file(''))).filter((name) => name.startsWith('.#'))).toEqual([]);
  expect(team('run').status).toBe('completed');
  expect(agentCalls(work)).toHaveLength(2);
});

test('a signal during the proofs counts no failure', async () => {
  const { work, state } = session('impl-only', {}, '--sequential');
  work.write('agency.config.yaml', `proofs: { slow: 'node -e "setInterval(() => {}, 1000)"', next: echo > ran }`);
  const terminal = inTerminal(work, ['team', 'run']);
  await terminal.shows('runs the proof slow');
  terminal.type('\x03');
  expect([await terminal.exit, work.exists('ran')]).toEqual([130, false]);
  expect(state().pipeline[2]).toMatchObject({ id: 'TEST-001', status: 'pending', retry_count: 0 });
});

test('the run after a kill ends the old agent, and repeats no finished task', async () => {
  const { work, team, worked, state } = session('fullstack', { executor: ['HANG', {}] });
  const run = await killedRun(work);
  // The front end gets through while the back end hangs.
  await vi.waitFor(() => expect(state().completed_tasks).toContain('QA-FE-001'), PATIENCE);
  expect(team('next').error).toContain('still running');
  await run.kill();
  expect(run.pids.every(isAlive)).toBe(true);
  expect(team('run').status).toBe('completed');
  await gone(run.pids);
  expect(worked().sort().join(' ')).toBe('DEV-FE-001 IMPL-001 IMPL-001 PLAN-001 QA-FE-001 REVIEW-001 TEST-001');
});

test('an orchestrator that takes over from a killed run ends its agent too', async () => {
  const { work, team } = session('lite-plan', { planner: 'HANG' });
  const run = await killedRun(work);
  await run.kill();
  expect(team('next').spawn).toMatchObject([{ task: 'PLAN-001' }]);
  await gone(run.pids);
});

test('a process that only has the pid of a recorded agent is left alone', async () => {
  const { work, team, file } = session('lite-plan', { planner: ['HANG', {}] });
  const run = await killedRun(work);
  await run.kill();
  const records = work.path(file('.#run.agents'));
  const [name] = fs.readdirSync(records);
  fs.renameSync(`${records}/${name}`, `${records}/${name}0`);
  expect(team('run').status).toBe('completed');
  expect(run.pids.every(isAlive)).toBe(true);
});

// The fake refuses a call whose access is not its role's.
test.each(['claude', 'codex', 'gemini'])('%s gives each role the access of its level', (program) => {
  const { work, team } = session('impl-only');
  work.write('agency.config.yaml', `agents: { "*": { program: ${program} } }`);
  expect(team('run').status).toBe('completed');
  expect(agentCalls(work).map((call) => call.program)).toEqual(Array(4).fill(program));
});

test('codex writes by returning its files, and only inside the project', () => {
  const { work, team, file, state } = session('lite-plan');
  const reply = (name) =>
    `=== agency: begin file ${name}\nStep 1\n=== agency: end file\nTASK_COMPLETE:\n- status: success\n- artifact: plan/plan.md`;
  const replies = ['../outside.md', '.git/hooks/pre-commit', '.claude/settings.json', file('plan/plan.md')].map(reply);
  fs.writeFileSync(`${work.home}/agent-script.json`, JSON.stringify({ planner: replies }));
  work.write('agency.config.yaml', 'agents: { planner: { program: codex } }');
  expect([team('run').status, state().pipeline[0].retry_count]).toEqual(['completed', 3]);
  expect(work.read(file('plan/plan.md'))).toBe('Step 1\n');
  expect(['../outside.md', '.git', '.claude'].filter((name) => work.exists(name))).toEqual([]);
  expect(agentCalls(work)[1].prompt).toMatch(/it may not write .*outside.md[^]*agency: begin file PATH/);
});

test("gemini's fatal error is shown, and an at sign names no file for it", () => {
  const { work, team, file } = session('lite-plan', { planner: 'ERROR' }, '--focus', '@secrets.env');
  work.write('agency.config.yaml', 'agents: { planner: { program: gemini } }');
  expect(team('run').paused_for[0].message).toContain('gemini reported an error: Quota exceeded');
  expect(agentCalls(work)[0].prompt).toContain('Focus: \\@secrets.env');
  expect(work.read(file('team-session.json'))).toContain('"@secrets.env"');
});

test('a missing program comes with the lines that name another', () => {
  const { work } = session('lite-plan');
  fs.rmSync(`${work.bin}/claude`);
  const [, config] = /`(agents: .*?)`/.exec(turnedDown(work, ['team', 'run']).help);
  expect(work.write('agency.config.yaml', config.replace('NAME', 'gemini')).json(['team', 'run']).exit).toBe(0);
});
