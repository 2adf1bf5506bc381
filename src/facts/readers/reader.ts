import type { Context } from '../context.js';
import type { Param } from '../params.js';
import type { Shape } from '../shapes.js';
import type { Value } from '../values.js';

type Params<O> = { [K in keyof O]: Param<O[K]> };

/** One general way to get a value. In a pack it is written `name: input`, with its options beside it. */
export interface Reader<I = unknown, O = Record<string, unknown>> {
  about: string;
  input: Param<I>;
  options: Params<O>;
  shape: Shape | ((input: Shape, options: Partial<Record<keyof O, Shape>>) => Shape);
  read(input: I, options: O, context: Context): Value;
}

export function reader<I, O>(definition: Reader<I, O>): Reader {
  return definition as unknown as Reader;
}
