// The minimal edits that turn one value into another, so that the rest of a file keeps its formatting.
import { isDeepStrictEqual } from 'node:util';

export type DataPath = (string | number)[];

/** `insert` puts an item into a list, before the one that has its index now. */
export type DataChange = { how: 'set' | 'insert'; path: DataPath; value: unknown } | { how: 'remove'; path: DataPath };

const isMap = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const isSameItem = (a: unknown, b: unknown): boolean =>
  isMap(a) && isMap(b) && a.id !== undefined ? a.id === b.id : isDeepStrictEqual(a, b);

function listChanges(before: unknown[], after: unknown[], path: DataPath): DataChange[] {
  const changes: DataChange[] = [];
  const left = [...before];
  for (const [at, value] of after.entries()) {
    const found = left.findIndex((old) => isSameItem(old, value));
    const isNew = found === -1 && (left.length === 0 || after.slice(at).some((later) => isSameItem(left[0], later)));
    if (isNew) changes.push({ how: 'insert', path: [...path, at], value });
    else {
      changes.push(...left.splice(0, found).map((): DataChange => ({ how: 'remove', path: [...path, at] })));
      changes.push(...changesBetween(left.shift(), value, [...path, at]));
    }
  }
  return [...changes, ...left.map((): DataChange => ({ how: 'remove', path: [...path, after.length] }))];
}

/** Apply the changes in order. None empties a list or map, or adds to an empty one. */
export function changesBetween(before: unknown, after: unknown, path: DataPath = []): DataChange[] {
  if (isDeepStrictEqual(before, after)) return [];
  if (Array.isArray(before) && Array.isArray(after) && before.length > 0 && after.length > 0)
    return listChanges(before, after, path);
  if (
    !isMap(before) ||
    !isMap(after) ||
    (path.length > 0 && [before, after].some((map) => Object.keys(map).length === 0))
  )
    return [{ how: 'set', path, value: after }];
  return [
    ...Object.entries(after).flatMap(([key, value]) => changesBetween(before[key], value, [...path, key])),
    ...Object.keys(before)
      .filter((key) => !Object.hasOwn(after, key))
      .map((key): DataChange => ({ how: 'remove', path: [...path, key] })),
  ];
}
