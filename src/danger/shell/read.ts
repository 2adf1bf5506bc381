import path from 'node:path';
import { patternOf } from '../../support/patterns.js';
import { languageOf } from '../languages.js';
import type { ShellState, Visit } from '../operations.js';
import { underFolder } from '../paths.js';
import type { Reading } from '../schema.js';
import type { Source } from '../source.js';
import { isFlag, programOf, spells, subcommandEnd } from './arguments.js';
import type { SimpleCommand, Word } from './commands.js';
import { functionsIn, withArguments } from './functions.js';
import { sift } from './sift.js';
import { walkScript } from './walk.js';

const PRINTERS = new Set(['echo', 'printf']);
const SHORT_SCRIPT = 1000;
// A function such as `run() { echo "$*"; "$@"; }`.
const WRAPPER_FUNCTION =
  /([\w-]+)\s*\(\)\s*\{(?:[^{}]|\$\{[^{}]*\}){0,400}?(?<=[;{\n&|]|\bthen|\belse|\bsudo|\buntil|\bexec)\s*"?\$@/g;

const entryOf = <T>(table: Record<string, T>, name: string): T | undefined =>
  Object.hasOwn(table, name) ? table[name] : undefined;

/** The words of the command that a wrapper such as `sudo` or `docker exec` runs; undefined if this is no wrapper. */
function unwrap(
  words: readonly Word[],
  wrappers: Reading['wrappers'],
): ({ rest: Word[] } & Reading['wrappers'][string]) | undefined {
  const program = programOf(words[0]?.value ?? '');
  const args = words.slice(1).map(({ value }) => value);
  const names = Object.keys(wrappers).filter((name) => name === program || name.startsWith(`${program} `));
  for (const name of names.sort((a, b) => b.length - a.length)) {
    const wrapper = wrappers[name];
    const length = name === program ? 0 : subcommandEnd(args, name.slice(program.length + 1));
    if (!wrapper || length === undefined) continue;
    let operands = wrapper.operands ?? 0;
    let at = length + 1;
    for (; at < words.length; at += 1) {
      const value = words[at]?.value ?? '';
      if (wrapper.valued?.includes(value)) at += 1;
      else if (isFlag(value) || (!wrapper.joins && /^\w+=/.test(value))) continue;
      else if (operands-- <= 0) break;
    }
    return { rest: words.slice(at), ...wrapper };
  }
  return undefined;
}

function inputOf({ input, pipedFrom }: SimpleCommand): Word[] {
  if (!pipedFrom) return input;
  const [program, ...args] = pipedFrom.words;
  const printed = PRINTERS.has(program?.value ?? '') ? args.filter(({ value }) => !isFlag(value)) : pipedFrom.input;
  return [...input, ...printed.map((word) => ({ ...word, value: word.value.replaceAll('\\n', '\n') }))];
}

/** The arguments that an interpreter would run as code. */
function codeIn(args: readonly Word[], { flags = [], operands }: Reading['interpreters'][string]): Word[] {
  return args.flatMap((word, at) => {
    const glued = flags.find(
      (flag) => word.value.startsWith(flag.length === 2 ? flag : `${flag}=`) && /\s/.test(word.value),
    );
    if (glued !== undefined) return [{ ...word, value: word.value.slice(glued.length).replace(/^=/, '') }];
    const before = args[at - 1]?.value ?? '';
    return !isFlag(word.value) && (operands || (!before.includes('=') && flags.some((flag) => spells(before, flag))))
      ? [word]
      : [];
  });
}

/** `find FOLDER | xargs ...` gives a command what is in that folder. */
function foundBy({ words, pipedFrom }: SimpleCommand): string[] {
  const [program, folder] = pipedFrom?.words ?? [];
  return words.some(({ value }) => value === 'xargs') && program?.value === 'find' && folder ? [folder.value] : [];
}

/** The command with its folder and expanded variables, so that an OK covers only that exact use. */
function shownCommand(
  { start, end, words }: SimpleCommand,
  { text }: Source,
  folder: string | null,
  home: string,
): string {
  const isFilled = words.some((word) => text.slice(word.start, word.end).includes('$') && !word.value.includes('$'));
  const typed = isFilled ? words.map(({ value }) => value).join(' ') : text.slice(start, end);
  return folder === null || folder === '.' || folder === home ? typed : `cd ${folder} && ${typed}`;
}

/** The file that a command reads, through `<` or from `cat`. */
const inputFileOf = ({ inputFile, pipedFrom }: SimpleCommand): string | undefined =>
  inputFile ?? (pipedFrom?.words[0]?.value === 'cat' ? pipedFrom.words[1]?.value : undefined);

const valuesOf = (words: readonly Word[]): string[] => words.map(({ value }) => value);

/** Resolves a folder of the current script against the shell's working directory. */
const folderWithin = (shell: ShellState, folder: string | null): string | null =>
  folder === null ? null : shell.folder && underFolder(shell.folder, folder);

function readWrapped(
  command: SimpleCommand,
  source: Source,
  visit: Visit,
  folder: string | null,
  wrappers: Reading['wrappers'],
): void {
  const { interpreters } = visit.reading;
  const readWord = (language: Parameters<Visit['read']>[0], { start, end, value }: Word): void => {
    visit.read(language, source.inner(start, end, value));
  };
  let isFed = false;
  for (let words = command.words; words[0];) {
    const [{ value: name }, ...args] = words as [Word, ...Word[]];
    const program = programOf(name);
    if (visit.hints.isProgram(program)) {
      const takesPipe = isFed || (args.every(({ value }) => isFlag(value)) && command.pipedFrom !== undefined);
      visit.found({
        type: 'command',
        program,
        args: [...valuesOf(args), ...(words === command.words ? [] : foundBy(command))],
        settings: command.assignments.map(([variable, [value = '']]) => `${variable}=${value}`),
        shown: shownCommand(command, source, folder, path.posix.dirname(visit.file)),
        folder,
        input: valuesOf(inputOf(command)),
        fedBy: takesPipe ? valuesOf(command.pipedFrom?.words ?? []) : undefined,
        source,
        start: command.start,
        end: command.end,
      });
    }
    const interpreter = entryOf(interpreters, program);
    const { inMemory } = interpreter ?? {};
    if (
      inMemory !== undefined &&
      args.some(({ value }) => patternOf(inMemory).test(value)) &&
      !/\battach\b/i.test(source.text)
    )
      return;
    if (interpreter)
      for (const word of [...codeIn(args, interpreter), ...inputOf(command)]) readWord(interpreter.language, word);
    visit.follow?.(valuesOf(words), inputFileOf(command), { ...command, source });
    const inner = unwrap(words, wrappers);
    words = inner?.rest ?? [];
    isFed ||= program === 'xargs';
    if (inner?.elsewhere) visit.shell.isElsewhere = true;
    if (!inner?.joins) continue;
    const [script] = words;
    if (!script) for (const word of inputOf(command)) readWord('shell', word);
    else if (/\s/.test(script.value)) {
      readWord('shell', { ...script, end: command.end, value: valuesOf(words).join(' ') });
      return;
    }
  }
}

/** Follows a command through its wrappers, and reads any code that it is given. */
export function readCommand(
  command: SimpleCommand,
  source: Source,
  visit: Visit,
  folder: string | null = null,
  wrappers = visit.reading.wrappers,
): void {
  const { shell } = visit;
  visit.shell = {
    ...shell,
    variables: undefined,
    folder: folderWithin(shell, folder),
  };
  readWrapped(command, source, visit, folder, wrappers);
  visit.shell = shell;
  const writes = command.output.some(({ file }) => !file.startsWith('/dev/'));
  // A script file cleans up after its own steps, so its commands are not recorded as changing the state.
  if (visit.follow && !shell.isFollowed && (writes || command.words.length > 0))
    shell.earlier.push(
      [...(writes ? ['>'] : []), ...(writes ? command.output.map(({ file }) => file) : valuesOf(command.words))].join(
        ' ',
      ),
    );
}

export function readShell(source: Source, visit: Visit): void {
  const { text } = source;
  const wrapperFunctions = text.includes('$@')
    ? [...text.matchAll(WRAPPER_FUNCTION)].map(([, name = '']) => [name, {}] as const)
    : [];
  const wrappers = { ...Object.fromEntries(wrapperFunctions), ...visit.reading.wrappers };
  const functions = functionsIn(text);
  const home = path.posix.dirname(visit.file);
  // Package managers and make run scripts in the folder of the manifest or Makefile.
  const runsInOwnFolder = visit.file !== '' && ['manifest', 'make'].includes(languageOf(visit.file, () => '') ?? '');
  const isLong = text.length > SHORT_SCRIPT && wrapperFunctions.length + functions.size === 0 && !visit.follow;
  walkScript(
    isLong ? sift(text, visit.hints.plainLines()) : text,
    { folder: runsInOwnFolder ? home : '.', home, variables: visit.shell.variables },
    (command, folder) => {
      const [name = '', ...args] = valuesOf(command.words);
      const body = Object.hasOwn(wrappers, name) ? undefined : functions.get(name);
      if (body !== undefined) {
        const { text: script, variables } = withArguments(body, args);
        visit.read('shell', source.inner(command.start, command.end, script), {
          variables,
          isCalled: true,
          folder: folderWithin(visit.shell, folder),
        });
      }
      readCommand(command, source, visit, folder, wrappers);
    },
  );
}
