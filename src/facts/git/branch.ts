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

/** Commits some files, as they are now, to a branch. Another branch that is checked out, its index and its files stay untouched. */
export function commitToBranch(
  repository: Repository,
  name: string,
  files: readonly string[],
  message: string,
): Promise<void> {
  return withScratchFolder(async (scratch) => {
    const ref = `refs/heads/${name}`;
    const aside = repository.withIndex(path.join(scratch, 'index'));
    const parent = (await repository.output('rev-parse', ref)).trim();
    await aside.output('read-tree', parent);
    await aside.output('add', '--force', '--', ...files);
    const tree = (await aside.output('write-tree')).trim();
    if (tree === (await repository.output('rev-parse', `${parent}^{tree}`)).trim()) return;
    const identity = (await repository.attempt('var', 'GIT_AUTHOR_IDENT')).ok ? [] : STAND_IN;
    const commit = (await repository.output(...identity, 'commit-tree', tree, '-p', parent, '-m', message)).trim();
    await repository.output('update-ref', ref, commit, parent);
    // On the branch itself the index has to follow, or the files would show as deleted.
    if ((await repository.attempt('symbolic-ref', '--quiet', 'HEAD')).stdout.toString().trim() === ref)
      await repository.output('add', '--force', '--', ...files);
  });
}
