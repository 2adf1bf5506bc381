// Tables that need an entry for every key of another.
import type { DataPath } from '../files/yaml.js';
import { isRow, type Row, type Value } from './values.js';

// A symbol survives the copying of a row, and stays out of its JSON.
const COVERS = Symbol('covers');
type CoveringRow = Row & { [COVERS]?: string };

/** The values at a path such as `a.*.b`. */
export function valuesAt(
  value: Value,
  [step, ...rest]: readonly string[],
  path: DataPath = [],
): { value: Value; path: DataPath }[] {
  if (step === undefined) return [{ value, path }];
  if (!isRow(value)) return [];
  return Object.keys(value)
    .filter((key) => step === '*' || key === step)
    .flatMap((key) => valuesAt(value[key] ?? null, rest, [...path, key]));
}

const marked = new WeakSet<Row>();

export function markCovering(tables: Row, patterns: readonly string[]): void {
  if (marked.has(tables)) return;
  marked.add(tables);
  for (const { value, path } of patterns.flatMap((pattern) => valuesAt(tables, pattern.split('.'))))
    if (isRow(value)) (value as CoveringRow)[COVERS] = path.join('.');
}

/** The name of a table in which a lookup must find its row. */
export const coveringName = (table: Row): string | undefined => (table as CoveringRow)[COVERS];
