import { isRow, isScalar, listOf, textOf, type Row, type Value } from '../../../facts/values.js';
import { foldKey } from '../../../files/typography.js';
import { literal, propertyName } from './names.js';

/** TypeScript types by the lower-case words that a design may use: the pack's, and the models' ids and names. */
export type Vocabulary = ReadonlyMap<string, string>;

const ANY_OBJECT = '{ [key: string]: unknown }';
// A row with any other key is a map of fields.
const KEYWORD =
  /^(type|\$ref|model|schema|items|properties|fields|required|nullable|enum|enum_values|values|content_type|description|examples?|format|default|constraints|validations|pattern|additional_?properties|(min|max)(imum|_?length|_?items)?)$/;

/** Looks up a design keyword in any letter case. User-defined field names keep their case. */
export const keyOf = (row: Value, ...keys: string[]): Value =>
  (isRow(row) ? Object.entries(row).find(([key]) => keys.includes(foldKey(key)))?.[1] : undefined) ?? null;

const arrayOf = (type: string): string =>
  /^[^{ ]+$|\}$/.test(type) && !type.includes('|') ? `${type}[]` : `(${type})[]`;

function namedType(typed: string, known: Vocabulary): string {
  const name = typed.trim();
  if (/^'[^']*'$|^"[^"]*"$/.test(name)) return literal(name.slice(1, -1));
  if (name.endsWith('?')) return `${namedType(name.slice(0, -1), known)} | null`;
  if (name.includes('|')) return [...new Set(name.split('|').map((each) => namedType(each, known)))].join(' | ');
  const item = /^(.+)\[\]$|^(?:array|list)\s*(?:<(.+)>|of (.+))$/i.exec(name)?.slice(1).find(Boolean);
  return item === undefined
    ? (known.get(name.toLowerCase()) ?? known.get(name.toLowerCase().replace(/^.*\/|\(.*/g, '')) ?? 'unknown')
    : arrayOf(namedType(item, known));
}

/** Fields as a list of rows with a `name`, or as a map from name to type. */
export function fieldsOf(fields: Value): [name: string, schema: Value][] {
  const described = (field: Value): Value =>
    isRow(field) ? Object.fromEntries(Object.entries(field).filter(([key]) => KEYWORD.test(foldKey(key)))) : null;
  const all: [string, Value][] = isRow(fields)
    ? Object.entries(fields)
    : listOf(fields).map((field) => [textOf(keyOf(field, 'name') ?? field), described(field)]);
  return [...new Map(all)];
}

export function objectType(fields: [string, Value][], required: Value, known: Vocabulary, indent: string): string {
  const members = fields.map(([name, field]) => {
    const constraints = textOf(keyOf(field, 'constraints')).split(',').map(foldKey);
    const isNullable = keyOf(field, 'nullable') === true || constraints.includes('nullable');
    const isOptional = Array.isArray(required)
      ? !required.includes(name)
      : keyOf(field, 'required') === false || constraints.includes('optional');
    return `${indent}  ${propertyName(name)}${isOptional ? '?' : ''}: ${typeOf(field, known, `${indent}  `)}${isNullable ? ' | null' : ''};\n`;
  });
  return members.length === 0 ? ANY_OBJECT : `{\n${members.join('')}${indent}}`;
}

function describedType(schema: Row, known: Vocabulary, indent: string): string {
  if (!Object.keys(schema).every((key) => KEYWORD.test(foldKey(key))))
    return objectType(fieldsOf(schema), null, known, indent);
  const [type, inner, items] = [
    keyOf(schema, 'type', '$ref', 'model'),
    keyOf(schema, 'schema'),
    keyOf(schema, 'items'),
  ];
  const properties = keyOf(schema, 'properties', 'fields');
  const choices = listOf(keyOf(schema, 'enum', 'enum_values', 'values')).filter(isScalar);
  if (choices.length > 0) return choices.map(literal).join(' | ');
  if (inner !== null) return typeOf(inner, known, indent);
  if (properties !== null) return objectType(fieldsOf(properties), keyOf(schema, 'required'), known, indent);
  if (items !== null && textOf(type).toLowerCase() === 'array') return arrayOf(typeOf(items, known, indent));
  const isDescription = type !== null || keyOf(schema, 'content_type') !== null;
  return isDescription ? namedType(textOf(type), known) : objectType(fieldsOf(schema), null, known, indent);
}

/** The type of a design's schema: a word, a list of fields, or a row that describes it. What is not understood is `unknown`. */
export function typeOf(schema: Value, known: Vocabulary, indent = ''): string {
  if (isRow(schema)) return describedType(schema, known, indent);
  if (!Array.isArray(schema)) return namedType(textOf(schema), known);
  const isFields = schema.every((each) => keyOf(each, 'name') !== null);
  return isFields
    ? objectType(fieldsOf(schema), null, known, indent)
    : arrayOf(typeOf(schema[0] ?? null, known, indent));
}
