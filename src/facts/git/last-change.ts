import type { Tree } from '../../files/tree.js';
import type { Repository } from './repository.js';

// Keeps a command line short enough for every system.
const MOST_NAMED_FILES = 200;

/** When one of the files last changed. A clone resets file times, so those count only for uncommitted edits. */
export async function lastChangeOf(
  repository: Repository,
  files: readonly string[],
  tree: Tree,
): Promise<number | null> {
  const named = files.length > MOST_NAMED_FILES ? ['.'] : files;
  const [log, status] = await Promise.all([
    repository.attempt('log', '-1', '--format=%at', '--', ...named),
    repository.output('status', '--porcelain', '-z', '--no-renames', '--untracked-files=all', '--', ...named),
  ]);
  const uncommitted = new Set(status.split('\0').map((entry) => entry.slice('XY '.length + repository.prefix.length)));
  const edits = files.filter((file) => uncommitted.has(file)).map((file) => Math.floor(tree.stat(file)?.mtimeMs ?? 0));
  return edits.reduce((latest, time) => Math.max(latest, time), Number(log.stdout.toString()) * 1000) || null;
}
