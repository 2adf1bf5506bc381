import { z } from 'zod/v3';
import { conditionSchema, expressionSchema, factName, id, sentence } from './written.js';

const file = expressionSchema('A path in the folder, or something with a file.');
const action = <T extends z.ZodRawShape>(about: string, shape: T) =>
  z.object(shape).strict().describe(about).optional();

const ACTIONS = {
  set: action('Sets a key of the frontmatter.', { file, key: z.string(), value: expressionSchema('Its value.') }),
  rename: action('Renames a key of the frontmatter, if it is there.', { file, key: z.string(), to: z.string() }),
  remove: action('Takes a key out of the frontmatter, if it is there.', { file, key: z.string() }),
  create: action('Writes a file that is not there.', { file, text: z.string() }),
  createFolder: action('Makes a folder.', { file }),
  append: action('Adds a block of Markdown to a file, unless it is there.', { file, text: sentence('The block.') }),
  move: action('Renames a file.', { file, to: file }),
  fold: action("Moves a file's whole text into another, in a code fence.", {
    file,
    into: file,
    under: sentence('The line above the fence.'),
  }),
  refuse: action('Stops the migration, which then changes nothing.', { because: sentence('What to fix first.') }),
  ask: action('Lists something that only a person can do.', {
    to: sentence('What to do.'),
    at: expressionSchema('Something with a file and line. By default the item.').optional(),
  }),
};

export const ACTION_NAMES = Object.keys(ACTIONS) as (keyof typeof ACTIONS)[];

const stepSchema = z
  .object({
    each: expressionSchema('A list. The step is taken for each item.').optional(),
    as: factName.describe('The name of that item; `item` by default.').optional(),
    when: conditionSchema('The step is taken only where this holds.').optional(),
    because: sentence('Added to the account of the change.').optional(),
    ...ACTIONS,
  })
  .strict()
  .refine(
    (step) => ACTION_NAMES.filter((name) => step[name]).length === 1,
    `A step has exactly one of ${ACTION_NAMES.join(', ')}`,
  );

export const migrationSchema = z
  .object({
    versionAt: z
      .object({ file: z.string(), key: z.string() })
      .strict()
      .describe('The file whose frontmatter declares the version, and the key.'),
    infer: z
      .array(
        z
          .object({
            version: z.number().int().positive(),
            when: conditionSchema('The sign of that version.').optional(),
            because: sentence('The sign in words.'),
          })
          .strict(),
      )
      .describe('The version of a folder that declares none. The first that holds decides.')
      .default([]),
    steps: z
      .record(
        z.string().regex(/^\d+$/, 'List steps under the number of the version that they lead to'),
        z.record(id, stepSchema),
      )
      .describe('The steps that lead to each version from the one before, by name.')
      .default({}),
  })
  .strict();

export type Migration = z.infer<typeof migrationSchema>;
export type MigrationStep = z.infer<typeof stepSchema>;
