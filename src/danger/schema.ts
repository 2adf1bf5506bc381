import { z } from 'zod/v3';
import { patternSchema as pattern } from '../support/pattern-schema.js';

const words = (about: string) => z.array(z.string().min(1)).describe(about);
const oneOrMore = (about: string) => z.union([z.string().min(1), z.array(z.string().min(1)).min(1)]).describe(about);

const PATH_KINDS = ['root', 'home', 'parent', 'absolute'] as const;

const commandSchema = z
  .object({
    program: oneOrMore('The program, without its folder.'),
    args: oneOrMore('Its subcommand, such as `release create`.').optional(),
    flags: words('One of these flags is given. `-f` is also found in `-fu`.').optional(),
    matching: pattern('Matches the arguments, with `--a=b` read as `--a b`.').optional(),
    withInput: z.boolean().describe('`matching` also sees the text that is piped in.').optional(),
    paths: z.array(z.enum(PATH_KINDS)).describe('An operand is a path of one of these kinds.').optional(),
    unless: words('Flags that make it harmless.').optional(),
    unlessMatching: pattern('Arguments, or variables set before the command, that make it harmless.').optional(),
  })
  .strict();

const statementSchema = z
  .object({
    shape: pattern('Matches the statement in upper case, one space between tokens.').refine(
      (source) => /^\^?[A-Z]{2}/.test(source),
      'A shape begins with a keyword, such as DROP',
    ),
    unless: pattern('A shape that makes it harmless.').optional(),
    hint: pattern('Text without which no file is read for it, where its first word is a common one.').optional(),
  })
  .strict();

const callSchema = z
  .object({
    name: oneOrMore('The function or method, in its own letter case.'),
    matching: pattern('Matches the whole chain of calls.').optional(),
    unless: pattern('A chain that is harmless.').optional(),
    ifNarrower: z.boolean().describe('It counts only where the column is known to have had more room.').optional(),
    inMigrations: z.boolean().describe('It counts only in a migration.').optional(),
  })
  .strict();

export const dangersSchema = z.record(
  z
    .object({
      kind: z.string().describe('The class of operation.'),
      severity: z.enum(['critical', 'high']),
      msg: z.string().describe('What is at stake.'),
      safer: z.string().describe('A safer way to the same end.').optional(),
      state: z
        .enum(['git', 'files'])
        .describe(
          'For a command that is about to run, look at what git would discard, or at the files that it deletes.',
        )
        .optional(),
      only: z.array(pattern('A path where it counts; elsewhere it does not.')).optional(),
      backup: z.boolean().describe('An OK also needs a verified backup.').optional(),
      exempt: z.array(pattern('A path where this one does not count.')).optional(),
      commands: z.array(commandSchema).optional(),
      statements: z.array(statementSchema).optional(),
      calls: z.array(callSchema).optional(),
      emptyRollback: z.boolean().describe('A migration whose rollback does nothing.').optional(),
      deletesOver: z.number().int().describe('A change that deletes more files than this.').optional(),
    })
    .strict()
    .refine(
      (danger) =>
        [danger.commands, danger.statements, danger.calls, danger.emptyRollback, danger.deletesOver].some(
          (way) => way !== undefined,
        ),
      'It needs commands, statements, calls, emptyRollback or deletesOver, or it could never be found',
    ),
);

const wrapperSchema = z
  .object({
    valued: words('Its flags that take a value.').optional(),
    operands: z.number().int().describe('How many operands come before the command.').optional(),
    joins: z.boolean().describe('It joins the rest into one script, as ssh does.').optional(),
    elsewhere: z.boolean().describe('The command runs on another machine, or in a container.').optional(),
  })
  .strict();

const interpreterSchema = z
  .object({
    language: z.enum(['shell', 'sql', 'javascript', 'python', 'ruby', 'php']),
    flags: words('Flags whose value is code.').optional(),
    operands: z.boolean().describe('Its operands may be code too.').optional(),
    fileFlags: words('Flags whose value is a file of code.').optional(),
    inMemory: pattern('An argument with which nothing that it does is kept.').optional(),
  })
  .strict();

export const readingSchema = z
  .object({
    exempt: z.record(pattern('Paths where nothing counts.')),
    temporaryFolders: words('Absolute folders that hold nothing of value.'),
    wrappers: z.record(wrapperSchema).describe('Programs that run another command.'),
    interpreters: z.record(interpreterSchema).describe('Programs that run code from a flag or their input.'),
    state: z
      .object({
        caches: pattern('Paths in a project that tools make again. A folder ends in a slash.'),
        output: pattern('The same, unless they are under `sources` and git does not ignore them.'),
        sources: pattern('Paths of source code.'),
        precious: pattern('Files that count even when one is deleted by its name.'),
        homeCaches: pattern('Paths in the home folder that hold nothing of value.'),
        quiet: pattern('Commands that make no new work to lose.'),
      })
      .strict()
      .optional(),
    scriptKeys: pattern('Keys of YAML and TOML whose value is run.'),
    code: z
      .object({
        runsSql: pattern('Functions that run their string as SQL.'),
        runsShell: pattern('Functions that run their strings as a command.'),
        runsList: pattern('Other functions that run a list of words as a command.').optional(),
        shellSigns: pattern('Text without which a file starts no program, in its own letter case.'),
        holdsSql: pattern('Variables and keys that hold SQL.'),
        messages: pattern('Functions, variables and keys whose strings are only words.'),
      })
      .strict(),
    migrations: z
      .object({
        paths: pattern('Files that are migrations.'),
        signs: pattern('Text that shows a migration anywhere else, in its own letter case.'),
        rollbackPaths: pattern('Files that are the rollback half of one.'),
        forward: pattern('Functions that apply a migration, in their own letter case.'),
        rollback: pattern('Functions that undo one, in their own letter case.'),
        alsoRollback: pattern('Other functions and arguments that undo one, and may be empty.'),
        rollbackArguments: z.record(z.number().int()).describe('Calls whose nth argument undoes one.'),
        forwardMark: pattern('An SQL comment that opens the forward half.'),
        rollbackMark: pattern('An SQL comment that opens the rollback half.'),
      })
      .strict(),
  })
  .strict();

export type Dangers = z.infer<typeof dangersSchema>;
export type Danger = Dangers[string];
export type CommandPattern = z.infer<typeof commandSchema>;
export type Reading = z.infer<typeof readingSchema>;
export type PathKind = (typeof PATH_KINDS)[number];
