// What a command of git would throw away.
import path from 'node:path';
import { statOf } from '../../files/read.js';
import { hasFlag, operandsOf } from '../shell/arguments.js';
import { isDisposable } from './files.js';
import {
  deletionOf,
  filesAt,
  git,
  linesOf,
  named,
  placeOf,
  Unknown,
  uncommittedIn,
  type Machine,
  type Uncommitted,
} from './machine.js';

interface Call {
  args: string[];
  folder: string;
  machine: Machine;
}
/** Returns undefined if the arguments alone show that nothing is lost; otherwise a function that inspects the state. */
type Probe = (call: Call) => (() => (string | undefined)[]) | undefined;

const isTracked = ({ state }: Uncommitted): boolean => state !== '??' && state !== '!!';
const isUnstaged = (each: Uncommitted): boolean => isTracked(each) && !' D'.includes(each.state.charAt(1));
const afterDashes = (args: readonly string[]): string[] =>
  args.includes('--') ? args.slice(args.indexOf('--') + 1) : [];
const valueOf = (args: readonly string[], flag: string): string | undefined =>
  args.find((_arg, at) => args[at - 1] === flag);
const isCommit = (name: string, { folder, machine }: Call): boolean =>
  git(folder, machine, 'rev-parse', '--verify', '--quiet', '--end-of-options', `${name}^{commit}`) !== undefined;

function edits({ folder, machine }: Call, paths: readonly string[], isLost = isTracked): string | undefined {
  const files = uncommittedIn(folder, machine, paths)
    .filter(isLost)
    .map(({ file }) => file);
  return files.length > 0 ? `discards uncommitted changes in ${named('file', files)}` : undefined;
}

/** Describes the commits that would be lost if these branches were deleted or moved to `kept`. */
function commits(call: Call, branches: readonly string[], kept: string): string | undefined {
  const tips = branches
    .map((name) => (name === 'HEAD' ? name : `refs/heads/${name}`))
    .filter((tip) => isCommit(tip, call));
  if (tips.length === 0) return undefined;
  const others = [...branches.map((name) => `--exclude=${name}`), '--branches', '--remotes', '--tags', kept];
  const subjects = linesOf(call.folder, call.machine, 'log', '--format="%s"', ...tips, '--not', ...others, '--');
  return subjects.length > 0 ? `drops work that is on no other branch, in ${named('commit', subjects)}` : undefined;
}

/** `checkout` and `switch` to another branch: by force, or over a branch of the same name. */
function moving(call: Call, recreateFlag: string): ReturnType<Probe> {
  const recreated = valueOf(call.args, recreateFlag);
  const isForced = hasFlag(call.args, ['-f', '--force', '--discard-changes']);
  if (!isForced && recreated === undefined) return undefined;
  const [start = 'HEAD'] = operandsOf(call.args, [recreateFlag]);
  return () => [isForced ? edits(call, [':/']) : undefined, recreated && commits(call, [recreated], start)];
}

const checkout: Probe = (call) => {
  const { args, folder } = call;
  const operands = operandsOf(args, ['-b', '-B', '--orphan']);
  const isPath = (each: string): boolean => /^:|[*?]/.test(each) || statOf(path.resolve(folder, each)) !== undefined;
  const paths = args.includes('--')
    ? afterDashes(args)
    : operands.length > 1 && !isPath(operands[0] ?? '')
      ? operands.slice(1)
      : operands.filter(isPath);
  if (paths.length === 0 || hasFlag(args, ['-b', '-B'])) return moving(call, '-B');
  const takesSide = hasFlag(args, ['--ours', '--theirs']);
  const isLost = (each: Uncommitted): boolean =>
    operands.length > paths.length
      ? isTracked(each) || paths.includes(each.file)
      : isUnstaged(each) && !(takesSide && /U|AA/.test(each.state));
  // A branch may have the name of a folder.
  return () =>
    !args.includes('--') && operands.length === 1 && isCommit(operands[0] ?? '', call)
      ? (moving(call, '-B')?.() ?? [])
      : [edits(call, paths, isLost)];
};

const restore: Probe = (call) => {
  const { args } = call;
  const isStaged = hasFlag(args, ['-S', '--staged']);
  if ((isStaged && !hasFlag(args, ['-W', '--worktree'])) || hasFlag(args, ['--ours', '--theirs'])) return undefined;
  const fromCommit = isStaged || hasFlag(args, ['-s', '--source']);
  return () => [edits(call, operandsOf(args, ['-s', '--source']), fromCommit ? isTracked : isUnstaged)];
};

const reset: Probe = (call) => () => {
  const { args, folder, machine } = call;
  const [target] = operandsOf(args);
  if (target === undefined || target === 'HEAD') return [edits(call, [':/'])];
  const arriving = new Set(linesOf(folder, machine, 'ls-tree', '-r', '-z', '--name-only', '--full-tree', target));
  const branch = git(folder, machine, 'symbolic-ref', '--short', '--quiet', 'HEAD')?.trim() ?? 'HEAD';
  return [edits(call, [':/'], (each) => isTracked(each) || arriving.has(each.file)), commits(call, [branch], target)];
};

