// Read-only inspection of the machine on which a command is about to run.
import fs from 'node:fs';
import path from 'node:path';
import { namesIn, statOf } from '../../files/read.js';
import { ancestors } from '../../files/upward.js';
import { GIT_SETTINGS, gitEnvironment } from '../../support/git.js';
import { childProcess } from '../../support/libraries.js';
import { HOME, WORKING_FOLDER } from '../paths.js';
import type { Reading } from '../schema.js';

export interface Machine {
  /** Absolute, with symlinks resolved, as are the other paths. */
  project: string;
  home: string | undefined;
  cwd: string;
  env: NodeJS.ProcessEnv;
  temporary: readonly string[];
  patterns: NonNullable<Reading['state']>;
}

/** The state cannot be known. The message says why. */
export class Unknown extends Error {}

// Well within the time that a host gives its hook.
const TIME_LIMIT_MS = 5000;
const MOST_FILES = 5000;
const MOST_NAMED = 5;
const TEMPORARY = /^(?:\$\{?(?:TMPDIR|RUNNER_TEMP)\b\}?|\$env:TE?MP\b|%TE?MP%|\$\(mktemp\b[^)]*\)|`mktemp\b[^`]*`)/i;

export function git(folder: string, { env }: Machine, ...args: string[]): string | undefined {
  const { status, stdout, error } = childProcess().spawnSync('git', [...GIT_SETTINGS, ...args], {
    cwd: folder,
    env: gitEnvironment(env),
    encoding: 'utf8',
    timeout: TIME_LIMIT_MS,
    maxBuffer: 64_000_000,
  });
  if (error) throw new Unknown('git gave no answer');
  return status === 0 ? stdout : undefined;
}

export function linesOf(folder: string, machine: Machine, ...args: string[]): string[] {
  const output = git(folder, machine, ...args);
  if (output === undefined) throw new Unknown('git cannot tell');
  return output.split(args.includes('-z') ? '\0' : '\n').filter(Boolean);
}

export const repositoryAround = (file: string): string | undefined =>
  [...ancestors(file)].find((folder) => statOf(folder)?.isDirectory() && statOf(path.join(folder, '.git')));

export interface Uncommitted {
  /** Git's two letters: the index, and the work tree. `??` is untracked, and `!!` ignored. */
  state: string;
  /** From the top of the repository. A folder ends in a slash. */
  file: string;
}

/** Uncommitted changes under some paths, excluding deletions. */
export function uncommittedIn(
  folder: string,
  machine: Machine,
  paths: readonly string[],
  withIgnored = false,
): Uncommitted[] {
  const flags = ['--porcelain', '-z', '--no-renames', '-uall', ...(withIgnored ? ['--ignored=matching'] : [])];
  return linesOf(folder, machine, 'status', ...flags, '--', ...paths)
    .map((line) => ({ state: line.slice(0, 2), file: line.slice(3) }))
    .filter(({ state }) => !/^[ D]{2}$/.test(state));
}

/** A file, or the files in a folder, by their paths from `top`. Those that `isSkipped` are not entered. */
export function filesAt(top: string, file: string, isSkipped: (file: string) => boolean): string[] {
  const files: string[] = [];
  for (const queue = [file.replace(/\/$/, '')]; queue.length > 0 && files.length < MOST_FILES;) {
    const next = queue.pop() ?? '';
    const stats = fs.lstatSync(path.join(top, next), { throwIfNoEntry: false });
    if (!stats || stats.isSymbolicLink() || isSkipped(stats.isDirectory() ? `${next}/` : next)) continue;
    if (stats.isDirectory()) for (const name of namesIn(path.join(top, next))) queue.push(path.posix.join(next, name));
    else files.push(next);
  }
  return files.sort();
}

/** The absolute path that a word names, after a `cd` to `folder`. */
export function placeOf(typed: string, folder: string | null, machine: Machine): string {
  const { home, cwd, env, temporary } = machine;
  const spelled = typed
    .replace(HOME, (own) => (/^~./.test(own) ? own : (home ?? own)))
    .replace(TEMPORARY, () => path.join(env.TMPDIR ?? temporary[0] ?? '/tmp', 'new'))
    .replace(/^\$\(git rev-parse --show-toplevel\)/, () => machine.project)
    .replace(WORKING_FOLDER, '.');
  if (/^~|[$`]|^%\w+%|\{\}/.test(spelled)) throw new Unknown(`${typed} is not known beforehand`);
  if (/^(?:[a-z]:)?\//i.test(spelled)) return path.resolve('/', spelled);
  if (folder === null) throw new Unknown('its folder is not known beforehand');
  return path.resolve(folder === '.' ? cwd : placeOf(folder, '.', machine), spelled);
}

export function named(noun: string, names: readonly string[]): string {
  const count = names.length;
  const more = names.length > MOST_NAMED ? ', …' : '';
  return `${count >= MOST_FILES ? 'at least ' : ''}${count} ${noun}${count === 1 ? '' : 's'}: ${names.slice(0, MOST_NAMED).join(', ')}${more}`;
}

export const deletionOf = (files: readonly string[]): string | undefined =>
  files.length > 0 ? `deletes uncommitted work in ${named('file', files)}` : undefined;
