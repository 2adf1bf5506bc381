import { remember } from '../support/memo.js';

export type Scalar = string | number | boolean;
export type Value = Scalar | null | Value[] | Row;
export interface Row {
  [field: string]: Value;
}

export function isRow(value: unknown): value is Row {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export const keysOf = (table: Value | undefined): string[] => (isRow(table) ? Object.keys(table) : []);

export function isScalar(value: unknown): value is Scalar {
  return value !== null && value !== undefined && typeof value !== 'object';
}

/** The test behind a bare `$fact` condition. */
export function isPresent(value: Value): boolean {
  return Array.isArray(value) ? value.length > 0 : Boolean(value);
}

export function listOf(value: Value): Value[] {
  if (Array.isArray(value)) return value;
  return value === null ? [] : [value];
}

/** Flattens one level and drops nulls. A loop is several times faster than `flat`. */
export function flatten(values: Value[]): Value[] {
  const flat: Value[] = [];
  for (let at = 0; at < values.length; at += 1) {
    const value = values[at] ?? null;
    if (!Array.isArray(value)) {
      if (value !== null) flat.push(value);
    } else
      for (let inner = 0; inner < value.length; inner += 1) if (value[inner] !== null) flat.push(value[inner] as Value);
  }
  return flat;
}

/** A row reads as its `text`, and a list as its items joined. */
export function textOf(value: Value): string {
  if (value === null) return '';
  if (Array.isArray(value)) return value.map(textOf).join(', ');
  if (!isRow(value)) return String(value);
  return typeof value.text === 'string' ? value.text : JSON.stringify(value);
}

export function numberOf(value: Value): number {
  if (typeof value === 'number') return value;
  if (typeof value === 'string' && /^\s*-?\d+(\.\d+)?\s*$/.test(value)) return Number(value);
  throw new TypeError(`${JSON.stringify(value).slice(0, 80)} is not a number`);
}

export const withoutFullStop = (text: string): string =>
  text.endsWith('.') && /[^\s./]/.test(text.at(-2) ?? '') ? text.slice(0, -1) : text;

/** Equal values have the same identity. Letter case, quoting and a full stop after a word do not count: `M`, `m.`; `2`, `"2"`. */
export function identityOf(value: Value): string | null {
  if (value === null) return null;
  return (typeof value === 'object' ? JSON.stringify(value) : withoutFullStop(String(value))).toLowerCase();
}

export const LIST_FIELDS = ['count', 'first', 'last'];

/** The list length from which caching lookups is worthwhile. */
export const LONG_LIST = 24;
const columns = new WeakMap<Value[], Map<string, Value[]>>();

/** One step of a dotted path. On a list, a field is taken from every item. */
export function select(value: Value, field: string): Value {
  if (isRow(value)) return Object.hasOwn(value, field) ? (value[field] ?? null) : null;
  if (field === 'count') return listOf(value).length;
  if (!Array.isArray(value)) return null;
  if (field === 'first' || field === 'last') return value.at(field === 'first' ? 0 : -1) ?? null;
  const column = (): Value[] => flatten(value.map((item) => select(item, field)));
  if (value.length < LONG_LIST) return column();
  return remember(
    remember(columns, value, () => new Map<string, Value[]>()),
    field,
    column,
  );
}
