import fs from 'node:fs';
import path from 'node:path';
import { editingOf, type Editing } from '../engine/editing.js';
import { subjectAround, subjectAt, type Subject, type SubjectOptions } from '../engine/subject.js';
import { recover, whileLocked } from '../files/lock.js';
import { namesIn, statOf } from '../files/read.js';
import { UsageError } from '../support/errors.js';

export interface StartOptions extends Omit<SubjectOptions, 'dir' | 'mode' | 'base'> {
  /** The project. By default the one around `cwd`. */
  root?: string;
}

/** A protocol's place in a project, whether or not it has a folder there yet. */
export async function projectFor(protocol: string, options: StartOptions): Promise<Subject> {
  const start = path.resolve(options.cwd ?? '', options.root ?? '');
  if (!statOf(start)?.isDirectory()) throw new UsageError(`The folder ${start} does not exist`);
  const pack = options.pack ?? protocol;
  const around = await subjectAround(start, { ...options, cwd: start, pack, fallback: protocol, latest: true });
  const root = options.root === undefined ? around.root : start;
  const catalog = around.catalog.at(root);
  const inForce = await catalog.inForce(pack);
  return subjectAt({ pack: inForce, catalog, root, folder: path.join(root, inForce.folder.at[0] ?? '') }, options);
}

export async function recoverEarlierRuns({ folder }: Subject): Promise<void> {
  for (const name of namesIn(path.dirname(folder))) await recover(path.join(path.dirname(folder), name));
}

/** Drafts a new folder beside those of earlier runs, under a lock, so that two callers never get one name. */
export async function startFolder<T>(
  project: Subject,
  options: StartOptions,
  nameAmong: (taken: string[]) => string,
  fill: (session: Editing) => Promise<T>,
): Promise<T> {
  const parent = path.dirname(project.folder);
  await recoverEarlierRuns(project);
  const made = fs.mkdirSync(path.dirname(parent), { recursive: true });
  try {
    return await whileLocked(parent, async () => {
      const folder = path.join(parent, nameAmong(namesIn(parent)));
      const session = editingOf(subjectAt({ ...project, folder }, options), options);
      const result = await fill(session);
      session.draft.commit();
      return result;
    });
  } catch (error) {
    if (made !== undefined && fs.readdirSync(made).length === 0) fs.rmdirSync(made);
    throw error;
  }
}

/** One more than the highest number that the pattern finds in some names, with three digits. */
export const nextNumber = (names: readonly string[], pattern: RegExp): string =>
  String(1 + Math.max(0, ...names.map((name) => Number(pattern.exec(name)?.[1] ?? 0)))).padStart(3, '0');
