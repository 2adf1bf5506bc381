import { refuseFor } from '../../../engine/editing.js';
import { bullets } from '../../../files/markdown/quote.js';
import { Refusal } from '../../../support/errors.js';
import { edit, failuresOfListed, openVersion, read, type Assignment } from '../contract.js';
import { draftTaskStatus } from '../tasks.js';
import { dispatch, failuresIn, moveOn, untilAccepted, type Brief, type Run, type RunOptions } from './context.js';

const FINISHED = ['implemented', 'approved', 'completed'];

const assignmentsOf = async (options: RunOptions): Promise<Assignment[]> =>
  read(await openVersion(options), 'assignments');
const isFinished = ({ status, isDone }: Assignment): boolean => isDone && FINISHED.includes(status ?? '');
const distinct = <T>(items: T[]): T[] => [...new Set(items)];

const mark = (options: RunOptions, wanted: (task: Assignment) => boolean, status: string): Promise<void> =>
  edit(options, async (session) => {
    for (const each of (await read(session.subject, 'assignments')).filter(wanted))
      await draftTaskStatus(session, each.task, status);
  });

export const requeueTasks = (options: RunOptions): Promise<void> =>
  mark(options, ({ status }) => status === 'in_progress', 'pending');

const briefFor = (role: string, tasks: readonly Assignment[]): Brief => ({
  role,
  template: 'implementer',
  values: { tasks: bullets(tasks.map(({ brief }) => brief)) },
});

/** One agent takes all of its team's tasks in a layer, since they share files such as the schema or a route. */
async function implement(run: Run, role: string, tasks: readonly Assignment[], request: string | null): Promise<void> {
  const isOwn = ({ id }: Assignment): boolean => tasks.some((task) => task.id === id);
  // Keep `needs_changes` until the changes are made.
  await mark(run.options, (task) => isOwn(task) && task.status !== 'needs_changes', 'in_progress');
  await untilAccepted(run, async (fault) => {
    run.tell(`Layer ${tasks[0]?.level ?? ''}: the ${role} team works on ${tasks.map(({ id }) => id).join(', ')}`);
    await dispatch(run, { ...briefFor(role, tasks), request, fault });
    const lacking = (await assignmentsOf(run.options)).filter((task) => isOwn(task) && !task.isDone);
    if (lacking.length > 0)
      throw new Refusal(
        `No code was written for ${lacking.map(({ id, paths }) => `${id} in ${paths.join(', ')}`).join('; ')}`,
      );
  });
  await mark(run.options, isOwn, 'implemented');
  const all = await assignmentsOf(run.options);
  run.tell(`${all.filter(isFinished).length} of ${all.length} tasks are implemented`);
}

/** The teams whose files a refusal mentions, or all teams if it mentions none. */
function teamsFor(refusal: Refusal, all: readonly Assignment[]): string[] {
  const failureText = failuresIn(refusal)
    .map(({ file, message }) => `${file} ${message}`)
    .join('\n');
  const named = all.filter(({ paths }) => paths.some((file) => failureText.includes(file)));
  return distinct((named.length > 0 ? named : all).map(({ agent }) => agent));
}

/** Implements the layers in order, then has the teams fix build and contract failures. */
export async function implementLayers(run: Run): Promise<void> {
  const subject = await openVersion({ ...run.options, mode: 'ready' });
  refuseFor(
    await failuresOfListed(subject, ['version', 'design-approved', 'generated']),
    'The implementation cannot begin',
  );
  const [all, request] = [await read(subject, 'assignments'), await read(subject, 'openRequest')];
  const unfinished = all.filter((task) => !isFinished(task));
  // If a rejection names no task, redo them all.
  const open =
    request !== null && !all.some(({ status }) => status === 'needs_changes') && unfinished.length === 0
      ? all
      : unfinished;
  for (const level of distinct(open.map((task) => task.level))) {
    const layer = open.filter((task) => task.level === level);
    for (const role of distinct(layer.map(({ agent }) => agent)))
      await implement(
        run,
        role,
        layer.filter(({ agent }) => agent === role),
        request,
      );
  }
  await untilAccepted(run, async (fault, refusal) => {
    for (const role of refusal ? teamsFor(refusal, all) : []) {
      run.tell(`The ${role} team fixes what the checks found`);
      await dispatch(run, {
        ...briefFor(
          role,
          all.filter(({ agent }) => agent === role),
        ),
        fault,
      });
    }
    run.tell('The build and the checks run');
    await moveOn(run);
  });
}
