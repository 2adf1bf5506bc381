// The paths that a command or a call deletes.
import type { Operation } from '../operations.js';
import { hasFlag, operandsOf } from '../shell/arguments.js';
import type { Deletion } from './files.js';
import { Unknown } from './machine.js';

function byFind(args: readonly string[]): Deletion {
  const rest = args.slice(args.findIndex((arg) => !/^-[HLP]$/.test(arg)));
  const end = rest.findIndex((arg) => /^[-(!]/.test(arg));
  const paths = end === -1 ? rest : rest.slice(0, end);
  if (args.includes('-empty')) return { paths: [], isRecursive: false };
  const names = args.filter(
    (_arg, at) => /^-i?name$/.test(args[at - 1] ?? '') && !/^(!|-not)$/.test(args[at - 2] ?? ''),
  );
  const isNarrowed = names.length > args.filter((arg) => /^-or?$/.test(arg)).length && !args.includes('-prune');
  const isPruned = args.includes('-prune') && !args.includes('-o') && names.length > 0;
  return {
    paths: paths.length > 0 ? paths : ['.'],
    isRecursive: true,
    names: isNarrowed || isPruned ? names : undefined,
  };
}

function byRsync(args: readonly string[]): Deletion {
  const target =
    operandsOf(args, ['-e', '--rsh', '--exclude', '--include', '--filter', '-f', '--exclude-from']).at(-1) ?? '';
  if (/^[^/]{2,}:/.test(target)) throw new Unknown(`${target} is on another machine`);
  return { paths: [target.endsWith('/') ? target : `${target}/`], isRecursive: true };
}

function byCall(name: string, chain: string): Deletion {
  const given = chain.slice(chain.indexOf(name) + name.length);
  const [, , typed] =
    /^[ (]+(?:(?:[\w.]*\.)?(?:expanduser|expand_path|Path|resolve)\()?r?(["'`])(.*?)\1\s*(?:[,)]|$)/.exec(given) ?? [];
  if (typed === undefined) throw new Unknown('its path is computed at run time');
  return { paths: [typed], isRecursive: !/^(unlink|remove$|rm(Sync)?$)/.test(name) || given.includes('recursive') };
}

export function deletionBy(operation: Operation & { type: 'command' | 'call' }): Deletion {
  if (operation.type === 'call') return byCall(operation.name, operation.chain);
  const { program, args, fedBy } = operation;
  if (program === 'find') return byFind(args);
  if (program === 'rsync') return byRsync(args);
  if (fedBy?.[0] === 'find') return byFind(fedBy.slice(1));
  if (fedBy) throw new Unknown('its paths come from another command');
  if (/^remove-item$/i.test(program)) {
    const lowered = args.map((arg) => (arg.startsWith('-') ? arg.toLowerCase() : arg));
    return {
      paths: operandsOf(lowered, ['-erroraction', '-ea', '-exclude', '-include', '-filter']).flatMap((arg) =>
        arg.split(',').filter(Boolean),
      ),
      isRecursive: lowered.some((arg) => /^-r/.test(arg)),
      seesHidden: lowered.some((arg) => /^-fo/.test(arg)),
    };
  }
  return {
    paths: operandsOf(args).filter((arg) => arg !== ''),
    isRecursive: program === 'rimraf' || hasFlag(args, ['-r', '-R', '--recursive']),
  };
}
