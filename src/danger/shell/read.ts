import path from 'node:path';
import type { Visit } from '../operations.js';
import type { Reading } from '../schema.js';
import type { Source } from '../source.js';
import { isFlag, programOf, spells } from './arguments.js';
import { forEachCommand, type SimpleCommand, type Word } from './commands.js';
import { sift } from './sift.js';

const PRINTERS = new Set(['echo', 'printf']);
const VARIABLE = /\$(?:(\w+)|\{(\w+)(?::\?[^}]*)?\})/g;
const LONGEST_VALUE = 1000;
const SHORT_SCRIPT = 1000;

const entryOf = <T>(table: Record<string, T>, name: string): T | undefined =>
  Object.hasOwn(table, name) ? table[name] : undefined;

/** The words of the command that a wrapper such as `sudo` or `docker exec` runs; undefined if this is no wrapper. */
function unwrap(words: readonly Word[], wrappers: Reading['wrappers']): { rest: Word[]; joins: boolean } | undefined {
  const names = words.slice(0, 3).map(({ value }, at) => (at === 0 ? programOf(value) : value));
  for (let length = names.length; length > 0; length -= 1) {
    const wrapper = entryOf(wrappers, names.slice(0, length).join(' '));
    if (!wrapper) continue;
    let operands = wrapper.operands ?? 0;
    let at = length;
    for (; at < words.length; at += 1) {
      const value = words[at]?.value ?? '';
      if (wrapper.valued?.includes(value)) at += 1;
      else if (isFlag(value) || (!wrapper.joins && /^\w+=/.test(value))) continue;
      else if (operands-- <= 0) break;
    }
    return { rest: words.slice(at), joins: wrapper.joins === true };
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

/** Follows a command through its wrappers, and reads any code that it is given. */
export function readCommand(command: SimpleCommand, source: Source, visit: Visit, folder: string | null = null): void {
  const { wrappers, interpreters } = visit.reading;
  const readWord = (language: Parameters<Visit['read']>[0], { start, end, value }: Word): void => {
    visit.read(language, source.inner(start, end, value));
  };
  for (let words = command.words; words[0];) {
    const [{ value: name }, ...args] = words as [Word, ...Word[]];
    const program = programOf(name);
    if (visit.hints.isProgram(program)) {
      visit.found({
        type: 'command',
        program,
        args: args.map(({ value }) => value),
        folder,
        source,
        start: command.start,
        end: command.end,
      });
    }
    const interpreter = entryOf(interpreters, program);
    if (interpreter)
      for (const word of [...codeIn(args, interpreter), ...inputOf(command)]) readWord(interpreter.language, word);
    const inner = unwrap(words, wrappers);
    words = inner?.rest ?? [];
    if (!inner?.joins) continue;
    const [script] = words;
    if (!script) for (const word of inputOf(command)) readWord('shell', word);
    else if (/\s/.test(script.value)) {
      readWord('shell', { ...script, end: command.end, value: words.map(({ value }) => value).join(' ') });
      return;
    }
  }
}

/** Where a `cd` leads, if that is a fixed place. */
function folderAfter(target: string | undefined, folder: string | null): string | null {
  if (target === undefined) return '~';
  if (/^(?:[/~]|\$\{?HOME\b)/.test(target)) return target;
  return folder === null || /^-$|[$`]/.test(target) ? null : path.posix.join(folder, target);
}

export function readShell(source: Source, visit: Visit): void {
  const variables = new Map<string, string>();
  const expand = (value: string): string =>
    value.includes('$')
      ? value.replace(VARIABLE, (typed, bare?: string, braced?: string) => variables.get(bare ?? braced ?? '') ?? typed)
      : value;
  let folder: string | null = null;
  const { text } = source;
  forEachCommand(text.length > SHORT_SCRIPT ? sift(text, visit.hints.plainLines()) : text, (command) => {
    for (const word of [...command.words, ...command.input]) word.value = expand(word.value);
    for (const [name, value] of command.assignments) {
      // An empty value is a default that something else fills in.
      if (value === '' || value.length > LONGEST_VALUE) variables.delete(name);
      else variables.set(name, expand(value).slice(0, LONGEST_VALUE));
    }
    const [name, target] = command.words;
    if (name?.value === 'cd' || name?.value === 'pushd') folder = folderAfter(target?.value, folder);
    else if (name?.value === 'popd') folder = null;
    else readCommand(command, source, visit, folder);
  });
}
