import { Refusal } from '../../support/errors.js';
import type { Rules } from './contract.js';
import { chainFor, faultsOf, isDone, placed } from './chain.js';
import { NOT_UNDERSTOOD } from './reply-words.js';
import type { Reply } from './reply.js';
import { addFixTasks, addRevision, pause, route, type Update } from './routing.js';
import { kindOf, prefixOf } from './rules.js';
import type { Session, Task } from './state.js';

export type Event =
  | { type: 'start'; task: string; agent: string }
  | { type: 'reply'; task: string; reply: Reply }
  | { type: 'crash'; task: string; error: string }
  /** Checks for timed-out and orphaned tasks. */
  | { type: 'tick' }
  /** These tasks' agents are known to be gone. */
  | { type: 'lost'; tasks: string[] }
  | { type: 'resume' }
  | { type: 'revise'; reason: string }
  | { type: 'extend'; mode: string; context: string };

/** The tasks that can start now. */
export function readyTasks({ status, execution, pipeline }: Session): Task[] {
  const places = placed(pipeline);
  const ready =
    status === 'active' ? pipeline.filter((task, at) => task.status === 'pending' && places[at]?.ready) : [];
  return execution === 'parallel'
    ? ready
    : ready.slice(0, pipeline.some((task) => task.status === 'in_progress') ? 0 : 1);
}

function runningTask({ state }: Update, id: string): Task {
  const task = state.pipeline.find((each) => each.id === id);
  if (task?.status !== 'in_progress')
    throw new Refusal(
      `${id} is ${task?.status ?? 'no task'}, and only a task in progress can end`,
      '`agency team next` starts the ones that are ready.',
    );
  return task;
}

function requeue(task: Task): void {
  Object.assign(task, { status: 'pending', agent_id: null, started_at: null, convergence_requested_at: null });
}

function failAttempt(update: Update, task: Task, error: string): void {
  requeue(task);
  task.last_error = error;
  if (task.retry_count < update.rules.limits.retries) task.retry_count += 1;
  else {
    task.status = 'failed';
    pause(update, 'retries', task, `${task.id} has failed, also in ${task.retry_count} retries: ${error}`);
  }
}

function complete(update: Update, task: Task, reply: Reply): void {
  const isQa = prefixOf(task.id) === update.rules.fixLoop.qa;
  Object.assign(task, {
    status: 'completed',
    completed_at: update.now,
    artifact_path: reply.artifact,
    discuss_verdict: reply.discussVerdict,
    discuss_severity: reply.blocked,
    qa_verdict: isQa ? reply.qaVerdict : null,
    summary: isQa && reply.qaVerdict === null ? 'it gave no verdict' : reply.summary,
    partial: reply.status === 'partial' || (isQa && (reply.qaVerdict?.startsWith(NOT_UNDERSTOOD) ?? true)),
  });
  route(update, task, reply);
}

function tick(update: Update): void {
  const { state, rules, now, notes } = update;
  const secondsSince = (time: string | null): number => (Date.parse(now) - (Date.parse(time ?? '') || 0)) / 1000;
  for (const task of state.pipeline.filter(({ status }) => status === 'in_progress')) {
    const elapsed = secondsSince(task.started_at);
    if (!state.active_agents.some(({ task_id }) => task_id === task.id)) {
      if (elapsed <= rules.limits.orphanSeconds) continue;
      requeue(task);
      notes.push({ title: `Orphaned Task Reset: ${task.id}`, text: 'It was in progress with no agent.' });
    } else if (task.convergence_requested_at === null) {
      if (elapsed > (kindOf(task, rules)?.seconds ?? Infinity)) task.convergence_requested_at = now;
    } else if (secondsSince(task.convergence_requested_at) > rules.limits.convergenceSeconds)
      failAttempt(update, task, 'it timed out, also after the request to converge');
  }
}

function resume({ state }: Update): void {
  for (const task of state.pipeline) {
    if (task.status === 'failed') requeue(Object.assign(task, { retry_count: 0 }));
    if (task.partial && state.paused_for.some(({ kind }) => kind === 'partial')) task.acknowledged = true;
    if (state.paused_for.some((each) => each.kind === 'objection' && each.task === task.id)) task.acknowledged = true;
  }
  state.paused_for = [];
}

