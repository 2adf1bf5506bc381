import path from 'node:path';
import { evaluate } from '../facts/expression.js';
import { isCommit } from '../facts/git/change.js';
import { Repository } from '../facts/git/repository.js';
import { Facts, settle } from '../facts/store.js';
import { textOf, type Row } from '../facts/values.js';
import { statOf } from '../files/read.js';
import { Tree } from '../files/tree.js';
import { Catalog } from '../packs/catalog.js';
import type { GIVEN_SHAPES } from '../packs/given.js';
import type { Pack } from '../packs/pack.js';
import { InputError, UsageError } from '../support/errors.js';
import { locate, locateNamed, type Location } from './locate.js';

export const MODES = ['progress', 'ready'] as const;
export type Mode = (typeof MODES)[number];
const NO_BASE = 'none';

export interface SubjectOptions {
  /** The folder to judge, or any folder of its project. By default `cwd`. */
  dir?: string;
  cwd?: string;
  /** A pack's name or path. By default the folder decides. */
  pack?: string;
  /** `progress` skips what is not due yet. */
  mode?: Mode;
  /** The branch or commit that the change is measured from, or `none`. */
  base?: string;
  env?: NodeJS.ProcessEnv;
}

/** A folder, the pack that judges it, and its facts. */
export interface Subject extends Location {
  mode: Mode;
  facts: Facts;
}

/** A subject at a known location. `input` is what the pack sees in `options` besides the mode and base. */
export function subjectAt(location: Location, catalog: Catalog, options: SubjectOptions, input: Row = {}): Subject {
  const { pack, root, folder, alsoReadable = folder } = location;
  const { mode = 'progress', base = null, env = process.env } = options;
  const tree = new Tree(root, [folder, alsoReadable]);
  const versions = [...new Set([...catalog.versionsOf(pack.protocol), pack.version])];
  const given: Record<keyof typeof GIVEN_SHAPES, Row> = {
    options: { mode, base, ...input },
    folder: { path: tree.relative(folder), name: path.basename(folder), absolute: folder },
    pack: { protocol: pack.protocol, version: pack.version, versions },
  };
  return {
    ...location,
    mode,
    facts: new Facts(pack.facts, { ...pack.tables, ...given }, { tree, folder: tree.relative(folder), env }),
  };
}

async function declaredVersion({ pack, facts }: Subject): Promise<string> {
  try {
    return textOf(await settle(() => evaluate(pack.folder.version, facts)));
  } catch (error) {
    // The newest pack reports the unreadable file.
    if (error instanceof InputError) return '';
    throw error;
  }
}

async function verifyOptions({ root }: Location, { mode, base, env = process.env }: SubjectOptions): Promise<void> {
  if (mode !== undefined && !MODES.includes(mode))
    throw new UsageError(`There is no mode "${mode}"`, `Choose ${MODES.join(' or ')}.`);
  if (base === undefined || base.toLowerCase() === NO_BASE) return;
  const repository = Repository.around(root, env);
  if (!repository) throw new UsageError(`--base needs git, and ${root} is not in a repository`, 'Leave it out.');
  if (!(await isCommit(repository, base))) {
    throw new UsageError(
      `--base "${base}" is not a branch or commit of this repository`,
      'In a shallow clone, fetch it first.',
    );
  }
}

async function findLocation(catalog: Catalog, { dir, pack, cwd = process.cwd() }: SubjectOptions): Promise<Location> {
  const start = path.resolve(cwd, dir ?? '.');
  const stats = statOf(start);
  if (!stats) throw new UsageError(`The folder ${start} does not exist`);
  if (!stats.isDirectory()) throw new UsageError(`${start} is a file`, 'Name the folder that holds it.');
  const packs = await Promise.all(
    (pack === undefined ? catalog.protocols() : [pack]).map((name) => catalog.load(name, cwd)),
  );
  const location = (dir === undefined ? undefined : locateNamed(start, packs)) ?? locate(start, packs);
  if (location) return location;
  const expected = packs.map(({ folder }) => `${folder.at[0] ?? ''}/ with ${folder.markers[0] ?? ''} in it`);
  throw new UsageError(
    `There is nothing to check in or above ${start}`,
    `Looked for ${expected.join(', or ')}. Name the folder.`,
  );
}

/** Finds the folder and chooses its pack. A version that no pack has is left to the newest pack to report. */
export async function openSubject(options: SubjectOptions, catalog = new Catalog(), input: Row = {}): Promise<Subject> {
  const location = await findLocation(catalog, options);
  await verifyOptions(location, options);
  const subject = subjectAt(location, catalog, options, input);
  const { protocol, version } = location.pack;
  if (options.pack !== undefined && options.pack !== protocol) return subject;
  const declared = Number(await declaredVersion(subject));
  if (declared === version || !catalog.versionsOf(protocol).includes(declared)) return subject;
  const pack: Pack = await catalog.load(`${protocol}@${declared}`);
  return subjectAt({ ...location, pack }, catalog, options, input);
}
