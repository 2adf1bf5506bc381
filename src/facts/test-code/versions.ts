import { splitLines } from '../../files/lines.js';
import type { Tree } from '../../files/tree.js';
import { contentOf, withHunksUndone, type ChangedFile } from '../changed-files.js';

/** A changed file as the base has it, and as it is now. */
export interface Versions {
  file: string;
  before: string;
  now: string;
}

export interface Weakening {
  kind:
    | 'skipped'
    | 'focused'
    | 'commented out'
    | 'deleted'
    | 'without assertions'
    | 'loosened'
    | 'short of a case'
    | 'blunted';
  file: string;
  line: number | null;
  /** The test or the group; for a setting, what was changed. */
  name: string;
  /** The tests that it covers. */
  tests: string[];
}

export function versionsOf(change: ChangedFile, tree: Tree): Versions {
  const { file, status, hunks = [] } = change;
  const lines = status === 'deleted' ? [] : splitLines(contentOf(tree, file));
  return { file, before: status === 'added' ? '' : withHunksUndone(lines, hunks), now: lines.join('\n') };
}