function revise(update: Update, reason: string): void {
  const { state, rules } = update;
  const id = state.paused_for.find(({ kind }) => kind !== 'retries' && kind !== 'stall')?.task;
  const task = state.pipeline.find((each) => each.id === id);
  if (!task) throw new Refusal('The session is not paused on a finished task, so there is nothing to revise');
  const hasObjection = state.paused_for.some((each) => each.kind === 'objection' && each.task === id);
  if (!hasObjection || !addFixTasks(update, task, reason)) {
    if (task.revision_count >= rules.limits.revisions)
      throw new Refusal(
        `${task.id} is already a revision, and cannot be revised again`,
        'Edit its files yourself, and resume.',
      );
    addRevision(update, task, reason);
  }
  state.paused_for = state.paused_for.filter((each) => each.task !== task.id);
}

function apply(update: Update, event: Event): void {
  const { state, rules, now } = update;
  if (event.type === 'start') {
    const task = readyTasks(state).find(({ id }) => id === event.task);
    if (!task) throw new Refusal(`${event.task} is not ready to start`);
    Object.assign(task, { status: 'in_progress', agent_id: event.agent, started_at: now });
    state.active_agents.push({ agent_id: event.agent, task_id: task.id, owner: task.owner, spawned_at: now });
  } else if (event.type === 'reply') {
    const { reply } = event;
    if (reply.status === 'failed')
      failAttempt(update, runningTask(update, event.task), reply.summary ?? 'its agent reported a failure');
    else complete(update, runningTask(update, event.task), reply);
  } else if (event.type === 'crash') failAttempt(update, runningTask(update, event.task), event.error);
  else if (event.type === 'lost') for (const id of event.tasks) requeue(runningTask(update, id));
  else if (event.type === 'tick') tick(update);
  else if (event.type === 'resume') resume(update);
  else if (event.type === 'revise') revise(update, event.reason);
  else {
    if (state.status !== 'completed')
      throw new Refusal('Only a completed session can be extended', 'Run `agency status`.');
    state.pipeline.push(...chainFor(event.mode, event.context, rules, state.pipeline));
    state.gc_loop_count = 0;
  }
}

/** Works out the status and the counts, which follow from the tasks and the pauses. */
function settle(update: Update): void {
  const { state, now } = update;
  const { pipeline } = state;
  const done = pipeline.filter(isDone);
  const inProgress = pipeline.filter(({ status }) => status === 'in_progress');
  const isIdle =
    state.paused_for.length === 0 && inProgress.length === 0 && readyTasks({ ...state, status: 'active' }).length === 0;
  const unaccepted = done.filter(
    ({ id, partial, acknowledged }) => partial && !acknowledged && state.revision_chains[id] === undefined,
  );
  if (isIdle && done.length < pipeline.length) {
    const causes = [
      ...faultsOf(pipeline),
      ...pipeline.filter(({ status }) => status === 'failed').map(({ id }) => `${id} has failed`),
    ];
    pause(update, 'stall', null, `No task can start: ${causes.join('; ')}`);
  } else if (isIdle)
    for (const task of unaccepted)
      pause(
        update,
        'partial',
        task,
        `${task.id} is done only in part: ${task.summary ?? 'its reply did not say how far'}`,
      );
  state.status = state.paused_for.length > 0 ? 'paused' : done.length === pipeline.length ? 'completed' : 'active';
  state.active_agents = state.active_agents.filter(({ task_id }) => inProgress.some(({ id }) => id === task_id));
  state.completed_tasks = [...new Set([...state.completed_tasks, ...done.map(({ id }) => id)])].filter((id) =>
    done.some((task) => task.id === id),
  );
  Object.assign(state, {
    tasks_total: pipeline.length,
    tasks_completed: done.length,
    completed_at: state.status === 'completed' ? (state.completed_at ?? now) : null,
  });
}

/** Returns the state after an event, and the notes to log. A pure function: the caller supplies the time. */
export function coordinate(before: Session, event: Event, rules: Rules, now: string): Pick<Update, 'state' | 'notes'> {
  const update: Update = { state: structuredClone(before), rules, now, notes: [] };
  // Another tool may have paused it without saying why.
  if (before.status === 'paused' && before.paused_for.length === 0)
    pause(update, 'checkpoint', null, 'The session is paused.');
  apply(update, event);
  settle(update);
  if (JSON.stringify(update.state) !== JSON.stringify(before)) update.state.updated_at = now;
  return { state: update.state, notes: update.notes };
}
