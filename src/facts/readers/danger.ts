import path from 'node:path';
import type { Surroundings } from '../../danger/history/history.js';
import { Scanner, type FileToScan, type ScanInputs } from '../../danger/scanner.js';
import type { Dangers, Reading } from '../../danger/schema.js';
import { Source } from '../../danger/source.js';
import type { Machine } from '../../danger/state/machine.js';
import { namesIn, readTextOrNull, statOf } from '../../files/read.js';
import { realPath } from '../../files/real-path.js';
import { toPosix } from '../../files/tree.js';
import { changeOf, contentOf, earlierParts } from '../changed-files.js';
import type { Context } from '../context.js';
import { declared, flag, optional, rows, text } from '../params.js';
import { listShape, rowShape } from '../shapes.js';
import { reader } from './reader.js';

const FINDINGS = listShape(
  rowShape([
    'id',
    'kind',
    'severity',
    'msg',
    'file',
    'line',
    'snippet',
    'backup',
    'context',
    'safer',
    'further',
    'loss',
    'harmless',
  ]),
);
const declarations = {
  dangers: declared<Dangers>('dangers'),
  reading: declared<Reading>('reading'),
  also: optional(declared<Dangers>('dangers')),
};

function scannerFor(
  { dangers, reading, also }: { dangers: Dangers; reading: Reading; also?: Dangers },
  { tree, env }: Context,
  inputs: ScanInputs,
  cwd?: string,
): Scanner {
  const home = env.HOME ?? env.USERPROFILE;
  const posix = (folder: string | undefined): string | undefined => folder && toPosix(path.resolve(tree.root, folder));
  return new Scanner(
    dangers,
    reading,
    { root: posix(tree.root), cwd: posix(cwd), home: posix(home) },
    { ...inputs, also },
  );
}

function machineFor({ state, temporaryFolders }: Reading, { tree, env }: Context, cwd = '.'): Machine | undefined {
  const home = env.HOME ?? env.USERPROFILE;
  const real = (folder: string): string => realPath(path.resolve(tree.root, folder));
  return (
    state && {
      project: real('.'),
      home: home ? real(home) : undefined,
      cwd: real(cwd),
      env,
      temporary: [...temporaryFolders, ...[env.TMPDIR, env.TEMP].flatMap((each) => each || [])].map(real),
      patterns: state,
    }
  );
}

function surroundingsOf(change: readonly FileToScan[], { tree }: Context): Surroundings {
  const textOf = (file: string): string | undefined => {
    const absolute = path.resolve(tree.root, file);
    return (statOf(absolute)?.isFile() && readTextOrNull(absolute)) || undefined;
  };
  return {
    namesIn: (folder) => namesIn(path.resolve(tree.root, folder)),
    textOf,
    textInBase(file) {
      const changed = change.find((each) => each.file === file);
      return changed?.status === 'added' ? undefined : changed?.earlier ? changed.earlier()[0]?.text : textOf(file);
    },
  };
}

export const dangerReaders = {
  dangersIn: reader({
    about:
      'The operations that a change adds where they would run, and that `dangers` declares. Those that only `also` declares are `further`.',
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
      return scannerFor(options, context, { surroundings: surroundingsOf(scanned, context) })
        .scanChange(scanned)
        .map((finding) => ({ ...finding }));
    },
  }),

  dangersInCommand: reader({
    about:
      'The same for one shell command, run in the folder `cwd`. With `live` it is about to run: the state is looked at, and its scripts are read.',
    input: text,
    options: { ...declarations, cwd: optional(text), live: flag },
    shape: FINDINGS,
    read: (command, options, context) =>
      scannerFor(
        options,
        context,
        { machine: options.live ? machineFor(options.reading, context, options.cwd) : undefined },
        options.cwd,
      )
        .scanCommand(command)
        .map((finding) => ({ ...finding })),
  }),
};
