import { z } from 'zod/v3';
import { patternSchema } from '../../support/pattern-schema.js';
import { isPattern } from './phrases.js';

const entry = z
  .string()
  .min(1)
  .refine((text) => !isPattern(text) || patternSchema('').safeParse(text).success, 'It is not a valid pattern');
const entries = (about: string) => z.union([entry, z.array(entry)]).describe(about);
const meanings = (about: string) => z.record(entries('Words, marks, and patterns that open with `^`.')).describe(about);

export const vocabularySchema = z
  .object({
    good: meanings('The meanings that pass, each with the words that say it.'),
    bad: meanings('The meanings that fail.').optional(),
    graded: z.boolean().describe('Two good meanings do not disagree: the one listed later counts.').optional(),
    explained: z.array(z.string()).describe('Good meanings whose remark may say what falls short.').optional(),
    fillers: entries('Words that may appear next to an answer and do not change it.').optional(),
    tails: entries('What may lead from an answer into its remark with no punctuation between.').optional(),
    negators: entries('Words that undo a good phrase later in the same clause.').optional(),
  })
  .strict();

export type WrittenVocabulary = z.infer<typeof vocabularySchema>;
