import type { Task } from './state.js';

/** What the tasks with one prefix, such as DRAFT, have in common. */
export interface Kind {
  owner: string;
  phase: string;
  /** Where its artifacts go; none for the project itself. */
  folder?: string;
  seconds: number;
}

export interface Declared {
  does: string;
  after?: string[];
  discuss?: string;
}

/** The pack's tables that the coordinator goes by. */
export interface Rules {
  kinds: Record<string, Kind>;
  pipelines: Record<string, Record<string, Declared>>;
  modes: Record<string, { pipelines: string[]; needsSpec?: boolean }>;
  limits: { retries: number; revisions: number; fixRounds: number; convergenceSeconds: number; orphanSeconds: number };
  signOff: string;
  fixLoop: { qa: string; fixer: string; verdict: string };
}

export const prefixOf = (id: string): string => id.replace(/-\d.*$/, '');
export const kindOf = ({ id }: Pick<Task, 'id'>, { kinds }: Rules): Kind | undefined => kinds[prefixOf(id)];

/** The next id with a prefix that no task has. */
export function freeId(prefix: string, tasks: readonly Pick<Task, 'id'>[]): string {
  const numbers = tasks
    .filter(({ id }) => prefixOf(id) === prefix)
    .map(({ id }) => Number(/-(\d+)/.exec(id)?.[1] ?? 0));
  return `${prefix}-${String(1 + Math.max(0, ...numbers)).padStart(3, '0')}`;
}
