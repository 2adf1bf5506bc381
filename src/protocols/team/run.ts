import { refuseIfMissing, runAgent, type Agent } from '../../agents/runner/agent.js';
import { runJob, type Job } from '../../agents/runner/job.js';
import { editingOf, failureLines, type Failure } from '../../engine/editing.js';
import type { Subject } from '../../engine/subject.js';
import { Refusal } from '../../support/errors.js';
import { openTeam, read, type Rules } from './contract.js';
import { runAnalyses, teamAgents } from './analyses.js';
import { isDone } from './chain.js';
import { readyTasks } from './coordinator.js';
import { criticFor, discuss, type Discussed } from './discussion.js';
import { judgeReply, proveFor, replyIn } from './judge.js';
import { promptFor } from './prompts.js';
import { kindOf } from './rules.js';
import { coordinating, RUN_JOB, stateOf, taskNamed, type TeamOptions } from './session.js';
import type { Task } from './state.js';
import { convergenceMessage, keepReply, progressOf, recoverLost, RUN_AGENT, type Progress } from './steps.js';

export interface RunOptions extends TeamOptions {
  onProgress?: (line: string) => void;
}

interface Run {
  job: Job;
  options: RunOptions;
  rules: Rules;
  agentFor: (task: Task) => Agent;
}

type Tell = (line: string) => void;

const MOST_FAILURES = 20;

/** A headless program cannot receive messages, so after a timeout a second, short call asks it to wrap up. */
async function attempt(subject: Subject, task: Task, { job, rules, agentFor }: Run, tell: Tell) {
  const critic = await criticFor(subject, task);
  const prompt = await promptFor(subject, await stateOf(subject), task, rules, critic !== undefined);
  const call = { job, cwd: subject.root, env: { ...subject.facts.context.env, AGENCY_TASK: task.id } };
  const agent = agentFor(task);
  const first = await runAgent(agent, { ...call, prompt });
  if (!first.timedOut) return first;
  tell('is past its time limit, and is asked to wrap up');
  const last = await runAgent(
    { ...agent, seconds: Math.min(agent.seconds, rules.limits.convergenceSeconds) },
    { ...call, prompt: `${prompt}\n${await convergenceMessage(subject, task)}\n` },
  );
  return { ...last, tokens: (first.tokens ?? 0) + (last.tokens ?? 0) };
}

/** Runs the proofs and checks for a reply, and then the discussion if they pass. */
async function examine(
  task: Task,
  text: string,
  { job, options }: Run,
  tell: Tell,
): Promise<Discussed & { failures: Failure[] }> {
  const subject = await openTeam(options);
  const [parsedReply, critic] = [await replyIn(subject, task, text), await criticFor(subject, task)];
  const proven = await proveFor(task, parsedReply, {
    ...options,
    onProgress: (line) => {
      tell(line.startsWith(' ') ? line : `runs the proof ${line}`);
    },
  });
  const undiscussed = critic ? { ...parsedReply, discussVerdict: null } : parsedReply;
  const { reply, failures } = await judgeReply(editingOf(await openTeam(options), options), task, undiscussed, proven);
  if (!critic || failures.length > 0 || reply.status === 'failed') return { reply, failures, tokens: 0 };
  const discussed = await discuss(subject, task, { ...reply, discussVerdict: parsedReply.discussVerdict }, critic, job);
  tell(discussed.error === undefined ? 'has been discussed' : `goes on without its discussion: ${discussed.error}`);
  return { ...discussed, failures };
}

async function work(task: Task, run: Run): Promise<void> {
  const { job, options } = run;
  const tell: Tell = (line) => options.onProgress?.(`${task.id} (${task.owner}) ${line}`);
  tell(task.retry_count === 0 ? 'has begun' : `has begun, retry ${task.retry_count}`);
  const analyses = await runAnalyses(await openTeam(options), task, job, options, tell);
  const { text, error, tokens } = await attempt(await openTeam(options), task, run, tell);
  const examined = error === undefined ? await examine(task, text, run, tell) : undefined;
  const after = await coordinating(options, async (team) => {
    const faults = failureLines(examined?.failures.slice(0, MOST_FAILURES) ?? []);
    team.send(
      examined && faults.length === 0
        ? { type: 'reply', task: task.id, reply: examined.reply }
        : { type: 'crash', task: task.id, error: error ?? faults.join('\n') },
    );
    team.state().tokens_used += analyses.reduce(
      (sum, each) => sum + each.tokens,
      (tokens ?? 0) + (examined?.tokens ?? 0),
    );
    if (examined?.record) team.draft.append(examined.record.file, examined.record.text);
    await keepReply(team, task.id, text);
    return team.state();
  });
  const ended = taskNamed(after, task.id);
  const count = `${after.tasks_completed} of ${after.tasks_total}`;
  tell(
    isDone(ended)
      ? `is done${ended.partial ? ' in part' : ''}${ended.qa_verdict === null ? '' : `, and says ${ended.qa_verdict}`} (${count})`
      : `has failed: ${ended.last_error?.split('\n')[0] ?? ''}`,
  );
}

async function drive(run: Run): Promise<Progress> {
  const busy = new Set<Promise<void>>();
  await coordinating(run.options, (team) => {
    recoverLost(team);
    team.send({ type: 'tick' });
  });
  try {
    for (;;) {
      const { ready, progress } = await coordinating(run.options, ({ state, send }) => {
        const tasks = readyTasks(state());
        for (const { id } of tasks) send({ type: 'start', task: id, agent: RUN_AGENT });
        return { ready: tasks, progress: progressOf(state()) };
      });
      for (const task of ready) {
        const working = work(task, run);
        // Avoid an unhandled rejection while the lock is awaited above. The next race rethrows the error.
        working.catch(() => null);
        busy.add(working);
      }
      if (busy.size === 0) return progress;
      busy.delete((await Promise.race([...busy].map((working) => working.then(() => ({ working }))))).working);
    }
  } finally {
    await Promise.allSettled(busy);
  }
}

/** Runs the agents, in parallel where the graph allows, until the session completes or pauses. */
export async function runSession(given: RunOptions = {}): Promise<Progress> {
  const subject = await openTeam(given);
  const options = { ...given, dir: subject.folder };
  const [rules, agents, state] = [
    await read(subject, 'coordination'),
    await teamAgents(subject),
    await stateOf(subject),
  ];
  const configured = (await subject.catalog.config()).agents ?? {};
  const agentFor = (task: Task): Agent => {
    const agent = agents[task.owner];
    if (!agent) throw new Refusal(`${task.id} belongs to "${task.owner}", which is not a role in the pack`);
    return {
      ...agent,
      seconds: (configured[task.owner] ?? configured['*'])?.seconds ?? kindOf(task, rules)?.seconds ?? agent.seconds,
    };
  };
  const needed = new Map(state.pipeline.filter((task) => !isDone(task)).map((task) => [task.owner, agentFor(task)]));
  refuseIfMissing([...needed.values()], subject.facts.context.env);
  const onStop = () => coordinating(options, recoverLost);
  return runJob(subject.folder, RUN_JOB, { ...options, onStop }, (job) => drive({ job, options, rules, agentFor }));
}
