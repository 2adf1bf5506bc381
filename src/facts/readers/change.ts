import path from 'node:path';
import { matchesAnyGlob } from '../../files/globs.js';
import { lineAt, splitLines } from '../../files/lines.js';
import type { Tree } from '../../files/tree.js';
import { remember } from '../../support/memo.js';
import { CHANGED_FILE, changedRow, changeOf, contentOf, deletedFile, wholeFile } from '../changed-files.js';
import { changeInDiff } from '../diff-change.js';
import { measureChange } from '../git/change.js';
import { lastChangeOf } from '../git/last-change.js';
import { Repository } from '../git/repository.js';
import { globs, number, optional, patterns, rows, text, texts } from '../params.js';
import { listShape, rowShape, SCALAR } from '../shapes.js';
import { firstMatch } from '../text/patterns.js';
import { textOf, type Row } from '../values.js';
import { reader } from './reader.js';

const searchable = new WeakMap<object, string>();

/** A changed file's added lines, each in its place, or all of any other file. */
function textToSearch(row: Row, tree: Tree): string {
  const change = changeOf(row);
  if (!change) return contentOf(tree, textOf(row.file ?? null));
  return remember(searchable, change, () => {
    if (change.addedLines.length === 0) return '';
    const added = new Set(change.addedLines);
    return splitLines(contentOf(tree, change.file))
      .map((line, at) => (added.has(at + 1) ? line : ''))
      .join('\n');
  });
}

export const changeReaders = {
  gitChange: reader({
    about:
      'All that differs from the merge base with a commit, or with the trunk if none is named, also in submodules and nested repositories. Nothing without git.',
    input: optional(text),
    options: { except: optional(globs) },
    shape: rowShape(['trunk', 'isOwnBranch'], { files: listShape(CHANGED_FILE) }),
    read: (base, { except = [] }, context) =>
      context.awaited(JSON.stringify(['change', base, except]), async () => {
        const repository = Repository.around(context.tree.root, context.env);
        if (!repository) return null;
        const { files, ...measured } = await measureChange(
          repository,
          base,
          context.tree,
          (file) => !matchesAnyGlob(file, except),
          context.differences,
        );
        return { ...measured, files: files.map(changedRow) };
      }),
  }),

  listedChange: reader({
    about: 'A change made of whole files, given by their paths in the project, and of the paths in `deleted`.',
    input: texts,
    options: { deleted: optional(texts), except: optional(globs) },
    shape: listShape(CHANGED_FILE),
    read(paths, { deleted = [], except = [] }, { tree }) {
      const expand = (file: string): string[] =>
        tree.stat(file)?.isDirectory() ? tree.filesUnder(file).map((inner) => path.posix.join(file, inner)) : [file];
      const counted = (files: string[]): string[] =>
        [...new Set(files)].filter((file) => !matchesAnyGlob(file, except));
      return [
        ...counted(paths.flatMap(expand)).map((file) => wholeFile(tree, file)),
        ...counted(deleted).map(deletedFile),
      ].map(changedRow);
    },
  }),

  diffChange: reader({
    about: 'The change that a unified diff describes.',
    input: text,
    options: {},
    shape: listShape(CHANGED_FILE),
    read: (diff, _options, { tree }) => changeInDiff(diff, tree).map(changedRow),
  }),

  search: reader({
    about: 'The first line in some files that matches. In a changed file, only added lines count.',
    input: rows,
    options: { pattern: patterns },
    shape: rowShape(['file', 'line', 'text']),
    read(files, { pattern }, { tree }) {
      for (const row of pattern.length > 0 ? files : []) {
        const content = textToSearch(row, tree);
        const found = firstMatch(content, pattern, 'im');
        if (found) return { file: row.file ?? null, line: lineAt(content, found.index), text: found[0].trim() };
      }
      return null;
    },
  }),

  lastChanged: reader({
    about:
      'When one of some files last changed, by git, in milliseconds since 1970. Nothing if all are older than `after`.',
    input: texts,
    options: { after: optional(number) },
    shape: SCALAR,
    read(all, { after = 0 }, context) {
      const files = all.filter((file) => (context.tree.stat(file)?.mtimeMs ?? 0) > after);
      if (files.length === 0) return null;
      return context.awaited(JSON.stringify(['last change', files]), async () => {
        const repository = Repository.around(context.tree.root, context.env);
        return repository && lastChangeOf(repository, files, context.tree);
      });
    },
  }),
};
