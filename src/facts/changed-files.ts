import { Source } from '../danger/source.js';
import type { DiffFile, Hunk } from '../files/diff.js';
import { splitLines } from '../files/lines.js';
import type { Tree } from '../files/tree.js';
import { rowShape } from './shapes.js';
import type { Row } from './values.js';

export type ChangedFile = Pick<DiffFile, 'file' | 'status' | 'renamedFrom' | 'addedLines'> & {
  /** The fragments that a diff shows, when the file itself is not available. */
  parts?: () => Source[];
  hunks?: Hunk[];
  /** It belongs to a repository cloned into the project, and matches that repository's remote. */
  imported?: boolean;
};

const CHANGE = Symbol('change');
type ChangedRow = Row & { [CHANGE]?: ChangedFile };

export const CHANGED_FILE = rowShape(['file', 'line', 'status', 'renamedFrom', 'added', 'imported']);

export function changedRow(change: ChangedFile): Row {
  const { file, status, renamedFrom, addedLines, imported = false } = change;
  const row: ChangedRow = {
    file,
    line: addedLines[0] ?? null,
    status,
    renamedFrom,
    added: addedLines.length,
    imported,
    [CHANGE]: change,
  };
  return row;
}

export const changeOf = (row: Row): ChangedFile | undefined => (row as ChangedRow)[CHANGE];

/** The text of an ordinary file; anything else has none. */
export function contentOf(tree: Tree, file: string): string {
  return (tree.holdsFile(file) ? tree.textOrNull(file) : null) ?? '';
}

export function wholeFile(tree: Tree, file: string): ChangedFile {
  return {
    file,
    status: 'added',
    renamedFrom: null,
    addedLines: splitLines(contentOf(tree, file)).map((_line, at) => at + 1),
  };
}

export const deletedFile = (file: string): ChangedFile => ({
  file,
  status: 'deleted',
  renamedFrom: null,
  addedLines: [],
});

/** The text that a file had before the hunks, from the lines that it has now. */
export function withHunksUndone(now: readonly string[], hunks: readonly Hunk[]): string {
  const lines = [...now];
  for (const { start, text, oldText = '' } of hunks.toReversed())
    // A hunk that only removes is numbered by the line above it.
    lines.splice(
      text === '' ? start : start - 1,
      splitLines(text).length,
      ...(oldText === '' ? [] : [splitLines(oldText).join('\n')]),
    );
  return lines.join('\n');
}

/** A changed file as it read before, if the change removes any of its lines. Added lines may still be in it. */
export function earlierParts({ file, parts, hunks = [] }: ChangedFile, tree: Tree): (() => Source[]) | undefined {
  const removing = hunks.filter(({ oldText }) => oldText !== undefined);
  if (removing.length === 0) return undefined;
  if (parts) return () => hunks.map(({ text, oldText = text }) => new Source(oldText));
  return () => [new Source(withHunksUndone(splitLines(contentOf(tree, file)), removing))];
}
