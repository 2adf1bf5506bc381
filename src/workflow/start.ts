import fs from 'node:fs';
import path from 'node:path';
import { editingOf, type Editing } from '../engine/editing.js';
import { subjectAround, subjectAt, type Subject, type SubjectOptions } from '../engine/subject.js';
import { recover, whileLocked } from '../files/lock.js';
import { namesIn, statOf } from '../files/read.js';
import { UsageError } from '../support/errors.js';

export interface StartOptions extends Omit<SubjectOptions, 'dir' | 'mode' | 'base'> {
  /** The project root. Defaults to the project that contains `cwd`. */
  root?: string;
}

/** The subject for a protocol's default folder in a project. The folder need not exist yet. */
export async function projectFor(protocol: string, options: StartOptions): Promise<Subject> {
  const start = path.resolve(options.cwd ?? '', options.root ?? '');
  if (!statOf(start)?.isDirectory()) throw new UsageError(`The folder ${start} does not exist`);
  const pack = options.pack ?? protocol;
  const enclosing = await subjectAround(start, { ...options, cwd: start, pack, fallback: protocol, latest: true });
  const root = options.root === undefined ? enclosing.root : start;
  const catalog = enclosing.catalog.at(root);
  const inForce = await catalog.inForce(pack);
  return subjectAt({ pack: inForce, catalog, root, folder: path.join(root, inForce.folder.at[0] ?? '') }, options);
}

export async function recoverEarlierRuns({ folder }: Subject): Promise<void> {
  for (const name of namesIn(path.dirname(folder))) await recover(path.join(path.dirname(folder), name));
}

/** Creates a folder next to those of earlier runs. The lock keeps two callers from picking the same name. */
export async function startFolder<T>(
  project: Subject,
  options: StartOptions,
  nameAmong: (taken: string[]) => string,
  fill: (session: Editing) => Promise<T>,
): Promise<T> {
  const parent = path.dirname(project.folder);
  await recoverEarlierRuns(project);
  const createdFolder = fs.mkdirSync(path.dirname(parent), { recursive: true });
  try {
    return await whileLocked(parent, async () => {
      const folder = path.join(parent, nameAmong(namesIn(parent)));
      const session = editingOf(subjectAt({ ...project, folder }, options), options);
      const result = await fill(session);
      session.draft.commit();
      return result;
    });
  } catch (error) {
    if (createdFolder !== undefined && fs.readdirSync(createdFolder).length === 0) fs.rmdirSync(createdFolder);
    throw error;
  }
}

/** The highest number that `pattern` captures in `names`, plus one, padded to three digits. */
export const nextNumber = (names: readonly string[], pattern: RegExp): string =>
  String(1 + Math.max(0, ...names.map((name) => Number(pattern.exec(name)?.[1] ?? 0)))).padStart(3, '0');
