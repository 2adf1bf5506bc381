import { decodeText } from '../../files/decode.js';
import { parseDiff, type DiffFile } from '../../files/diff.js';
import { splitLines } from '../../files/lines.js';
import type { Tree } from '../../files/tree.js';
import { InputError } from '../../support/errors.js';
import { LIMITS, pastLimit } from '../../support/limits.js';
import { deletedFile, wholeFile, type ChangedFile } from '../changed-files.js';
import { DIFF, UNTRACKED, type Differences, type SharedDifferences } from './differences.js';
import { textFrom, type Repository } from './repository.js';
import { findTrunk, shortName } from './trunk.js';

const DEEPEN = "git fetch --unshallow origin '+refs/heads/*:refs/remotes/origin/*'";

export interface GitChange {
  /** What the change was measured from; null if the repository has no trunk. */
  trunk: string | null;
  /** The trunk is the branch that is checked out. */
  isOwnBranch: boolean;
  files: ChangedFile[];
}

export async function isCommit(repository: Repository, revision: string): Promise<boolean> {
  return (
    !revision.startsWith('-') &&
    (await repository.attempt('rev-parse', '--verify', '--quiet', `${revision}^{commit}`)).ok
  );
}

/** The base of a repository that has no commit yet. */
export const emptyTree = async (repository: Repository): Promise<string> =>
  (await repository.output('hash-object', '-t', 'tree', '--stdin')).trim();

export async function mergeBase(repository: Repository, trunk: string): Promise<string> {
  if (trunk === (await emptyTree(repository))) return trunk;
  if (!(await isCommit(repository, trunk))) {
    throw new InputError(
      `the base "${trunk}" is not a commit of this repository`,
      undefined,
      `Name an existing branch or commit as the base. In a shallow clone, run \`${DEEPEN}\` first.`,
    );
  }
  const outcome = await repository.attempt('merge-base', trunk, 'HEAD');
  if (outcome.ok) return outcome.stdout.toString().trim();
  throw new InputError(
    `HEAD has no history in common with ${trunk}`,
    undefined,
    `In a shallow clone, run \`${DEEPEN}\`. Otherwise name another base.`,
  );
}

/** A shallow clone has a trunk that was not fetched, so to go on without one would pass a change unseen. */
async function refuseShallow(repository: Repository): Promise<void> {
  if ((await repository.output('rev-parse', '--is-shallow-repository')).trim() !== 'true') return;
  throw new InputError(
    'this is a shallow clone without its trunk, so the change cannot be measured',
    undefined,
    `Run \`${DEEPEN}\`.`,
  );
}

async function diffSince(repository: Repository, trunk: string): Promise<DiffFile[]> {
  // One call serves nearly always. The longer way names the cause, and copes with old git and several merge bases.
  const quick = trunk.startsWith('-')
    ? undefined
    : await repository.attempt(...DIFF, '--merge-base', `${trunk}^{commit}`, '--', '.');
  return parseDiff(
    quick?.ok ? textFrom(quick) : await repository.output(...DIFF, await mergeBase(repository, trunk), '--'),
  );
}

/** One repository of the project, and what its change is measured from. */
interface Measuring {
  repository: Repository;
  /** From the project root to the repository: empty, or ending in a slash. */
  prefix: string;
  base: string;
  tree: Tree;
  counts: (file: string) => boolean;
  shared?: SharedDifferences;
}

/** Git counts lines in bytes, so for UTF-16 or bare carriage returns the lines are compared here, once decoded. */
async function compareDecoded({ repository, base }: Measuring, diff: DiffFile, text: string): Promise<number[]> {
  const before = await repository.attempt(
    'cat-file',
    'blob',
    `${await mergeBase(repository, base)}:./${diff.renamedFrom ?? diff.file}`,
  );
  const unused = new Map<string, number>();
  for (const line of splitLines(decodeText(before.stdout) ?? '')) unused.set(line, (unused.get(line) ?? 0) + 1);
  return splitLines(text).flatMap((line, at) => {
    const left = unused.get(line) ?? 0;
    unused.set(line, left - 1);
    return left > 0 ? [] : [at + 1];
  });
}

