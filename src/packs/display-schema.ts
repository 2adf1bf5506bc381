import { z } from 'zod/v3';
import { commandSchema, conditionSchema, expressionSchema, factName, id, sentence } from './written.js';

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

const itemSchema = z
  .object({
    about: sentence('What a person confirms by ticking it.'),
    group: id.describe('One of the groups of the pack.').optional(),
    when: conditionSchema('It is listed only where this holds.').optional(),
    lapsesWith: expressionSchema('Another value. A tick expires when it changes.').optional(),
    shows: expressionSchema('Lines to judge by. A tick expires when they change.').optional(),
  })
  .strict();

const choiceSchema = z
  .object({
    title: sentence('What it does.'),
    run: commandSchema('Its command.'),
    ask: z
      .object({ question: sentence('Put to the user.'), flag: sentence('The flag that takes the answer.') })
      .strict()
      .optional(),
  })
  .strict();

const viewSchema = z
  .object({
    title: sentence('The name of its tab.'),
    when: conditionSchema('It is there only where this holds.').optional(),
    each: expressionSchema('A list, with one row for each item.'),
    as: factName.describe('The name of that item; `item` by default.').optional(),
    under: sentence('The heading that the row is listed under.').optional(),
    columns: z.record(sentence('The text of the cell.')).describe('By heading. The first one names the row.'),
    status: expressionSchema('pass, warn, fail or skip. Anything else is shown as open.').optional(),
    detail: expressionSchema('Lines about the selected row.').optional(),
    at: expressionSchema('Something with a file and line. By default the item.').optional(),
    empty: sentence('What to say when there is no row.'),
    decide: z
      .object({
        title: sentence('What is decided.'),
        when: conditionSchema('Whether it is open.').optional(),
        choices: z.array(choiceSchema).min(1).max(9),
      })
      .strict()
      .describe('A decision that the user can make from this view.')
      .optional(),
  })
  .strict();

export const checklistSchema = z
  .object({
    round: expressionSchema('Ticks expire when this changes.').optional(),
    items: z.record(id, itemSchema).describe('What only a person can judge.').default({}),
    views: z.record(id, viewSchema).default({}),
  })
  .strict();

export type ViewDeclaration = z.infer<typeof viewSchema>;
export type ChecklistDeclaration = z.infer<typeof checklistSchema>;
