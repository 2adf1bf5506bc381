// Readers for git data other than the diff.
import { parseData } from '../../files/data.js';
import { readTextOrNull, statOf } from '../../files/read.js';
import { changeOf } from '../changed-files.js';
import { keptInGit } from '../git/own-files.js';
import { Repository } from '../git/repository.js';
import { rows, text } from '../params.js';
import { listShape, OPEN, rowShape, SCALAR } from '../shapes.js';
import { versionsOf } from '../test-code/versions.js';
import type { Row, Value } from '../values.js';
import { reader } from './reader.js';

const linesIn = (listing = ''): string[] => listing.split('\n').filter(Boolean);

export const historyReaders = {
  commitsSince: reader({
    about: 'The commits since a base, each with its `trailers` and the `files` that it touched.',
    input: text,
    options: {},
    shape: listShape(rowShape([], { trailers: listShape(SCALAR), files: listShape(SCALAR) })),
    read: (base, _options, context) =>
      context.awaited(`commits since ${base}`, async () => {
        const log = await Repository.around(context.tree.root, context.env)?.attempt(
          'log',
          '--format=%x01%(trailers:only,unfold)%x02',
          '--name-only',
          '--no-renames',
          '--relative',
          '--end-of-options',
          `${base}..HEAD`,
          '--',
        );
        return (log?.ok ? log.stdout.toString() : '')
          .split('\x01')
          .slice(1)
          .map((commit): Row => {
            const [trailers, files] = commit.split('\x02');
            return { trailers: linesIn(trailers), files: linesIn(files) };
          });
      }),
  }),

  linesBefore: reader({
    about: 'The lines that some changed files had in the base.',
    input: rows,
    options: {},
    shape: listShape(SCALAR),
    read: (files, _options, { tree }) =>
      files.flatMap((row) => changeOf(row) ?? []).flatMap((change) => linesIn(versionsOf(change, tree).before)),
  }),

  keptInGit: reader({
    about: "The data of a receipt in git's own directory, by its name. Nothing if it is absent or broken.",
    input: text,
    options: {},
    shape: OPEN,
    read(name, _options, { tree, env }) {
      const file = keptInGit(tree.root, env, name);
      return file !== undefined && statOf(file)?.isFile()
        ? (parseData(file, readTextOrNull(file) ?? '').data as Value)
        : null;
    },
  }),
};
