import { decodeText } from '../../files/decode.js';
import { parseDiff, type DiffFile } from '../../files/diff.js';
import { splitLines } from '../../files/lines.js';
import type { Tree } from '../../files/tree.js';
import { InputError } from '../../support/errors.js';
import { LIMITS, pastLimit } from '../../support/limits.js';
import { deletedFile, wholeFile, type ChangedFile } from '../changed-files.js';
import { textFrom, type Repository } from './repository.js';
import { findTrunk } from './trunk.js';

const DIFF =
  'diff --relative --unified=0 --inter-hunk-context=0 --find-renames --ignore-cr-at-eol --no-color --no-ext-diff --no-textconv --submodule=short --src-prefix=a/ --dst-prefix=b/'.split(
    ' ',
  );

const DEEPEN = "git fetch --unshallow origin '+refs/heads/*:refs/remotes/origin/*'";

export interface GitChange {
  /** What the change was measured from; null if the repository has no trunk. */
  trunk: string | null;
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

async function mergeBase(repository: Repository, trunk: string): Promise<string> {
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

/** Git counts lines in bytes, so for UTF-16 or bare carriage returns the lines are compared here, once decoded. */
async function compareDecoded(repository: Repository, trunk: string, diff: DiffFile, text: string): Promise<number[]> {
  const before = await repository.attempt(
    'cat-file',
    'blob',
    `${await mergeBase(repository, trunk)}:./${diff.renamedFrom ?? diff.file}`,
  );
  const unused = new Map<string, number>();
  for (const line of splitLines(decodeText(before.stdout) ?? '')) unused.set(line, (unused.get(line) ?? 0) + 1);
  return splitLines(text).flatMap((line, at) => {
    const left = unused.get(line) ?? 0;
    unused.set(line, left - 1);
    return left > 0 ? [] : [at + 1];
  });
}

async function changedFile(repository: Repository, trunk: string, diff: DiffFile, tree: Tree): Promise<ChangedFile> {
  const { file, status, renamedFrom, addedLines } = diff;
  const miscounted = diff.binary || diff.hunks.some(({ text }) => /\r(?!\n|$)/.test(text));
  if (status === 'deleted' || !miscounted) return { file, status, renamedFrom, addedLines, hunks: diff.hunks };
  if (status === 'added') return wholeFile(tree, file);
  const text = tree.holdsFile(file) ? tree.textOrNull(file) : null;
  return {
    file,
    status,
    renamedFrom,
    addedLines: text === null ? [] : await compareDecoded(repository, trunk, diff, text),
  };
}

/** All that differs from the merge base with the trunk: committed, staged, unstaged and untracked. */
export async function measureChange(
  repository: Repository,
  base: string | undefined,
  tree: Tree,
  counts: (file: string) => boolean,
): Promise<GitChange> {
  const tracked = async (): Promise<GitChange> => {
    const trunk = base ?? (await findTrunk(repository));
    if (trunk === null) {
      await refuseShallow(repository);
      return { trunk, files: [] };
    }
    const files: ChangedFile[] = [];
    for (const diff of await diffSince(repository, trunk)) {
      const { file, renamedFrom } = diff;
      // A move across the border of what counts is an addition or a deletion.
      if (renamedFrom !== null && counts(file) !== counts(renamedFrom))
        files.push(counts(file) ? wholeFile(tree, file) : deletedFile(renamedFrom));
      else if (counts(file)) files.push(await changedFile(repository, trunk, diff, tree));
    }
    return { trunk: trunk.replace(/^refs\/(heads|remotes)\//, ''), files };
  };
  const [change, others] = await Promise.all([
    tracked(),
    repository.output('ls-files', '-z', '--others', '--exclude-standard'),
  ]);
  const untracked = others.split('\0').filter((file) => file !== '' && !file.endsWith('/') && counts(file));
  if (change.files.length + untracked.length > LIMITS.filesInFolder)
    throw pastLimit('.', `has a change of more than ${LIMITS.filesInFolder} files`);
  const byName = new Map(
    [...change.files, ...untracked.map((file) => wholeFile(tree, file))].map((each) => [each.file, each]),
  );
  return { trunk: change.trunk, files: [...byName.values()] };
}
