import type { DataPath } from '../files/yaml.js';
import { isRow, LIST_FIELDS, type Scalar, type Value } from './values.js';

/** A value written in a pack, and where. */
export interface Constant {
  value: Scalar;
  path: DataPath;
}

/** The static type of a value, which lets the loader reject a misspelt field. */
export type Shape = (
  | { kind: 'open' }
  | { kind: 'nothing' }
  | { kind: 'scalar'; constants: Constant[] }
  | { kind: 'list'; of: Shape }
  | { kind: 'row'; fields: Fields }
) & {
  /** It may be one value or a list, whatever its kind says. */
  loose?: true;
};
export type Fields = Record<string, Shape>;

/** Data from a user's file, where any field may exist. */
export const OPEN: Shape = { kind: 'open' };
export const NOTHING: Shape = { kind: 'nothing' };
export const SCALAR: Shape = { kind: 'scalar', constants: [] };

export const looseIf = (isLoose: boolean | undefined, shape: Shape): Shape =>
  isLoose ? { ...shape, loose: true } : shape;
export const listShape = (of: Shape): Shape => ({ kind: 'list', of });
export const itemShape = (shape: Shape): Shape => (shape.kind === 'list' ? shape.of : shape);
export const fieldsOf = (shape: Shape): Fields => (shape.kind === 'row' ? shape.fields : {});

/** A row with the named scalar fields, and others. */
export function rowShape(scalars: readonly string[], others: Fields = {}): Shape {
  return { kind: 'row', fields: { ...Object.fromEntries(scalars.map((name) => [name, SCALAR])), ...others } };
}

/** The shape after fields are added to a value. A scalar becomes a row that holds it as `value`. */
export function widen(shape: Shape, added: Fields): Shape {
  if (shape.kind === 'open' || shape.kind === 'nothing') return shape;
  return { kind: 'row', fields: { ...(shape.kind === 'row' ? shape.fields : { value: shape }), ...added } };
}

function either(a: Shape, b: Shape): Shape {
  if (a.kind === 'nothing') return b;
  if (b.kind === 'nothing') return a;
  return looseIf(a.loose ?? b.loose ?? a.kind !== b.kind, joined(a, b));
}

function joined(a: Shape, b: Shape): Shape {
  if (a.kind === 'list' || b.kind === 'list') return listShape(either(itemShape(a), itemShape(b)));
  if (a.kind === 'scalar' && b.kind === 'scalar')
    return { kind: 'scalar', constants: [...a.constants, ...b.constants] };
  if (a.kind !== 'row' || b.kind !== 'row') return OPEN;
  const names = Object.keys({ ...a.fields, ...b.fields });
  const fields = names.map((name): [string, Shape] => [
    name,
    either(a.fields[name] ?? NOTHING, b.fields[name] ?? NOTHING),
  ]);
  return { kind: 'row', fields: Object.fromEntries(fields) };
}

export const unionShape = (shapes: readonly Shape[]): Shape => shapes.reduce(either, NOTHING);

export function shapeOfData(value: Value, path: DataPath): Shape {
  if (value === null) return NOTHING;
  if (Array.isArray(value)) return listShape(unionShape(value.map((item, at) => shapeOfData(item, [...path, at]))));
  if (!isRow(value)) return { kind: 'scalar', constants: [{ value, path }] };
  return rowShape(
    [],
    Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, shapeOfData(inner, [...path, key])])),
  );
}

export function constantsOf(shape: Shape): Constant[] {
  const item = itemShape(shape);
  return item.kind === 'scalar' ? item.constants : [];
}

export function fieldNames(shape: Shape): string[] {
  return shape.kind === 'list' ? [...LIST_FIELDS, ...fieldNames(shape.of)] : Object.keys(fieldsOf(shape));
}

/** Mirrors `select`. Undefined where no such field can exist. */
export function selectShape(shape: Shape, field: string): Shape | undefined {
  if (shape.kind === 'open' || shape.kind === 'nothing') return shape;
  if (shape.kind === 'row') {
    const found = Object.hasOwn(shape.fields, field) ? shape.fields[field] : undefined;
    return found && looseIf(shape.loose, found);
  }
  if (shape.kind === 'scalar') return undefined;
  if (LIST_FIELDS.includes(field)) return field === 'count' ? SCALAR : shape.of;
  const inner = selectShape(shape.of, field);
  return inner && looseIf(shape.loose, listShape(itemShape(inner)));
}
