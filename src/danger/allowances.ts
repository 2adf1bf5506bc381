// The user's OKs for commands run outside any protocol's folder. They are personal, so not stored in the repository.
import fs from 'node:fs';
import path from 'node:path';
import { readTextOrNull, statOf } from '../files/read.js';
import { writeAtomically } from '../files/write.js';
import { stateFolder } from '../support/state-folder.js';

export interface Allowance {
  /** The project's root. */
  project: string;
  id: string;
  /** The operation, as its finding shows it. */
  snippet: string;
  /** The command around it, which may say what database or server is meant. */
  context: string;
  once: boolean;
  /** In UTC. */
  until: string | null;
  via: string;
  backup: string | null;
}

export type Allowed = Pick<Allowance, 'project' | 'id' | 'snippet' | 'context'>;

export const allowancesFile = (env: NodeJS.ProcessEnv): string => path.join(stateFolder(env), 'oks.json');

function inForce(env: NodeJS.ProcessEnv): Allowance[] {
  const file = allowancesFile(env);
  try {
    const all = JSON.parse((statOf(file) && readTextOrNull(file)) || '[]') as Allowance[];
    return all.filter(({ until }) => until === null || Date.parse(until) > Date.now());
  } catch {
    // A broken file allows nothing.
    return [];
  }
}

const save = (env: NodeJS.ProcessEnv, all: readonly Allowance[]): void => {
  fs.mkdirSync(stateFolder(env), { recursive: true, mode: 0o700 });
  writeAtomically(allowancesFile(env), `${JSON.stringify(all, null, 2)}\n`);
};

const covers = (ok: Allowed, { project, id, snippet, context }: Allowed): boolean =>
  ok.project === project && ok.id === id && ok.snippet === snippet && [context, snippet].includes(ok.context);

export const isAllowed = (env: NodeJS.ProcessEnv, operation: Allowed): boolean =>
  inForce(env).some((ok) => covers(ok, operation));

/** Replaces any earlier OK for the same operation. */
export function allow(env: NodeJS.ProcessEnv, allowance: Allowance): void {
  save(env, [...inForce(env).filter((ok) => !covers(ok, allowance)), allowance]);
}

/** Removes the single-use OKs that these operations used. */
export function spend(env: NodeJS.ProcessEnv, operations: readonly Allowed[]): void {
  const all = operations.length > 0 ? inForce(env) : [];
  const left = all.filter((ok) => !ok.once || !operations.some((each) => covers(ok, each)));
  if (left.length < all.length) save(env, left);
}