const clean: Probe =
  ({ args, folder, machine }) =>
  () => {
    const kept = args.flatMap((arg, at) =>
      /^(-e|--exclude)$/.test(args[at - 1] ?? '') ? [`--exclude=${arg}`] : arg.startsWith('--exclude=') ? [arg] : [],
    );
    const isTwiceForced =
      args
        .filter((arg) => /^-[a-z]+$/i.test(arg))
        .join('')
        .split('f').length > 2;
    const flags = [...['-d', '-x', '-X'].filter((flag) => hasFlag(args, [flag])), ...(isTwiceForced ? ['-ff'] : [])];
    const takesIgnored = hasFlag(args, ['-x', '-X']);
    const [prefix = ''] = linesOf(folder, machine, 'rev-parse', '--show-prefix');
    const files = linesOf(
      folder,
      machine,
      'clean',
      '--dry-run',
      ...flags,
      ...kept,
      '--',
      ...operandsOf(args, ['-e', '--exclude']),
    )
      .flatMap((line) => /^Would remove (.+)/.exec(line)?.[1] ?? [])
      // Git quotes unusual file names. Report those as they are.
      .flatMap((file) =>
        file.startsWith('"')
          ? [file]
          : filesAt(folder, file, (each) => isDisposable(prefix + each, machine, takesIgnored)),
      );
    return [deletionOf(files)];
  };

const stash: Probe =
  ({ args, folder, machine }) =>
  () => {
    const [action, which = '0'] = operandsOf(args);
    const all = linesOf(folder, machine, 'stash', 'list', '--format="%gs"');
    const lost = action === 'clear' ? all : all.slice(Number(/\d+/.exec(which)?.[0] ?? 0)).slice(0, 1);
    return [lost.length > 0 ? `drops ${named('stashed change', lost)}` : undefined];
  };

const branch: Probe = (call) => {
  const { args } = call;
  const [isForced, names] = [hasFlag(args, ['-f', '--force']), operandsOf(args)];
  if (hasFlag(args, ['-r', '--remotes'])) return undefined;
  if (hasFlag(args, ['-D']) || (isForced && hasFlag(args, ['-d', '--delete'])))
    return () => [commits(call, names, 'HEAD')];
  if (hasFlag(args, ['-M'])) return () => [commits(call, names.slice(-1), names.at(-2) ?? 'HEAD')];
  const [name, start = 'HEAD'] = names;
  return isForced && name !== undefined && !hasFlag(args, ['-m', '-c'])
    ? () => [commits(call, [name], start)]
    : undefined;
};

const worktree: Probe =
  ({ args, folder, machine }) =>
  () => {
    const name = operandsOf(args)[1] ?? '';
    const listed = linesOf(folder, machine, 'worktree', 'list', '--porcelain').flatMap(
      (line) => /^worktree (.+)/.exec(line)?.[1] ?? [],
    );
    const top = [placeOf(name, folder, machine), ...listed.filter((each) => each.endsWith(`/${name}`))].find(statOf);
    if (top === undefined) return [];
    // Without --force, git refuses to discard edits but still deletes ignored files.
    const files = uncommittedIn(top, machine, [], true)
      .filter(({ state }) => state === '!!' || hasFlag(args, ['-f', '--force']))
      .flatMap((each) =>
        isTracked(each)
          ? [each.file]
          : filesAt(top, each.file, (file) => isDisposable(file, machine, each.state === '!!')),
      );
    return [deletionOf(files)];
  };

const PROBES: Record<string, Probe> = {
  checkout,
  'checkout-index': (call) => () => [edits(call, operandsOf(call.args), isUnstaged)],
  restore,
  switch: (call) => moving(call, '-C'),
  reset,
  clean,
  stash,
  branch,
  worktree,
  rm: (call) => () => [edits(call, operandsOf(call.args))],
};

export interface Discard {
  subcommand: string;
  lost(): string | undefined;
}

/** Undefined for a command that never discards anything. */
export function discardBy(
  given: readonly string[],
  start: string | null,
  isFed: boolean,
  machine: Machine,
): Discard | undefined {
  let [at, typed] = [0, start];
  for (; given[at]?.startsWith('-'); at += /^-[Cc]$|^--(git-dir|work-tree)$/.test(given[at] ?? '') ? 2 : 1) {
    if (given[at] === '-C')
      typed = /^[/~$]/.test(given[at + 1] ?? '') ? (given[at + 1] ?? '') : typed && `${typed}/${given[at + 1] ?? ''}`;
    if (/^--(git-dir|work-tree)/.test(given[at] ?? '')) typed = null;
  }
  const [subcommand = '', ...args] = given.slice(at);
  if (!Object.hasOwn(PROBES, subcommand)) throw new Unknown(`agency cannot predict git ${subcommand}`);
  const isFixed = typed !== null && !/[$`]/.test(typed.replace(/^\$\{?HOME\}?/, ''));
  const folder = isFixed ? placeOf('.', typed, machine) : machine.cwd;
  // What is piped in may be paths.
  const look = PROBES[subcommand]?.({ args: isFed ? [...args, '--', '.'] : args, folder, machine });
  return (
    look && {
      subcommand,
      lost() {
        const open = args.find((arg) => /[$`]/.test(arg));
        if (!isFixed || !statOf(folder)) throw new Unknown('its folder is not known beforehand');
        if (isFed || open !== undefined) throw new Unknown(`${open ?? 'what it is given'} is not known beforehand`);
        return look().filter(Boolean).join('; and ') || undefined;
      },
    }
  );
}
