import { z } from 'zod/v3';
import { conditionSchema, expressionSchema, id, sentence } from './written.js';

const phaseSchema = z
  .object({
    when: conditionSchema('The sign of this phase. The last one needs none.').optional(),
    turn: sentence('Who has to act.'),
    next: sentence('What they should do.'),
    command: sentence('The command for it.').optional(),
  })
  .strict();

export const statusSchema = z
  .object({
    fields: z.record(sentence('Its value.')).describe('What heads the status and the checklist, by label.').default({}),
    data: z.record(expressionSchema('The value.')).describe('Keys of the JSON.').default({}),
    lists: z.record(expressionSchema('Its lines.')).describe('Lists by title, shown unless empty.').default({}),
    phases: z
      .record(id, phaseSchema)
      .describe('The first that holds is the phase. They also see `result`.')
      .default({}),
  })
  .strict();

export type StatusDeclaration = z.infer<typeof statusSchema>;
