import { z } from 'zod/v3';
import { MODES } from '../subject.js';

const content = z.union([
  z.string(),
  z.object({ base64: z.string() }).strict(),
  z.object({ repeat: z.string(), times: z.number().int().min(0).max(100_000) }).strict(),
]);
const byPath = <T extends z.ZodTypeAny>(value: T, about: string) => z.record(value).describe(about).optional();
const names = (about: string) => z.array(z.string()).describe(about).optional();

const setupSchema = z
  .object({
    from: z.string().describe('The fixture to start from.').optional(),
    trunk: byPath(content, 'Makes the project a git repository, with these files committed on main.'),
    remove: names('Files and folders to remove.'),
    write: byPath(content, 'Files to write.'),
    replace: byPath(z.record(z.string()), 'For each file, texts to find and what to put in their place.'),
    append: byPath(content, 'Text to add to the end of files.'),
    programs: byPath(z.number().int(), 'Fake programs for probes to find, each with its exit code.'),
    env: byPath(z.string(), 'Environment variables.'),
  })
  .strict();

const caseSchema = setupSchema
  .extend({
    checks: names("The checks to judge, in place of the file's."),
    mode: z.enum(MODES).describe('`ready` by default.').optional(),
    migrate: z
      .boolean()
      .describe('Migrate the folder to this pack first. `says` then also reads the account of that.')
      .optional(),
    dir: z.string().describe('The folder to judge, if not the usual one.').optional(),
    fails: names('Every rule that must fail, as `rule` or `check/rule`.'),
    warns: names('Every rule that must warn.'),
    passes: names('Checks that must be judged, and pass.'),
    skips: names('Every check that must be skipped.'),
    says: z.string().describe('Text that a detail, message, fix or `file:line` must hold.').optional(),
  })
  .strict();

export const caseFileSchema = z
  .object({
    fixtures: z
      .record(setupSchema)
      .describe('Projects that cases start from, here and in packs that extend this one.')
      .default({}),
    from: z.string().describe('The fixture for cases that name none.').optional(),
    checks: names('The checks that the cases judge. By default all.'),
    cases: z.record(caseSchema).describe('The cases, by what each shows.').default({}),
  })
  .strict();

export type Content = z.infer<typeof content>;
export type Setup = z.infer<typeof setupSchema>;
export type WrittenCase = z.infer<typeof caseSchema>;
