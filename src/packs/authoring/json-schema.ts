import { z } from 'zod/v3';
import { ignoreOverride, zodToJsonSchema } from 'zod-to-json-schema';
import { FORM_NAMES } from '../../facts/expression.js';
import { OPERATORS } from '../../facts/operators.js';
import { READERS } from '../../facts/readers/index.js';
import { STEP_KEYS } from '../../facts/steps.js';
import { isRow, type Row, type Value } from '../../facts/values.js';
import { configSchema } from '../config.js';
import { OVERLAID_SECTIONS, policySchema } from '../policies/schema.js';
import { packSchema } from '../schema.js';
import { DECLARATIONS } from '../verify/tables.js';
import { conditionSchema, expressionSchema, LANGUAGE_PARTS } from '../written.js';
import type { Pack } from '../pack.js';

export function jsonSchemaOf(schema: z.ZodSchema, title: string): Row {
  const converted = zodToJsonSchema(schema, {
    $refStrategy: 'none',
    override(definition) {
      const part = LANGUAGE_PARTS.get((definition as { effect?: object }).effect ?? definition);
      if (part === undefined && !('getter' in definition)) return ignoreOverride;
      return part === undefined
        ? {}
        : { allOf: [{ $ref: `#/definitions/${part}` }], description: definition.description };
    },
  });
  return { title, ...(JSON.parse(JSON.stringify(converted)) as Row) };
}

function language(): Row {
  const [expression, condition] = [expressionSchema, conditionSchema];
  const readers = Object.entries(READERS);
  const keys: [string, z.ZodTypeAny][] = [
    ...[...FORM_NAMES, 'then', 'else', ...STEP_KEYS].map((name): [string, z.ZodTypeAny] => [name, expression(name)]),
    ...readers.flatMap(([name, { options }]) =>
      Object.keys(options).map((key): [string, z.ZodTypeAny] => [key, expression(`An option of ${name}.`)]),
    ),
    ...readers.map(([name, { about }]): [string, z.ZodTypeAny] => [name, expression(about)]),
    ...['if', 'test', 'where'].map((name): [string, z.ZodTypeAny] => [name, condition('A condition.')]),
    ...['record', 'with', 'having'].map((name): [string, z.ZodTypeAny] => [name, z.record(expression('The field.'))]),
  ];
  const conditions = z.array(condition('A condition.')).min(1);
  const parts = {
    expression: z.union([
      z.string(),
      z.number(),
      z.boolean(),
      z.null(),
      z.array(expression('An item.')),
      z.object(Object.fromEntries(keys)).partial().strict(),
    ]),
    condition: z.union([
      z.string().regex(/\$/),
      conditions,
      z
        .object({
          fact: z.string(),
          operator: z.enum(Object.keys(OPERATORS) as [string]),
          value: z.unknown(),
          all: conditions,
          any: conditions,
          not: condition('What must not hold.'),
        })
        .partial()
        .strict(),
    ]),
  };
  return Object.fromEntries(
    Object.entries(parts).map(([name, schema]) => {
      const { anyOf = null } = jsonSchemaOf(schema, name);
      return [name, { anyOf }];
    }),
  );
}

/** Loosens a schema for one file of a pack, which may override another: every key is optional, nullable and may end in +, = or ~. */
function asPart(schema: Value): Value {
  if (isRow(schema) && Array.isArray(schema.anyOf)) return { ...schema, anyOf: schema.anyOf.map(asPart) };
  if (!isRow(schema) || schema.type !== 'object') return schema;
  const part: Row = { ...schema, type: ['object', 'null'], patternProperties: { '[+=~]$': {} } };
  const nullable = (inner: Value): Value =>
    isRow(inner) && inner.type !== 'object'
      ? { description: inner.description ?? '', anyOf: [asPart(inner), { type: 'null' }] }
      : asPart(inner);
  delete part.required;
  if (isRow(part.propertyNames)) part.propertyNames = { anyOf: [part.propertyNames, { pattern: '[+=~]$' }] };
  if (isRow(part.properties))
    part.properties = Object.fromEntries(Object.entries(part.properties).map(([key, inner]) => [key, nullable(inner)]));
  if (isRow(part.additionalProperties)) part.additionalProperties = nullable(part.additionalProperties);
  return part;
}

/** The tables whose format a reader declares, such as `dangers: $dangers`, under the names that some packs give them. */
function declaredTables(packs: readonly Pack[]): z.ZodRawShape {
  const text = JSON.stringify(packs.map(({ facts, guards, checks }) => [facts, guards, checks]));
  const tables = new Set(packs.flatMap((pack) => Object.keys(pack.tables)));
  return Object.fromEntries(
    Object.entries(DECLARATIONS).flatMap(([kind, schema]) =>
      [...text.matchAll(new RegExp(`"${kind}":"\\$(\\w+)"`, 'g'))].flatMap(([, name = '']) =>
        tables.has(name) ? [[name, schema]] : [],
      ),
    ),
  );
}

/** JSON Schemas for the files that a maintainer writes. Table names are taken from `packs`. */
export function authorsSchemas(packs: readonly Pack[]): Record<'pack' | 'policy' | 'config', Row> {
  const tables = z.object(declaredTables(packs)).passthrough().describe('Plain data.');
  const pack = asPart(jsonSchemaOf(packSchema.extend({ tables }), 'A file of an agency rule pack')) as Row;
  const policy = jsonSchemaOf(policySchema, 'An agency policy');
  const sections = OVERLAID_SECTIONS.map((name): [string, Value] => [name, (pack.properties as Row)[name] ?? {}]);
  const definitions = language();
  return {
    pack: { ...pack, definitions },
    policy: { ...policy, properties: { ...(policy.properties as Row), ...Object.fromEntries(sections) }, definitions },
    config: jsonSchemaOf(configSchema, 'agency.config.yaml'),
  };
}
