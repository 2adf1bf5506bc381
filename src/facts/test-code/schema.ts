import { z } from 'zod/v3';
import { patternSchema } from '../../support/pattern-schema.js';

const patterns = (about: string) => z.array(patternSchema(about)).describe(about);

const languageSchema = z
  .object({
    files: patternSchema('The paths of its files that may hold tests.'),
    tests: patterns('What opens a test, with its name in the group `name`.'),
    suites: patterns('The same for a group of tests.').optional(),
    skips: patterns('A mark that skips the test or group that it is on, or inside.'),
    skipsFile: patterns('What skips a whole file. It may be a comment.').optional(),
    focuses: patterns('What makes a test the only one to run.').optional(),
    assertions: patterns('What checks something.'),
    rows: patterns("A case in a table in a test's body.").optional(),
  })
  .strict();

export const testSignsSchema = z
  .object({
    languages: z.record(languageSchema),
    hollow: patterns('Assertions that cannot fail.'),
    loose: patterns('Assertions that almost any value meets.').optional(),
    swallows: patterns('What catches a failed assertion and goes on.').optional(),
    platform: patterns('Code that asks which platform it runs on.'),
    declarations: patterns('How product code names something, in the group `name`.'),
    settings: z
      .array(
        z
          .object({
            files: patternSchema('The paths of the files.'),
            lines: patternSchema('The lines that count. By default all.').optional(),
            adds: patterns('Settings that weaken the tests when a change adds them.').optional(),
            keeps: patterns('Settings that a change must not remove.').optional(),
            selects: patterns(
              'The paths, in the group `value`, of the tests that are run. They may not be narrowed.',
            ).optional(),
            alsoNew: z.boolean().describe('It also counts in a file that the change adds.').optional(),
            floors: patterns('Thresholds, in the groups `name` and `value`, that may not fall or go.').optional(),
          })
          .strict(),
      )
      .describe('Files that say how tests are run.'),
  })
  .strict();

export type Language = z.infer<typeof languageSchema>;
export type TestSigns = z.infer<typeof testSignsSchema>;
