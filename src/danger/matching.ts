import path from 'node:path';
import { patternOf } from '../support/patterns.js';
import type { Operation } from './operations.js';
import { kindOfPath, underFolder, type KnownFolders } from './paths.js';
import type { CommandPattern, Danger, Reading } from './schema.js';
import { hasFlag, isFlag, subcommandEnd } from './shell/arguments.js';

export interface MatchContext {
  file: string;
  folders: KnownFolders;
  reading: Reading;
  /** Whether the operation is known to make a column narrower. */
  narrows(): boolean;
}

const isAmong = (name: string, names: string | string[]): boolean =>
  typeof names === 'string' ? names === name : names.includes(name);
const fits = (pattern: string | undefined, text: string, otherwise: boolean): boolean =>
  pattern === undefined ? otherwise : patternOf(pattern).test(text);

function opensWith(source: string, text: string): boolean {
  const pattern = patternOf(source, 'iy');
  pattern.lastIndex = 0;
  return pattern.test(text);
}

function matchesCommand(
  pattern: CommandPattern,
  { program, args, settings, folder, input }: Operation & { type: 'command' },
  context: MatchContext,
): boolean {
  if (!isAmong(program, pattern.program)) return false;
  if (pattern.args !== undefined && ![pattern.args].flat().some((subcommand) => subcommandEnd(args, subcommand)))
    return false;
  // Ignore a flag whose value comes from a variable, since it may be off.
  const sure = args.filter((arg) => !/^-[\w-]+=.*[$`]/.test(arg));
  if ((pattern.flags && !hasFlag(args, pattern.flags)) || hasFlag(sure, ['--help', ...(pattern.unless ?? [])]))
    return false;
  const words = args.map((arg) => (isFlag(arg) ? arg.replace('=', ' ') : arg));
  const text = [...words, ...(pattern.withInput ? input : [])].join(' ');
  if (!fits(pattern.matching, text, true) || fits(pattern.unlessMatching, [text, ...settings].join(' '), false))
    return false;
  const { paths } = pattern;
  // A script's working directory is unknown, so `..` counts as outside the project even after a relative `cd`.
  const isCwdUnknown =
    context.folders.cwd === undefined && !/^[/~$]/.test(folder ?? '') && folder !== path.posix.dirname(context.file);
  const kindOf = (arg: string) =>
    kindOfPath(
      isCwdUnknown && arg.startsWith('..') ? arg : underFolder(folder, arg),
      context.file,
      context.folders,
      context.reading.temporaryFolders,
    );
  return !paths || args.some((arg) => !isFlag(arg) && paths.some((kind) => kind === kindOf(arg)));
}

export interface Kind {
  id: string;
  danger: Danger;
}

/** The kinds that each type of operation could be. */
export type KindsByType = Record<Operation['type'], Kind[]>;

export function kindsByType(dangers: readonly [string, Danger][]): KindsByType {
  const having = (key: keyof Danger): Kind[] =>
    dangers.filter(({ 1: danger }) => danger[key]).map(({ 0: id, 1: danger }) => ({ id, danger }));
  return {
    command: having('commands'),
    statement: having('statements'),
    call: having('calls'),
    'empty-rollback': having('emptyRollback'),
  };
}

export function countsIn(file: string, { exempt = [], only }: Danger): boolean {
  const isAt = (paths: readonly string[]): boolean => paths.some((each) => patternOf(each).test(file));
  return !isAt(exempt) && (!only || isAt(only));
}

/** Whether an operation is of the kind that the pack declares. */
export function isInstance(operation: Operation, danger: Danger, context: MatchContext): boolean {
  switch (operation.type) {
    case 'command':
      return danger.commands?.some((pattern) => matchesCommand(pattern, operation, context)) === true;
    case 'statement':
      return (
        danger.statements?.some(
          ({ shape, unless }) => opensWith(shape, operation.shape) && !fits(unless, operation.shape, false),
        ) === true
      );
    case 'call':
      return (danger.calls ?? []).some(
        ({ name, matching, unless, inMigrations, ifNarrower }) =>
          isAmong(operation.name, name) &&
          (operation.inMigration || !inMigrations) &&
          fits(matching, operation.chain, true) &&
          !fits(unless, operation.chain, false) &&
          (!ifNarrower || context.narrows()),
      );
    case 'empty-rollback':
      return danger.emptyRollback === true;
  }
}