async function changedFiles(measuring: Measuring, diff: DiffFile): Promise<ChangedFile[]> {
  const { prefix, tree, counts } = measuring;
  const { status, addedLines, hunks } = diff;
  const [file, renamedFrom] = [prefix + diff.file, diff.renamedFrom === null ? null : prefix + diff.renamedFrom];
  // A move across the border of what counts is an addition or a deletion.
  if (renamedFrom !== null && counts(file) !== counts(renamedFrom))
    return [counts(file) ? wholeFile(tree, file) : deletedFile(renamedFrom)];
  if (!counts(file)) return [];
  const changed = { file, status, renamedFrom, addedLines };
  const earlier = /^Subproject commit (\w+)/.exec(hunks[0]?.oldText ?? '')?.[1];
  // Git gives no mode for a submodule that has only uncommitted work.
  const isRepository = diff.isRepository || (earlier !== undefined && !tree.holdsFile(file));
  if (isRepository && status !== 'deleted') {
    return [{ ...changed, addedLines: [] }, ...(await changeInNested(measuring, diff.file, earlier))];
  }
  const miscounted = diff.binary || hunks.some(({ text }) => /\r(?!\n|$)/.test(text));
  if (status === 'deleted' || !miscounted) return [{ ...changed, hunks }];
  if (status === 'added') return [wholeFile(tree, file)];
  const text = tree.holdsFile(file) ? tree.textOrNull(file) : null;
  return [{ ...changed, addedLines: text === null ? [] : await compareDecoded(measuring, diff, text) }];
}

async function differencesOf({ repository, base }: Measuring): Promise<Differences> {
  const [diffs, untracked] = await Promise.all([diffSince(repository, base), repository.output(...UNTRACKED)]);
  return { diffs, untracked: untracked.split('\0') };
}

/** Committed, staged, unstaged and untracked. */
async function changeIn(measuring: Measuring): Promise<ChangedFile[]> {
  const { repository, prefix, base, tree, counts } = measuring;
  const { diffs, untracked } = (await measuring.shared?.of(repository, base)) ?? (await differencesOf(measuring));
  const names = untracked.filter((name) => name !== '' && counts(prefix + name.replace(/\/$/, '')));
  if (diffs.length + names.length > LIMITS.filesInFolder)
    throw pastLimit('.', `has a change of more than ${LIMITS.filesInFolder} files`);
  const files: ChangedFile[][] = [];
  for (const diff of diffs) files.push(await changedFiles(measuring, diff));
  for (const name of names)
    files.push(
      name.endsWith('/') ? await changeInNested(measuring, name.slice(0, -1)) : [wholeFile(tree, prefix + name)],
    );
  return [...new Map(files.flat().map((each) => [each.file, each])).values()];
}

/** The change in a submodule or a nested repository: since the commit that the base records for it, or else all of it. */
async function changeInNested(outer: Measuring, name: string, earlier?: string): Promise<ChangedFile[]> {
  const { tree } = outer;
  const [folder, repository] = [outer.prefix + name, outer.repository.nested(name)];
  const marker = `${folder}/.git`;
  // A worktree is another checkout, with a change of its own.
  if (tree.holdsFile(marker) && /[/\\]worktrees[/\\][^/\\]+\s*$/.test(tree.text(marker))) return [];
  if (!tree.stat(marker) || (earlier !== undefined && !(await isCommit(repository, earlier))))
    throw new InputError(
      `the submodule ${folder} has changed, and its files or its history are not here to be read`,
      { file: folder, line: null },
      'Run `git submodule update --init --recursive`, with no limit on its depth.',
    );
  const measuring = { ...outer, repository, prefix: `${folder}/` };
  if (earlier !== undefined) return changeIn({ ...measuring, base: earlier });

  const all = await changeIn({ ...measuring, base: await emptyTree(repository) });
  const upstream = await findTrunk(repository);
  if (!upstream?.ref.startsWith('refs/remotes/')) return all;
  const edited = new Set((await changeIn({ ...measuring, base: upstream.ref })).map(({ file }) => file));
  return all.map((each) => ({ ...each, imported: !edited.has(each.file) }));
}

/** All that differs from the merge base with the trunk, in the project and in the repositories inside it. */
export async function measureChange(
  repository: Repository,
  named: string | undefined,
  tree: Tree,
  counts: (file: string) => boolean,
  shared?: SharedDifferences,
): Promise<GitChange> {
  const trunk = named === undefined ? await findTrunk(repository) : undefined;
  const base = named ?? trunk?.ref;
  const measuring = { repository, prefix: '', tree, counts, shared };
  if (base !== undefined) {
    const files = await changeIn({ ...measuring, base });
    if (files.length > 0 || !trunk?.isDoubtful)
      return { trunk: shortName(base), isOwnBranch: trunk?.isOwnBranch === true, files };
  }
  await refuseShallow(repository);
  return { trunk: null, isOwnBranch: false, files: [] };
}
