import { placeNodes } from '../../support/graph.js';
import type { Rules } from './contract.js';
import { freeId, kindOf, prefixOf } from './rules.js';
import { newTask, type Task } from './state.js';

/** The tasks that nothing waits for. */
const endsOf = (tasks: readonly Task[]): Task[] =>
  tasks.filter(({ id }) => !tasks.some(({ blocked_by }) => blocked_by.includes(id)));

/** Replaces a finished task with the latest of its kind, since a newer test report, say, supersedes an older one. */
const latestOfKind = (task: Task, tasks: readonly Task[]): Task =>
  isDone(task) ? (tasks.findLast(({ id }) => prefixOf(id) === prefixOf(task.id)) ?? task) : task;

/**
 * Builds a mode's tasks to run after `earlier`, with a checkpoint between pipelines. `context` is added to each
 * description.
 */
export function chainFor(mode: string, context: string, rules: Rules, earlier: readonly Task[] = []): Task[] {
  const tasks: Task[] = [];
  for (const pipeline of rules.modes[mode]?.pipelines ?? []) {
    for (const end of endsOf(tasks)) end.is_checkpoint_after = true;
    const all = [...earlier, ...tasks];
    const before = [...new Set(endsOf(all).map((end) => latestOfKind(end, all).id))];
    const ids = new Map<string, string>();
    for (const [name, { does, after, discuss = null }] of Object.entries(rules.pipelines[pipeline] ?? {})) {
      const id = earlier.length === 0 ? name : freeId(prefixOf(name), [...earlier, ...tasks]);
      ids.set(name, id);
      const description = `${does}\n${context}\nInlineDiscuss: ${discuss ?? 'none'}`;
      tasks.push(
        newTask({
          id,
          owner: kindOf({ id }, rules)?.owner ?? '',
          blocked_by: after?.map((each) => ids.get(each) ?? each) ?? before,
          description,
          inline_discuss: discuss,
        }),
      );
    }
  }
  return tasks;
}

export const isDone = ({ status }: Task): boolean => status === 'completed' || status === 'partial';

export const placed = (tasks: readonly Task[]) =>
  placeNodes(tasks.map((task) => ({ id: task.id, needs: task.blocked_by, done: isDone(task) })));

/** Finds duplicate ids, missing dependencies and cycles. */
export function faultsOf(tasks: readonly Task[]): string[] {
  return placed(tasks).flatMap(({ duplicate, dangling, cycle }, at) => [
    ...(duplicate ? [`two tasks have the id ${tasks[at]?.id ?? ''}`] : []),
    ...dangling.map((id) => `${tasks[at]?.id ?? ''} waits for ${id}, which is not a task`),
    ...(cycle ? [`the tasks form a cycle: ${cycle.join(' → ')}`] : []),
  ]);
}

/** Inserts tasks after `task`. Its dependents then wait for the last inserted one. */
export function insertAfter(tasks: Task[], task: Task, added: readonly Task[]): void {
  const last = added.at(-1)?.id ?? task.id;
  for (const other of tasks) other.blocked_by = other.blocked_by.map((id) => (id === task.id ? last : id));
  tasks.splice(tasks.indexOf(task) + 1, 0, ...added);
}
