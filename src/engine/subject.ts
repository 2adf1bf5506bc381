import path from 'node:path';
import type { ProbeMemory } from '../facts/context.js';
import { evaluate } from '../facts/expression.js';
import { isCommit } from '../facts/git/change.js';
import type { SharedDifferences } from '../facts/git/differences.js';
import { Repository } from '../facts/git/repository.js';
import { Facts, settle } from '../facts/store.js';
import { textOf, type Row, type Value } from '../facts/values.js';
import { Tree } from '../files/tree.js';
import { Catalog, type CatalogOptions } from '../packs/catalog.js';
import type { GIVEN_SHAPES } from '../packs/given.js';
import type { Pack } from '../packs/pack.js';
import { isShippedProbe } from '../packs/shipped-probes.js';
import { InputError, UsageError } from '../support/errors.js';
import { memoByValue, once, remember } from '../support/memo.js';
import { candidates, chooseFolder, type Choosing } from './choose.js';
import { locate, locateEach, type Location } from './locate.js';

export const MODES = ['progress', 'ready'] as const;
export type Mode = (typeof MODES)[number];
const NO_BASE = 'none';

export interface SubjectOptions extends CatalogOptions {
  /** The folder to judge, or any folder of its project. By default `cwd`. */
  dir?: string;
  /** A pack's name or path. By default the folder decides. */
  pack?: string;
  /** `progress` skips what is not due yet. */
  mode?: Mode;
  /** The branch or commit that the change is measured from, or `none`. */
  base?: string;
  /** Kept from run to run, so that tools are probed once. */
  probed?: ProbeMemory;
  /** Kept for one run over many folders, so that a project's facts are read once. */
  shared?: Map<Pack, Map<string, Facts>>;
}

/** For commands whose job is to run things. Every other starts no program that the project supplies or names. */
export interface Trust {
  startsProjectPrograms?: boolean;
}

/** For a run over many projects. */
interface Sharing {
  differences?: SharedDifferences;
}

interface LocationWithPack extends Location {
  pack: Pack;
  catalog: Catalog;
}

/** A folder, the pack that judges it, and its facts. */
export interface Subject extends LocationWithPack {
  mode: Mode;
  facts: Facts;
}

async function settingOf(catalog: Catalog, tree: Tree, key: string): Promise<Row | null> {
  const value = ((await catalog.config()) as Record<string, unknown>)[key] as Value | undefined;
  const file = catalog.project.configFile;
  return value === undefined || file === undefined
    ? null
    : { file: tree.relative(catalog.origin(file)), line: null, value };
}

function projectFactsOf({ pack, catalog, root }: LocationWithPack, options: SubjectOptions, input: Row): Facts {
  const read = (): Facts => ownFactsOf({ pack, catalog, root, folder: root }, options, input);
  const { shared } = options;
  return shared && Object.keys(input).length === 0
    ? remember(
        remember(shared, pack, () => new Map<string, Facts>()),
        root,
        read,
      )
    : read();
}

function ownFactsOf(
  location: LocationWithPack,
  options: SubjectOptions & Trust & Sharing,
  input: Row,
  ofProject?: Facts,
): Facts {
  const { pack, catalog, root, folder, alsoReadable = folder, pendingWrites, afterwards } = location;
  const { mode = 'progress', base = null, env = process.env, probed, startsProjectPrograms } = options;
  const tree = ofProject?.context.tree ?? new Tree(root, [folder, alsoReadable]).withPendingWrites(pendingWrites);
  const versions = [...new Set([...catalog.versionsOf(pack.protocol), pack.version])];
  const stages = Object.keys(pack.workflow?.stages ?? {}).map((name, at) => ({ name, position: at + 1 }));
  const given: Record<keyof typeof GIVEN_SHAPES, Row> = {
    options: { mode, base, ...input },
    folder: { path: tree.relative(folder), name: path.basename(folder), absolute: folder },
    pack: { protocol: pack.protocol, version: pack.version, versions, stages },
  };
  const surroundings = {
    folder: tree.relative(folder),
    env,
    probed,
    differences: options.differences,
    setting: (key: string) => settingOf(catalog.at(root), tree, key),
    isShippedProbe: startsProjectPrograms ? undefined : isShippedProbe.bind(null, catalog),
  };
  const factsOf = (view: Tree, afterwards?: () => Facts): Facts =>
    new Facts(pack, given, { ...surroundings, tree: view, afterwards }, ofProject);
  const later = afterwards && once(() => factsOf(new Tree(root, [folder]).withPendingWrites(afterwards)));
  return factsOf(tree, later);
}

