// Zod schemas for building contracts.
import { z } from 'zod/v3';
import { isPresent, isRow, listOf, textOf, type Row, type Value } from '../../facts/values.js';

export const value = z.custom<Value>((given) => given !== undefined, 'Required');
/** Any row; all its fields are kept. */
export const row = z.custom<Row>(isRow, 'Expected a row');
export const rows = z.array(row);
/** Converts any non-null value to a string, since values from users' files can have any type. */
export const text = z
  .custom<Value>((given) => given !== undefined && given !== null, 'Expected a text')
  .transform(textOf);
export const maybeText = text.nullable();
export const texts = value.transform((given) => listOf(given).map(textOf));
export const flag = value.transform(isPresent);
/** A number or a numeric string. */
export const number = z.union(
  [
    z.number(),
    z
      .string()
      .regex(/^\s*-?\d+(\.\d+)?\s*$/)
      .transform(Number),
  ],
  {
    errorMap: () => ({ message: 'Expected a number' }),
  },
);
export const numbers = z.array(number);
export const listed = <S extends z.ZodRawShape>(shape: S) => z.array(z.object(shape));
export const keyed = <S extends z.ZodRawShape>(shape: S) => z.record(z.object(shape));
/** An object shape in which each named field is text. */
export const textFields = <const K extends string>(...names: K[]) =>
  Object.fromEntries(names.map((name) => [name, text])) as Record<K, typeof text>;
