// Finds the local scripts that a command would run.
import path from 'node:path';
import { readTextOrNull, statOf } from '../../files/read.js';
import { ancestors } from '../../files/upward.js';
import { makeRecipes } from '../config.js';
import { languageOf } from '../languages.js';
import type { Language } from '../operations.js';
import type { Reading } from '../schema.js';
import { hasFlag, operandsOf, programOf } from './arguments.js';

export interface Followed {
  language: Language;
  text: string;
  /** Absolute: where it runs. */
  folder: string;
  /** `$1` and so on. */
  args?: string[];
  /** Absolute: a shell script's own file. */
  file?: string;
}

const LARGEST = 1_000_000;
const FOLDER_FLAGS = ['--prefix', '-C', '--dir', '--cwd', '--directory'];

function textAt(file: string): string | undefined {
  const stats = statOf(file);
  return (stats?.isFile() && stats.size <= LARGEST && readTextOrNull(file)) || undefined;
}

const valuesOf = (args: readonly string[], flags: readonly string[]): string[] =>
  args.flatMap((arg, at) =>
    flags.includes(args[at - 1] ?? '')
      ? [arg]
      : flags.some((flag) => arg.startsWith(`${flag}=`))
        ? [arg.replace(/^.*?=/, '')]
        : [],
  );

function scriptsIn(manifest: string): Record<string, unknown> {
  try {
    return { ...(JSON.parse(textAt(manifest) ?? '') as { scripts?: object }).scripts };
  } catch {
    // The package manager cannot run it either.
    return {};
  }
}

function packageScripts(program: string, args: readonly string[], cwd: string): Followed[] {
  const workspaces = ['-w', '--workspace', '--filter', '-F'];
  const start = path.resolve(cwd, ...valuesOf(args, FOLDER_FLAGS), ...valuesOf(args, workspaces).slice(0, 1));
  const folder = [...ancestors(start)].find((each) => statOf(path.join(each, 'package.json')));
  const [first = '', second = ''] = operandsOf(args, [...FOLDER_FLAGS, ...workspaces]);
  const isRun = /^run(-script)?$/.test(first);
  if (
    folder === undefined ||
    !statOf(start) ||
    (!isRun && program === 'npm' && !/^(test|start|stop|restart)$/.test(first))
  )
    return [];
  const [name, scripts] = [isRun ? second : first, scriptsIn(path.join(folder, 'package.json'))];
  const more = args
    .slice(args.indexOf(program === 'npm' ? '--' : name) + 1 || args.length)
    .filter((arg) => arg !== '--');
  return [`pre${name}`, name, `post${name}`].flatMap((each): Followed[] => {
    const text = Object.hasOwn(scripts, name) ? scripts[each] : undefined;
    return typeof text === 'string'
      ? [{ language: 'shell', text: [text, ...(each === name ? more : [])].join(' '), folder }]
      : [];
  });
}

function makeTargets(args: readonly string[], cwd: string): Followed[] {
  const folder = path.resolve(cwd, ...valuesOf(args, FOLDER_FLAGS));
  const [text] = [...valuesOf(args, ['-f', '--file']), 'GNUmakefile', 'makefile', 'Makefile'].flatMap(
    (name) => textAt(path.resolve(folder, name)) ?? [],
  );
  if (text === undefined || hasFlag(args, ['-n', '--dry-run', '--just-print'])) return [];
  const operands = operandsOf(args, [...FOLDER_FLAGS, '-f', '--file']).filter((arg) => !/^\d+$/.test(arg));
  const settings = operands.filter((arg) => arg.includes('='));
  return makeRecipes(
    [text, ...settings].join('\n'),
    operands.filter((arg) => !arg.includes('=')),
  ).map((recipe) => ({ language: 'shell', text: recipe, folder }));
}

/** `words` begin with the program, and `inputFile` is the file that it reads. */
export function followed(
  words: readonly string[],
  inputFile: string | undefined,
  cwd: string,
  { interpreters }: Reading,
): Followed[] {
  const [name = '', ...args] = words;
  const program = programOf(name);
  if (/^(npm|pnpm|yarn|bun)$/.test(program)) return packageScripts(program, args, cwd);
  if (/^(g?make|\$\(MAKE\))$/.test(program)) return makeTargets(args, cwd);
  const interpreter = Object.hasOwn(interpreters, program) ? interpreters[program] : undefined;
  if (interpreter?.language === 'sql')
    return [...valuesOf(args, interpreter.fileFlags ?? []), ...(inputFile === undefined ? [] : [inputFile])]
      .flatMap((file) => textAt(path.resolve(cwd, file)) ?? [])
      .map((text) => ({ language: 'sql', text, folder: cwd }));

  const isShell = interpreter?.language === 'shell' || name === 'source' || name === '.';
  if (isShell && hasFlag(args.slice(0, 1), ['-c', '-n'])) return [];
  const script = isShell ? (operandsOf(args, ['-o'])[0] ?? inputFile) : name.includes('/') ? name : undefined;
  const file = script && path.resolve(cwd, script);
  const text = file && textAt(file);
  return text && (isShell || languageOf(file, () => text) === 'shell')
    ? [{ language: 'shell', text, folder: cwd, file, args: words.slice(words.indexOf(script) + 1) }]
    : [];
}
