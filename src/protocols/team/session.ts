import path from 'node:path';
import type { Editing } from '../../engine/editing.js';
import type { Subject, SubjectOptions } from '../../engine/subject.js';
import { fieldsIn } from '../../files/data-edit.js';
import { asInline } from '../../files/markdown/quote.js';
import { foldKey } from '../../files/typography.js';
import { oneOf } from '../../support/arguments.js';
import { Refusal, UsageError } from '../../support/errors.js';
import { edit, read, type Rules } from './contract.js';
import { chainFor } from './chain.js';
import { coordinate, type Event } from './coordinator.js';
import { sessionSchema, type Session, type Task } from './state.js';

export const RUN_JOB = 'run';

export type TeamOptions = Omit<SubjectOptions, 'mode' | 'base'>;

export interface Coordinating extends Editing {
  rules: Rules;
  /** The state after the events so far. */
  state: () => Session;
  send: (event: Event) => void;
}

/** The path of the session's state file, relative to its folder. */
export const stateFileOf = async (subject: Subject): Promise<string> =>
  path.posix.relative(subject.facts.context.folder, await read(subject, 'sessionFile.file'));

/** The lines that end every task's description. */
export function contextOf({ facts }: Subject, scope: string, spec: string | null): string {
  return [
    `Session: ${facts.context.folder}`,
    `Scope: ${scope.replace(/\s+/g, ' ')}`,
    ...(spec === null ? [] : [`Spec: ${spec}`]),
  ].join('\n');
}

export function taskNamed({ pipeline }: Session, typed: string): Task {
  const id = oneOf(
    typed,
    pipeline.map((task) => task.id),
    'The task',
  );
  return pipeline.find((task) => task.id === id) as Task;
}

const asDone = (task: Task): Task => ({ ...task, status: 'completed' });

/** Reads the session's state, restoring any of its mode's tasks that are missing. */
export async function stateOf(subject: Subject): Promise<Session> {
  const { tree, folder } = subject.facts.context;
  const file = tree.find(await read(subject, 'sessionFile.file'));
  if (file === null)
    throw new Refusal(
      `${folder} is a spec package with no session`,
      'Start one on it with `agency team start SCOPE --mode impl-only --spec FOLDER`.',
    );
  const fields = Object.fromEntries(
    Object.entries(fieldsIn(file, tree.text(file))).map(([key, value]) => [foldKey(key), value]),
  );
  const parsed = sessionSchema.safeParse({ scope: fields.topic, started_at: fields.created_at, ...fields });
  if (!parsed.success)
    throw new UsageError(
      `${file} is malformed: ${parsed.error.issues
        .slice(0, 3)
        .map((issue) => `${issue.path.join('.')}: ${issue.message}`)
        .join('; ')}`,
    );
  const state = parsed.data;
  const chain = chainFor(
    state.mode.toLowerCase(),
    contextOf(subject, state.scope, state.spec_path),
    await read(subject, 'coordination'),
  );
  const hasNoTaskList = state.pipeline.length === 0;
  if (state.status === 'completed') return hasNoTaskList ? { ...state, pipeline: chain.map(asDone) } : state;
  if (chain.length === 0 && hasNoTaskList)
    throw new UsageError(`${file} has no task, and "${state.mode}" is not a known mode`);
  // With no task list, infer progress from the documents, and pause so that the user can confirm it.
  const written = hasNoTaskList ? await read(subject, 'writtenRounds') : [];
  const wasDone = ({ id, inline_discuss }: Task): boolean =>
    state.completed_tasks.includes(id) || written.includes(inline_discuss ?? '');
  const absent = chain
    .filter(({ id }) => !state.pipeline.some((task) => task.id === id))
    .map((task) => (wasDone(task) ? asDone(task) : task));
  return { ...state, status: written.length > 0 ? 'paused' : state.status, pipeline: [...state.pipeline, ...absent] };
}

/** Sends events to the coordinator under the session's lock, and saves the resulting state. */
export function coordinating<T>(
  options: TeamOptions,
  work: (coordinating: Coordinating) => Promise<T> | T,
): Promise<T> {
  return edit(options, async (session) => {
    const { subject, draft } = session;
    const rules = await read(subject, 'coordination');
    const before = await stateOf(subject);
    const { issues } = await read(subject, 'placeNames');
    let state = structuredClone(before);
    const send = (event: Event): void => {
      const after = coordinate(state, event, rules, new Date().toISOString());
      state = after.state;
      for (const { title, text } of after.notes) draft.append(issues, `## ${title}\n${asInline(text)}`);
    };
    const result = await work({ ...session, rules, state: () => state, send });
    if (JSON.stringify(state) !== JSON.stringify(before)) draft.setFields(await stateFileOf(subject), state);
    return result;
  });
}
