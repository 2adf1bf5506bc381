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
import { once } from '../support/memo.js';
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
  const factsOf = (view: Tree, afterwards?: () => Facts): Facts =>
    new Facts(pack.facts, { ...pack.tables, ...given }, { tree: view, folder: tree.relative(folder), env, afterwards });
  const { afterwards } = location;
  const supposed =
    afterwards && once(() => factsOf(new Tree(root, [folder]).suppose(afterwards.file, afterwards.text)));
  return { ...location, mode, facts: factsOf(tree, supposed) };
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

function candidates(catalog: Catalog, pack: string | undefined, cwd: string): Promise<Pack[]> {
  return Promise.all((pack === undefined ? catalog.protocols() : [pack]).map((name) => catalog.load(name, cwd)));
}

async function findLocation(catalog: Catalog, { dir, pack, cwd = process.cwd() }: SubjectOptions): Promise<Location> {
  const start = path.resolve(cwd, dir ?? '.');
  const stats = statOf(start);
  if (!stats) throw new UsageError(`The folder ${start} does not exist`);
  if (!stats.isDirectory()) throw new UsageError(`${start} is a file`, 'Name the folder that holds it.');
  const packs = await candidates(catalog, pack, cwd);
  const location = (dir === undefined ? undefined : locateNamed(start, packs)) ?? locate(start, packs);
  if (location) return location;
  const expected = packs.map(({ folder }) => `${folder.at[0] ?? ''}/ with ${folder.markers[0] ?? ''} in it`);
  throw new UsageError(
    `There is nothing to check in or above ${start}`,
    `Looked for ${expected.join(', or ')}. Name the folder.`,
  );
}

/** A version that no pack has is left to the newest pack to report. */
async function inDeclaredVersion(
  location: Location,
  catalog: Catalog,
  options: SubjectOptions,
  input: Row,
): Promise<Subject> {
  await verifyOptions(location, options);
  const subject = subjectAt(location, catalog, options, input);
  const { protocol, version } = location.pack;
  if (options.pack !== undefined && options.pack !== protocol) return subject;
  const declared = Number(await declaredVersion(subject));
  if (declared === version || !catalog.versionsOf(protocol).includes(declared)) return subject;
  return subjectAt({ ...location, pack: await catalog.load(`${protocol}@${declared}`) }, catalog, options, input);
}

/** Finds the folder and chooses its pack. */
export async function openSubject(options: SubjectOptions, catalog = new Catalog(), input: Row = {}): Promise<Subject> {
  return inDeclaredVersion(await findLocation(catalog, options), catalog, options, input);
}

export interface Around extends Subject {
  /** False where the folder is only imagined. */
  found: boolean;
}

/** The subject around `start`. Where there is none, an empty one of the `fallback` pack, in the project around `cwd`. */
export async function subjectAround(
  start: string,
  options: SubjectOptions & { fallback: string },
  catalog: Catalog,
): Promise<Around> {
  const { cwd = process.cwd(), env = process.env } = options;
  const location = locate(start, await candidates(catalog, options.pack, cwd));
  if (location) return { ...(await inDeclaredVersion(location, catalog, options, {})), found: true };
  const pack = await catalog.load(options.pack ?? options.fallback, cwd);
  const root = Repository.around(cwd, env)?.top ?? cwd;
  const imagined = { pack, root, folder: path.join(root, pack.folder.at[0] ?? '') };
  await verifyOptions(imagined, options);
  return { ...subjectAt(imagined, catalog, options), found: false };
}
