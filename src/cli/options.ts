import { InvalidArgumentError, Option, type Command } from 'commander';
import { MODES } from '../engine/subject.js';

export const ROOT_HELP = 'the project (default: the one that contains the current folder)';
export const DIR_HELP = 'the folder to judge, or any folder of its project (default: the current one)';

/** Collects `a,b` and repeats of the flag. */
export function commaList(value: string, earlier: string[] = []): string[] {
  return [...earlier, ...value.split(',').map((name) => name.trim())].filter((name) => name !== '');
}

export const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function wholeNumber(value: string): number {
  if (!/^v?[1-9]\d{0,8}$/i.test(value)) throw new InvalidArgumentError('It must be a whole number from 1.');
  return Number(value.replace(/^v/i, ''));
}

export function amount(value: string): number {
  if (!/^\d+(\.\d+)?$/.test(value)) throw new InvalidArgumentError('It must be a number from 0.');
  return Number(value);
}

/** A choice that may be typed in any letter case. */
export const choiceOption = (flags: string, about: string, choices: readonly string[]): Option => {
  const option = new Option(flags, about).choices(choices);
  const parse = option.parseArg?.bind(option);
  return option.argParser((value: string) => parse?.(value.toLowerCase(), value));
};

export type Json<Options> = Options & { json?: true };

export const withPolicyOption = (command: Command): Command =>
  command.option(
    '--policy <policy>',
    'apply this policy to the pack: a name, a path or an npm package; repeatable',
    repeated,
  );

/** The flags of every command that a pack drives. */
export function withPackOptions(command: Command): Command {
  return withPolicyOption(command)
    .option('--pack <pack>', 'use this pack: a name such as engagement@3, or a folder')
    .option('--json', 'print JSON');
}

/** The flags of every command that measures the change. */
export const withChangeOptions = (command: Command): Command =>
  withPackOptions(command).option('--base <ref>', 'the branch or commit to measure the change from, or "none"');

/** The flags of every command that reads all of a folder's facts. */
export const withSubjectOptions = (command: Command): Command =>
  withChangeOptions(command).addOption(
    new Option('--mode <mode>', 'progress skips what is not due yet; ready treats everything as due')
      .choices(MODES)
      .default('progress'),
  );

export const examples = (...lines: string[]): string => `\nExamples:\n${lines.map((line) => `  ${line}`).join('\n')}`;

/** Adds examples to a command group's help. Each subcommand shows only its own. */
export function withExamples(group: Command, ...lines: string[]): Command {
  return group.addHelpText('afterAll', ({ command }) => {
    const own = lines.filter((line) => command === group || line.split(' ')[2] === command.name());
    return own.length > 0 ? examples(...own) : '';
  });
}
