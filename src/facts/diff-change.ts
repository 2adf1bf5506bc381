import { Source } from '../danger/source.js';
import { parseDiff, type DiffFile, type Hunk } from '../files/diff.js';
import { splitLines } from '../files/lines.js';
import type { Tree } from '../files/tree.js';
import { contentOf, type ChangedFile } from './changed-files.js';

function isOnDisk({ file, hunks }: DiffFile, tree: Tree): boolean {
  const lines = splitLines(contentOf(tree, file));
  return hunks.every((hunk) => hunk.lines.every((line, at) => lines[hunk.start + at - 1] === line));
}

/** Git names the definition that a hunk stands in, which tells the rollback of a migration from the rest. */
function partOf({ start, lines, heading }: Hunk): Source {
  const opensBody = /^(?:def .*:|.*\{)$/.test(heading) && /^(?:\s|$)/.test(lines[0] ?? '');
  return opensBody
    ? new Source([heading, '    unseen()', ...lines].join('\n'), start - 2)
    : new Source(lines.join('\n'), start);
}

/** The change that a diff describes. A file that agrees with it is read whole, as that shows more than the hunks. */
export function changeInDiff(diff: string, tree: Tree): ChangedFile[] {
  return parseDiff(diff).map((each) => {
    const { file, status, renamedFrom, addedLines, hunks } = each;
    const isWhole = status === 'modified' && addedLines.length > 0 && isOnDisk(each, tree);
    return { file, status, renamedFrom, addedLines, parts: isWhole ? undefined : hunks.map(partOf) };
  });
}
