import { endRecordedAgents, recordsOf } from '../../agents/runner/records.js';
import { refuseFor } from '../../engine/editing.js';
import type { Proving } from '../../engine/proofs/run.js';
import type { Subject } from '../../engine/subject.js';
import { isRunning, refuseWhileRunning } from '../../files/lock.js';
import { oneOf, required } from '../../support/arguments.js';
import { fillFrom, openTeam, read } from './contract.js';
import { isDone } from './chain.js';
import { readyTasks } from './coordinator.js';
import { judgeReply, proveFor, replyIn } from './judge.js';
import { promptFor } from './prompts.js';
import { kindOf } from './rules.js';
import {
  contextOf,
  coordinating,
  RUN_JOB,
  stateOf,
  taskNamed,
  type Coordinating,
  type TeamOptions,
} from './session.js';
import type { Pause, Session, Task } from './state.js';

/** Where a session stands after a command. */
export interface Progress {
  status: Session['status'];
  session_id: string;
  tasks_completed: number;
  tasks_total: number;
  paused_for: Pause[];
  running: string[];
  ready: string[];
  /** What the latest audit of the front end says. */
  qa_verdict: string | null;
}

export interface Dispatch extends Progress {
  /** Tasks that are now in progress, for the caller to give to agents. */
  spawn: { task: string; owner: string; seconds: number | null; prompt: string }[];
  /** Tasks past their time limit, with what to tell their agents. */
  converge: { task: string; message: string }[];
}

export const RUN_AGENT = 'agency-run';

const inProgress = ({ pipeline }: Session): Task[] => pipeline.filter(({ status }) => status === 'in_progress');

export function progressOf(state: Session): Progress {
  const { status, session_id, pipeline, paused_for } = state;
  const ids = (tasks: Task[]): string[] => tasks.map(({ id }) => id);
  return {
    status,
    session_id,
    tasks_completed: pipeline.filter(isDone).length,
    tasks_total: pipeline.length,
    paused_for,
    qa_verdict: pipeline.findLast(({ qa_verdict }) => qa_verdict !== null)?.qa_verdict ?? null,
    running: ids(inProgress(state)),
    ready: ids(readyTasks(state)),
  };
}

/** Stops agents left by a killed `run` and requeues their tasks. With `all`, requeues every task in progress. */
export function recoverLost({ subject, state, send }: Coordinating, all = false): void {
  endRecordedAgents(recordsOf(subject.folder, RUN_JOB));
  send({
    type: 'lost',
    tasks: inProgress(state())
      .filter(({ agent_id }) => all || agent_id === RUN_AGENT)
      .map(({ id }) => id),
  });
}

export const convergenceMessage = (subject: Subject, { id }: Task): Promise<string> =>
  fillFrom(subject, 'prompts.converge', { task: id });

/** For an orchestrating agent: starts the tasks that are ready, and gives their prompts. */
export function nextTasks(options: TeamOptions & { peek?: boolean } = {}): Promise<Dispatch> {
  return coordinating(options, async (team) => {
    const { subject, rules, state, send } = team;
    if (!options.peek) {
      refuseWhileRunning(subject.folder, RUN_JOB);
      recoverLost(team);
      send({ type: 'tick' });
    }
    const spawn: Dispatch['spawn'] = [];
    for (const task of readyTasks(state())) {
      spawn.push({
        task: task.id,
        owner: task.owner,
        seconds: kindOf(task, rules)?.seconds ?? null,
        prompt: await promptFor(subject, state(), task, rules),
      });
      if (!options.peek) send({ type: 'start', task: task.id, agent: `${task.owner}-${task.id}` });
    }
    const overdue = inProgress(state()).filter(({ convergence_requested_at }) => convergence_requested_at !== null);
    const converge = await Promise.all(
      overdue.map(async (task) => ({ task: task.id, message: await convergenceMessage(subject, task) })),
    );
    return { ...progressOf(state()), spawn, converge };
  });
}

export async function keepReply({ subject, draft }: Coordinating, id: string, text: string): Promise<void> {
  if (text.trim() !== '') draft.append(`${(await read(subject, 'placeNames')).replies}/${id}.md`, text);
}

/** Records an agent's reply or crash. If the work fails its checks, it is refused and the task stays in progress. */
export async function completeTask(
  typed: string,
  outcome: { reply: string } | { crashed: string },
  options: Proving = {},
): Promise<Progress & { task: Task }> {
  const subject = await openTeam(options);
  refuseWhileRunning(subject.folder, RUN_JOB);
  const task = taskNamed(await stateOf(subject), typed);
  const parsedReply =
    'reply' in outcome ? await replyIn(subject, task, required(outcome.reply, 'The reply')) : undefined;
  const proven = parsedReply && task.status === 'in_progress' ? await proveFor(task, parsedReply, options) : {};
  return coordinating(options, async (team) => {
    const { state, send } = team;
    if ('crashed' in outcome) send({ type: 'crash', task: task.id, error: required(outcome.crashed, '--crashed') });
    else if (parsedReply) {
      const { reply, failures } = await judgeReply(team, task, parsedReply, proven);
      send({ type: 'reply', task: task.id, reply });
      refuseFor(failures, `${task.id} is not complete`);
      await keepReply(team, task.id, outcome.reply);
    }
    return { ...progressOf(state()), task: taskNamed(state(), task.id) };
  });
}

/** Records the user's decision to continue past a checkpoint or a failure. */
export function resumeSession(options: TeamOptions & { resetRunning?: boolean } = {}): Promise<Progress> {
  return coordinating(options, (team) => {
    if (!isRunning(team.subject.folder, RUN_JOB)) {
      recoverLost(team, options.resetRunning);
      team.send({ type: 'tick' });
    }
    team.send({ type: 'resume' });
    return progressOf(team.state());
  });
}

/** Requests a revision of the task that paused the session. */
export function reviseTask(options: TeamOptions & { reason?: string }): Promise<Progress> {
  return coordinating(options, ({ state, send }) => {
    send({ type: 'revise', reason: required(options.reason, '--reason') });
    return progressOf(state());
  });
}

/** Appends a mode's tasks to a completed session, for a new scope or the existing one. */
export function extendSession(
  scope: string | undefined,
  options: TeamOptions & { pipelineMode?: string } = {},
): Promise<Progress> {
  return coordinating(options, async ({ subject, rules, state, send }) => {
    const mode = oneOf(
      options.pipelineMode ?? (await read(subject, 'extensionMode')) ?? '',
      Object.keys(rules.modes),
      '--mode',
    );
    send({
      type: 'extend',
      mode,
      context: contextOf(
        subject,
        required(scope ?? (options.pipelineMode && state().scope), 'The scope'),
        state().spec_path ?? (await read(subject, 'ownSpec')),
      ),
    });
    return progressOf(state());
  });
}
