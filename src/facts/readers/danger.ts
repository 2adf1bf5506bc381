import path from 'node:path';
import { Scanner } from '../../danger/scanner.js';
import type { Dangers, Reading } from '../../danger/schema.js';
import { Source } from '../../danger/source.js';
import { toPosix } from '../../files/tree.js';
import { changeOf, contentOf, earlierParts } from '../changed-files.js';
import type { Context } from '../context.js';
import { declared, optional, rows, text } from '../params.js';
import { listShape, rowShape } from '../shapes.js';
import { reader } from './reader.js';

const FINDINGS = listShape(rowShape(['id', 'kind', 'severity', 'msg', 'file', 'line', 'snippet', 'backup', 'context']));
const declarations = { dangers: declared<Dangers>('dangers'), reading: declared<Reading>('reading') };

function scannerFor(
  { dangers, reading }: { dangers: Dangers; reading: Reading },
  { tree, env }: Context,
  cwd?: string,
): Scanner {
  const home = env.HOME ?? env.USERPROFILE;
  const posix = (folder: string | undefined): string | undefined => folder && toPosix(path.resolve(tree.root, folder));
  return new Scanner(dangers, reading, { root: posix(tree.root), cwd: posix(cwd), home: posix(home) });
}

export const dangerReaders = {
  dangersIn: reader({
    about: 'The operations that a change adds where they would run, and that `dangers` declares.',
    input: rows,
    options: declarations,
    shape: FINDINGS,
    read(change, options, context) {
      const files = change.flatMap((row) => changeOf(row) ?? []);
      const scanned = files.map((each) => ({
        ...each,
        earlier: each.status === 'added' ? undefined : earlierParts(each, context.tree),
        parts: each.parts ?? (() => [new Source(contentOf(context.tree, each.file))]),
      }));
      return scannerFor(options, context)
        .scanChange(scanned)
        .map((finding) => ({ ...finding }));
    },
  }),

  dangersInCommand: reader({
    about: 'The same for one shell command, run in the folder `cwd`.',
    input: text,
    options: { ...declarations, cwd: optional(text) },
    shape: FINDINGS,
    read: (command, options, context) =>
      scannerFor(options, context, options.cwd)
        .scanCommand(command)
        .map((finding) => ({ ...finding })),
  }),
};
