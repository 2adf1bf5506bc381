import type { Rules } from './contract.js';
import { insertAfter } from './chain.js';
import type { Reply } from './reply.js';
import { freeId, prefixOf } from './rules.js';
import { newTask, type Pause, type Session, type Task } from './state.js';

/** The working data of one event: a copy of the state to modify, the rules, the time, and the notes to log. */
export interface Update {
  state: Session;
  rules: Rules;
  now: string;
  /** For the session's list of issues. */
  notes: { title: string; text: string }[];
}

export function pause({ state }: Update, kind: Pause['kind'], task: Task | null, message: string): void {
  state.paused_for.push({ kind, task: task?.id ?? null, message });
}

export function addRevision({ state }: Update, task: Task, why: string): void {
  const { id, owner, inline_discuss, is_checkpoint_after } = task;
  const revision_count = task.revision_count + 1;
  const description = `Revision of ${id}: ${why}\nOriginal artifact: ${task.artifact_path ?? 'none'}\n${task.description}`;
  const revision = newTask({
    id: `${id}-R${revision_count}`,
    owner,
    blocked_by: [id],
    description,
    inline_discuss,
    revision_of: id,
    revision_count,
    is_checkpoint_after,
  });
  insertAfter(state.pipeline, task, [revision]);
  state.revision_chains[id] = revision.id;
}

/** Adds a chain of new tasks after one, by their prefixes. Each has the description that `describe` gives it. */
function addChain(
  { state, rules }: Update,
  task: Task,
  prefixes: readonly string[],
  describe: (at: number) => string,
): Task[] {
  const context = task.description.split('\n').filter((line) => /^(Session|Scope|Spec):/.test(line));
  const added: Task[] = [];
  for (const [at, prefix] of prefixes.entries())
    added.push(
      newTask({
        id: freeId(prefix, [...state.pipeline, ...added]),
        owner: rules.kinds[prefix]?.owner ?? '',
        blocked_by: [(added.at(-1) ?? task).id],
        description: [describe(at), ...context].join('\n'),
      }),
    );
  insertAfter(state.pipeline, task, added);
  return added;
}

/** Adds tasks that fix what `task` objects to and then review it again. False if the pack defines no such tasks. */
export function addFixTasks(update: Update, task: Task, why: string): boolean {
  const { id, inline_discuss, is_checkpoint_after } = task;
  const report = `Report: ${task.artifact_path ?? 'none'}`;
  const added = addChain(update, task, update.rules.mending?.[prefixOf(id)] ?? [], (at) =>
    at === 0
      ? `Fix what ${id} objects to: ${why}\n${report}`
      : `Judge the work again, now that what ${id} found is fixed.\n${report}`,
  );
  const judge = added.at(-1);
  if (!judge) return false;
  const description = `${judge.description}\nInlineDiscuss: ${inline_discuss ?? 'none'}`;
  Object.assign(judge, { description, inline_discuss, is_checkpoint_after });
  update.state.revision_chains[id] = judge.id;
  return true;
}

function routeBlocked(update: Update, task: Task, { blocked, divergences }: Reply): void {
  const why = divergences ?? 'see the discussion record';
  if (blocked === 'MEDIUM') update.notes.push({ title: `${task.id} - Consensus Warning (MEDIUM)`, text: why });
  if (blocked !== 'HIGH') return;
  if (task.inline_discuss === update.rules.signOff) {
    update.state.checkpoints_hit.push(`${task.id}-${update.rules.signOff}-HIGH`);
    pause(update, 'sign-off', task, `The sign-off of ${task.id} is blocked: ${why}`);
  } else if (task.revision_count >= update.rules.limits.revisions)
    pause(update, 'revision-blocked', task, `${task.id} is blocked even after a revision: ${why}`);
  else addRevision(update, task, why);
}

function routeQa(update: Update, task: Task): void {
  const { state, notes } = update;
  const { fixLoop, limits } = update.rules;
  if (task.qa_verdict !== fixLoop.verdict) return;
  if (state.gc_loop_count >= limits.fixRounds) {
    notes.push({
      title: `${task.id} - QA still says ${fixLoop.verdict}`,
      text: `The ${limits.fixRounds} rounds of fixes are used up. Report: ${task.artifact_path ?? 'none'}`,
    });
    return;
  }
  state.gc_loop_count += 1;
  addChain(update, task, [fixLoop.fixer, fixLoop.qa], (at) =>
    at === 0
      ? `Fix what ${task.id} found.\nQA Report: ${task.artifact_path ?? 'none'}`
      : 'Test the front end again, after the fixes.',
  );
}

/** Adds the follow-up tasks and pauses for a task that has just completed. */
export function route(update: Update, task: Task, reply: Reply): void {
  const { state, rules, notes } = update;
  if (reply.malformed !== undefined)
    notes.push({ title: `${task.id} - Malformed reply`, text: `It counts as partial, as ${reply.malformed}.` });
  routeBlocked(update, task, reply);
  // If a revision was added, these steps happen after it instead.
  if (state.revision_chains[task.id] !== undefined) return;
  if (prefixOf(task.id) === rules.fixLoop.qa) routeQa(update, task);
  if (reply.objection !== undefined) {
    notes.push({ title: `${task.id} - Objection`, text: reply.objection });
    pause(update, 'objection', task, `${task.id} stops the work: ${reply.objection}`);
  }
  if (!task.is_checkpoint_after || state.checkpoints_hit.includes(task.id)) return;
  state.checkpoints_hit.push(task.id);
  if (reply.objection === undefined)
    pause(update, 'checkpoint', task, 'The spec is complete. Review it before the implementation begins.');
}
