import path from 'node:path';
import { forEachCommand, type SimpleCommand, type Subshell, type Word } from './commands.js';

const VARIABLE = /\$(?:(\w+)|\{(\w+)(?:\[[@*]\]|:?\?[^}]*|:?[-=]"?([^}"]*)"?)?\})/g;
const LONGEST_VALUE = 1000;
const MOST_VALUES = 16;

export interface Start {
  /** The folder that the script starts in. */
  folder: string;
  /** The script's own folder. A script whose first `cd` goes up is assumed to run from there. */
  home?: string;
  variables?: Record<string, string>;
}

/** The working directory after a `cd`; null if unknown. */
function folderAfter(
  args: readonly Word[],
  folder: string | null,
  { folder: first, home = first }: Start,
): string | null {
  const target = args.map(({ value }) => value).find((arg) => !/^-./.test(arg)) ?? '~';
  if (/^(?:[/~]|\$\{?HOME\b)/.test(target)) return target;
  if (folder === null || /^-$|[$`]/.test(target)) return null;
  return path.posix.join(folder === first && target.startsWith('..') ? home : folder, target);
}

/** Calls `use` for each command with its variables filled in: once for each value that a loop or a branch gives them. */
export function walkScript(
  text: string,
  start: Start,
  use: (command: SimpleCommand, folder: string | null) => void,
): void {
  const variables = new Map(Object.entries(start.variables ?? {}).map(([name, value]) => [name, [value]]));
  const folders = new Map<Subshell | undefined, string | null>([[undefined, start.folder]]);
  const folderIn = (shell: Subshell | undefined): string | null =>
    folders.has(shell) ? (folders.get(shell) ?? null) : folderIn(shell?.outer);

  let choices = 1;
  const expand = (value: string, choice: number): string =>
    value.includes('$')
      ? value.replace(VARIABLE, (typed, bare?: string, braced?: string, fallback?: string) => {
          const values = variables.get(bare ?? braced ?? '') ?? [fallback === '' ? typed : (fallback ?? typed)];
          choices = Math.max(choices, values.length);
          return values[choice % values.length] ?? typed;
        })
      : value;
  const inEachChoice = <T>(make: (choice: number) => T): T[] => {
    const made: T[] = [];
    choices = 1;
    for (let choice = 0; choice < choices; choice += 1) made.push(make(choice));
    return made;
  };
  const filled = (command: SimpleCommand, choice: number): SimpleCommand => ({
    ...command,
    words: command.words.flatMap((word) => {
      const value = expand(word.value, choice);
      return (
        word.splits && value !== word.value && !/^\$\([^)]*\)\S*$/.test(value) ? value.trim().split(/\s+/) : [value]
      ).map((each) => ({
        ...word,
        value: each,
      }));
    }),
    input: command.input.map((word) => ({ ...word, value: expand(word.value, choice) })),
    output: command.output.map((output) => ({ ...output, file: expand(output.file, choice) })),
    pipedFrom: command.pipedFrom && filled({ ...command.pipedFrom, pipedFrom: undefined }, choice),
  });

  forEachCommand(text, (command) => {
    const variants = inEachChoice((choice) => filled(command, choice));
    for (const [name, typed] of command.assignments) {
      // An empty value is a default that something else fills in.
      const usable = typed.filter((value) => value !== '' && value.length <= LONGEST_VALUE);
      const values = usable.flatMap((value) => inEachChoice((choice) => expand(value, choice).slice(0, LONGEST_VALUE)));
      const all = [...new Set([...values, ...((command.isBranch ? variables.get(name) : undefined) ?? [])])];
      if (all.length === 0) variables.delete(name);
      else variables.set(name, all.slice(0, MOST_VALUES));
    }
    const [name, ...args] = variants[0]?.words ?? [];
    const folder = folderIn(command.subshell);
    if (name?.value === 'cd' || name?.value === 'pushd')
      folders.set(command.subshell, folderAfter(args, folder, start));
    else if (name?.value === 'popd') folders.set(command.subshell, start.folder);
    else for (const variant of variants) use(variant, folder);
  });
}
