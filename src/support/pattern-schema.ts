import { z } from 'zod/v3';
import { messageOf } from './errors.js';
import { patternOf } from './patterns.js';

/** A regular expression, written as text. */
export const patternSchema = (about: string) =>
  z
    .string()
    .min(1)
    .describe(about)
    .superRefine((source, context) => {
      try {
        patternOf(source);
      } catch (error) {
        context.addIssue({ code: 'custom', message: messageOf(error) });
      }
    });
