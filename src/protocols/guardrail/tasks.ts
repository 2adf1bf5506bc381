import type { Editing } from '../../engine/editing.js';
import type { SubjectOptions } from '../../engine/subject.js';
import { oneOf } from '../../support/arguments.js';
import { Refusal } from '../../support/errors.js';
import { positionOf } from '../../engine/stages/position.js';
import { edit, read } from './contract.js';

export async function draftAllTasks({ subject, draft }: Editing, status: string): Promise<void> {
  for (const { path } of await read(subject, 'tasks')) draft.setFields(path, { status });
}

/** An approval is bound to the task's files as they are now. */
export async function draftTaskStatus(
  { subject, draft }: Editing,
  id: string,
  status: string,
  note?: string,
): Promise<void> {
  const file = (await read(subject, 'tasks')).find((task) => task.id === id)?.path ?? '';
  const reviewed =
    status === 'approved' ? (await read(subject, 'taskDigests')).find((task) => task.id === id)?.digests : undefined;
  draft.setFields(file, { status, note, reviewed });
}

/** Records a task's progress, or a reviewer's verdict on it. */
export function setTaskStatus(
  typed: string,
  wanted: string,
  options: Omit<SubjectOptions, 'mode' | 'base'> & { note?: string } = {},
): Promise<{ task: string; status: string }> {
  return edit(options, async (session) => {
    const { subject } = session;
    const { name, to } = await positionOf(subject);
    if (Object.keys(to).length === 0) throw new Refusal(`The work has ended at ${name}`);
    const tasks = await read(subject, 'tasks');
    const id =
      tasks.find(({ entity }) => entity === typed)?.id ??
      oneOf(
        typed,
        tasks.map((task) => task.id),
        'The task',
      );
    const status = oneOf(wanted.replaceAll('-', '_'), await read(subject, 'taskStatuses'), 'The status');
    await draftTaskStatus(session, id, status, options.note);
    return { task: id, status };
  });
}
