import type { Rules } from './contract.js';
import type { Task } from './state.js';

export const prefixOf = (id: string): string => id.replace(/-\d.*$/, '');
export const kindOf = ({ id }: Pick<Task, 'id'>, { kinds }: Rules): Rules['kinds'][string] | undefined =>
  kinds[prefixOf(id)];

/** The next unused task id with this prefix. */
export function freeId(prefix: string, tasks: readonly Pick<Task, 'id'>[]): string {
  const numbers = tasks
    .filter(({ id }) => prefixOf(id) === prefix)
    .map(({ id }) => Number(/-(\d+)/.exec(id)?.[1] ?? 0));
  return `${prefix}-${String(1 + Math.max(0, ...numbers)).padStart(3, '0')}`;
}
