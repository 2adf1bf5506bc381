import path from 'node:path';
import { withScratchFolder } from '../../files/scratch.js';
import { isCommit } from './change.js';
import type { Repository } from './repository.js';

const STAND_IN = ['-c', 'user.name=agency', '-c', 'user.email=agency@localhost'];

/** Makes a branch at HEAD. One that is there stays where it is. */
export async function ensureBranch(repository: Repository, name: string): Promise<void> {
  if (!(await isCommit(repository, `refs/heads/${name}`)))
    await repository.output('branch', '--no-track', name, 'HEAD');
}

/**
 * Commits some files, as they are now, to a branch, and leaves the branch that is checked out where it is.
 * The files are also staged: git would not check out or merge the branch over files that it does not track.
 */
export function commitToBranch(
  repository: Repository,
  name: string,
  files: readonly string[],
  message: string,
): Promise<void> {
  return withScratchFolder(async (scratch) => {
    const ref = `refs/heads/${name}`;
    const aside = repository.withIndex(path.join(scratch, 'index'));
    const tip = (await repository.output('rev-parse', ref)).trim();
    // A branch with no commit of its own follows HEAD, so that merging it stays a fast-forward.
    const isBehind = (await repository.attempt('merge-base', '--is-ancestor', tip, 'HEAD')).ok;
    const parent = isBehind ? (await repository.output('rev-parse', 'HEAD')).trim() : tip;
    await aside.output('read-tree', parent);
    await aside.output('add', '--force', '--', ...files);
    const tree = (await aside.output('write-tree')).trim();
    const isNew = tree !== (await repository.output('rev-parse', `${parent}^{tree}`)).trim();
    const identity = (await repository.attempt('var', 'GIT_AUTHOR_IDENT')).ok ? [] : STAND_IN;
    const commit = isNew
      ? (await repository.output(...identity, 'commit-tree', tree, '-p', parent, '-m', message)).trim()
      : parent;
    await repository.output('add', '--force', '--', ...files);
    await repository.output('update-ref', ref, commit, tip);
  });
}
