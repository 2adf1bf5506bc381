import { z } from 'zod/v3';
import { conditionSchema, expressionSchema, id, sentence } from './written.js';

const stageName = z.string().regex(/^[A-Za-z][\w-]*$/, 'The name of a stage is one word, such as SPEC_REVIEW');
const fileName = z.string().regex(/^\w[\w./-]*$/, 'Name a file of the folder');

const transitionSchema = z
  .object({
    by: z.enum(['advance', 'approve', 'reject']).describe('The command that takes it.'),
    when: conditionSchema('Chooses among the transitions of one command.').optional(),
    checks: z.array(id).describe('Its required checks, judged in `ready` mode. None may fail.').default([]),
    receipts: z.record(fileName, expressionSchema('Its fields.')).describe('Receipts that it writes.').default({}),
    set: z
      .record(expressionSchema('The value.'))
      .describe('Keys of the state file that it sets. They also see `move`.')
      .default({}),
    log: z.array(expressionSchema('Lines.')).describe('What it adds to the log. They also see `move`.').default([]),
  })
  .strict();

const stageSchema = z
  .object({
    turn: sentence('Who has to act.'),
    next: sentence('What they should do.'),
    command: sentence('The command for it. By default the one that leads on.').optional(),
    when: conditionSchema('The stage is skipped unless this holds.').optional(),
    approval: z
      .object({
        name: id.describe('Another name for `approve`.').optional(),
        of: expressionSchema('The file, or the files, that it is bound to.'),
        anyLineEnds: z.boolean().describe('Stores the first of the reader `digests`, in place of `sha256`.').optional(),
        receipt: fileName,
        with: z
          .record(expressionSchema('The value.'))
          .describe('More fields of the receipt. They see `approval.automatic`.')
          .default({}),
        automatic: conditionSchema('Where it needs no person.').optional(),
      })
      .strict()
      .optional(),
    passThrough: conditionSchema(
      'Where this holds, work that enters goes on by itself if the required checks pass.',
    ).optional(),
    to: z.record(stageName, transitionSchema).describe('The transitions, by the stage that they lead to.').default({}),
  })
  .strict();

export const workflowSchema = z
  .object({
    state: z.object({ file: fileName, key: z.string() }).strict().describe('Where the stage is kept, in JSON or YAML.'),
    log: z
      .object({
        file: fileName,
        moved: sentence('The line for a transition, which sees `move`.'),
        failed: sentence('The line for giving up.').optional(),
      })
      .strict(),
    receipts: z
      .object({
        folder: fileName,
        with: z.record(expressionSchema('The value.')).describe('Fields of every receipt.').default({}),
      })
      .strict(),
    failed: stageName.describe('The stage that `reject --outright` leads to, from any that is not an end.').optional(),
    stages: z
      .record(stageName, stageSchema)
      .describe('In order. Work begins in the first, and ends in one with no transition.'),
  })
  .strict();

export type Workflow = z.infer<typeof workflowSchema>;
export type Stage = z.infer<typeof stageSchema>;
export type Transition = z.infer<typeof transitionSchema>;