/** A subject at a known location. `input` is what the pack sees in `options` besides the mode and base. */
export function subjectAt(location: LocationWithPack, options: SubjectOptions & Trust, input: Row = {}): Subject {
  const { pack, root, folder, pendingWrites, afterwards } = location;
  const ofProject =
    pack.projectFacts && !pendingWrites && !afterwards ? projectFactsOf(location, options, input) : undefined;
  const facts = ofProject && folder === root ? ofProject : ownFactsOf(location, options, input, ofProject);
  return { ...location, mode: options.mode ?? 'progress', facts };
}

export async function declaredVersion({ pack, facts }: Subject): Promise<string> {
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

/** The subject for a folder, under the pack and policies that apply to it. */
export async function subjectUnderRules(
  location: Location,
  seen: Catalog,
  options: SubjectOptions & Sharing,
  input: Row,
): Promise<Subject> {
  await verifyOptions(location, options);
  const { protocol } = location.pack;
  const catalog = seen.nearestWith(options.pack ?? protocol, location.root);
  // The facts that were read to find the version are kept, if that pack is then chosen.
  const subjectFor = memoByValue((pack: Pack) => subjectAt({ ...location, catalog, pack }, options, input));
  return subjectFor(await catalog.choose(protocol, options.pack, (newest) => declaredVersion(subjectFor(newest))));
}

/** Finds the folder and chooses its pack. `others` are the folders of other protocols that could have been meant. */
export async function openAmongOthers(
  options: SubjectOptions & Choosing,
  input: Row = {},
): Promise<{ subject: Subject; others: Location[] }> {
  const start = path.resolve(options.cwd ?? '', options.dir ?? '.');
  const catalog = new Catalog(start, options);
  const { location, others } = await chooseFolder(start, catalog, options);
  return { subject: await subjectUnderRules(location, catalog, options, input), others };
}

export const openSubject = async (options: SubjectOptions & Choosing, input: Row = {}): Promise<Subject> =>
  (await openAmongOthers(options, input)).subject;

export interface SubjectOrEmpty extends Subject {
  /** False where there is no such folder, and the subject is empty. */
  found: boolean;
}

/** The subject around `start`. Where there is none, an empty one of the `fallback` pack, in the project around `cwd`. */
export async function subjectAround(
  start: string,
  options: SubjectOptions & { fallback: string; latest?: boolean },
): Promise<SubjectOrEmpty> {
  const seen = new Catalog(start, options);
  const location = locate(start, await candidates(seen, options.pack), options.latest);
  return location
    ? { ...(await subjectUnderRules(location, seen, options, {})), found: true }
    : emptySubject(seen, options);
}

async function emptySubject(seen: Catalog, options: SubjectOptions & { fallback: string }): Promise<SubjectOrEmpty> {
  const { cwd = process.cwd(), env = process.env } = options;
  const catalog = seen.at(cwd);
  const pack = await catalog.inForce(options.pack ?? options.fallback);
  const root = Repository.around(cwd, env)?.top ?? cwd;
  const place = { pack, catalog, root, folder: path.join(root, pack.folder.at[0] ?? '') };
  await verifyOptions(place, options);
  return { ...subjectAt(place, options), found: false };
}

/** Each protocol's open folders around `start`, and an empty one of the `fallback` pack if that has none. */
export async function subjectsAround(
  start: string,
  options: SubjectOptions & { fallback: string },
): Promise<SubjectOrEmpty[]> {
  const seen = new Catalog(start, options);
  const found = (await candidates(seen, undefined)).flatMap((pack) => locateEach(start, pack));
  const subjects = await Promise.all(
    found.map(async (location) => ({ ...(await subjectUnderRules(location, seen, options, {})), found: true })),
  );
  return found.some(({ pack }) => pack.protocol === options.fallback)
    ? subjects
    : [...subjects, await emptySubject(seen, options)];
}
