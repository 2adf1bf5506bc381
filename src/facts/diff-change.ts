import { Source } from '../danger/source.js';
import { parseDiff, type DiffFile, type Hunk } from '../files/diff.js';
import { splitLines } from '../files/lines.js';
import type { Tree } from '../files/tree.js';
import { InputError } from '../support/errors.js';
import { contentOf, type ChangedFile } from './changed-files.js';

function isOnDisk({ file, hunks }: DiffFile, tree: Tree): boolean {
  const lines = splitLines(contentOf(tree, file));
  return hunks.every((hunk) => splitLines(hunk.text).every((line, at) => lines[hunk.start + at - 1] === line));
}

/** Prepends git's hunk heading, which names the enclosing definition, so that a migration's rollback is recognised. */
function partOf({ start, text, heading }: Hunk): Source {
  const opensBody = /^(?:def .*:|.*\{)$/.test(heading) && /^(?:\s|$)/.test(text);
  return opensBody ? new Source(`${heading}\n    unseen()\n${text}`, start - 2) : new Source(text, start);
}

/** Added lines with no header could be in any file, so they are read as SQL and as shell. */
function looseLines(diff: string): ChangedFile[] {
  const lines = splitLines(diff);
  const addedLines = lines.flatMap((line, at) => (line.startsWith('+') ? [at + 1] : []));
  if (diff.trim() === '') return [];
  if (!lines.some((line) => /^[+-]/.test(line)))
    throw new InputError('The input is not a unified diff', undefined, 'To scan a command, use --command.');
  const parts = () => [new Source(lines.map((line) => (line.startsWith('+') ? line.slice(1) : '')).join('\n'))];
  return ['input.sql', 'input.sh'].map((file) => ({ file, status: 'added', renamedFrom: null, addedLines, parts }));
}

/** The change that a diff describes. A file that agrees with it is read whole, as that shows more than the hunks. */
export function changeInDiff(diff: string, tree: Tree): ChangedFile[] {
  // eslint-disable-next-line no-control-regex -- the colours of `git diff --color`
  const plain = diff.includes('\x1b') ? diff.replace(/\x1b\[[\d;]*m/g, '') : diff;
  const files = parseDiff(plain);
  if (files.length === 0) return looseLines(plain);
  return files.map((each) => {
    const { file, status, renamedFrom, addedLines, hunks } = each;
    const isWhole = status === 'modified' && hunks.some(({ text }) => text !== '') && isOnDisk(each, tree);
    return { file, status, renamedFrom, addedLines, hunks, parts: isWhole ? undefined : () => hunks.map(partOf) };
  });
}
