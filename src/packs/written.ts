import { z } from 'zod/v3';
import type { Value } from '../facts/values.js';

/** Marks the schemas that stand for a part of the pack language, so that the editors' schemas can spell it out. */
export const LANGUAGE_PARTS = new WeakMap<object, 'expression' | 'condition'>();

// Expressions and conditions are checked by verify/, whose errors say more than a union's would.
export function written(about: string, part?: 'expression' | 'condition'): z.ZodType<Value> {
  const schema = z.custom<Value>((value) => value !== undefined, 'Required').describe(about);
  if (part) LANGUAGE_PARTS.set((schema as unknown as z.ZodEffects<z.ZodAny>)._def.effect, part);
  return schema;
}

export const expressionSchema = (about: string) => written(about, 'expression');
export const conditionSchema = (about: string) => written(about, 'condition');
export const sentence = (about: string) => z.string().min(1).describe(about);

export const commandSchema = (about: string) =>
  z.array(z.string().min(1)).min(1).describe(`${about} The arguments of \`agency\`, to which the folder is added.`);

export const factName = z
  .string()
  .regex(/^[a-z][A-Za-z\d]*$/, 'The name of a table or fact is one word, such as openItems');
export const id = z
  .string()
  .regex(/^[a-z][a-z\d]*(-[a-z\d]+)*$/, 'A name here is lower-case words with hyphens, such as too-few');
