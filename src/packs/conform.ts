import { z } from 'zod/v3';
import { pathKey, type DataPath } from '../files/yaml.js';
import { suggest } from '../support/suggest.js';
import { parseSource } from './layer.js';
import { PackError, placeOf, type Complain, type Places, type Problem } from './pack.js';
import { readSource } from './sources.js';

function unwrap(schema: z.ZodTypeAny): z.ZodTypeAny {
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodNullable)
    return unwrap(schema.unwrap() as z.ZodTypeAny);
  if (schema instanceof z.ZodEffects) return unwrap(schema.innerType() as z.ZodTypeAny);
  if (schema instanceof z.ZodLazy) return unwrap(schema.schema as z.ZodTypeAny);
  return schema instanceof z.ZodDefault ? unwrap(schema.removeDefault() as z.ZodTypeAny) : schema;
}

function keysAt(outer: z.ZodTypeAny | undefined, [step, ...rest]: DataPath): string[] {
  const schema = outer && unwrap(outer);
  if (schema instanceof z.ZodRecord || schema instanceof z.ZodArray)
    return keysAt(schema.element as z.ZodTypeAny, rest);
  if (!(schema instanceof z.ZodObject)) return [];
  const shape = schema.shape as z.ZodRawShape;
  return step === undefined ? Object.keys(shape) : keysAt(shape[step], rest);
}

/** Parses data with a schema, and reports each error in terms of the YAML that the author wrote. */
export function conform<S extends z.ZodTypeAny>(schema: S, data: unknown, complain: Complain): z.output<S> | undefined {
  const result = schema.safeParse(data);
  for (const issue of result.error?.issues ?? []) {
    const { path, message } = issue;
    const name = String(path.at(-1) ?? 'The file');
    if (issue.code === 'unrecognized_keys') {
      for (const key of issue.keys)
        complain([...path, key], `Unknown key "${key}"`, suggest(key, keysAt(schema, path)));
    } else if (issue.code === 'invalid_enum_value') {
      const received = String(issue.received);
      complain(path, `"${name}" cannot be "${received}"`, suggest(received, issue.options.map(String)));
    } else {
      complain(path, message === 'Required' ? `"${path.join('.')}" is missing` : `"${name}": ${message}`);
    }
  }
  return result.data as z.output<S> | undefined;
}

/** One YAML file by its schema. `what` names its kind in errors. */
export function conformFile<S extends z.ZodTypeAny>(
  schema: S,
  file: string,
  what?: string,
): { content: z.output<S>; places: Places } {
  const { data, places: found } = parseSource(readSource(file), what);
  const places = { [pathKey([])]: { file, line: 1 }, ...found };
  const problems: Problem[] = [];
  const content = conform(schema, data, (at, message, help) =>
    problems.push({ ...placeOf(places, at), message, help }),
  );
  if (content === undefined) throw new PackError(problems, what);
  return { content, places };
}
