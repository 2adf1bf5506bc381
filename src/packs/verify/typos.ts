import { distance } from 'fastest-levenshtein';
import { isRow, select, type Value } from '../../facts/values.js';
import { suggest } from '../../support/suggest.js';
import type { Complain } from '../pack.js';
import type { PackContent } from '../schema.js';
import { pathsRead } from './usage.js';

const keysAt = (value: Value, depth: number): string[] => {
  if (Array.isArray(value)) return value.flatMap((item) => keysAt(item, depth));
  if (!isRow(value)) return [];
  return depth === 0 ? Object.keys(value) : Object.values(value).flatMap((inner) => keysAt(inner, depth - 1));
};

const isTypoOf = (typed: string, name: string): boolean =>
  typed !== name &&
  distance(typed.toLowerCase(), name.toLowerCase()) <= (name.length < 4 ? 0 : Math.min(2, name.length - 2));

function* withInnerKeys(path: string[], value: Value): Generator<string[]> {
  yield path;
  for (const [key, inner] of isRow(value) ? Object.entries(value) : []) yield* withInnerKeys([...path, key], inner);
}

/** Finds misspelt overrides. A misspelt table, fact or field becomes a new entry that nothing reads. */
export function verifyAdditions(pack: PackContent, added: readonly string[][], complain: Complain): void {
  const additions = added.filter(
    ([section, name]) => (section === 'tables' || section === 'facts') && name !== undefined,
  );
  const read = additions.length > 0 ? pathsRead(pack) : [];
  const fields = new Set(read.flatMap((path) => path.slice(1)));

  const meantFor = ([, table = '', ...keys]: string[]): string[] => {
    const key = keys.at(-1);
    const uses = read.filter(([name]) => name === table);
    if (key === undefined) return uses.length > 0 ? [] : [...Object.keys(pack.tables), ...Object.keys(pack.facts)];
    if (fields.has(key)) return [];
    // A table that no expression reads is read by a command and has fixed keys. Other tables' top keys are mostly arbitrary.
    const isField = (name: string): boolean =>
      uses.length === 0 || (keys.length === 1 ? uses.some(([, field]) => field === name) : fields.has(name));
    return keysAt(pack.tables[table] ?? null, keys.length - 1).filter(
      (name) => isField(name) || name.toLowerCase() === key.toLowerCase(),
    );
  };

  /** A new entry must have the same fields as its siblings. */
  const verifyAmongSiblings = (path: string[], value: Value): void => {
    const [key = '', parent] = [path.at(-1), path.slice(1, -1).reduce<Value>(select, pack.tables)];
    const isNew = (name: string): boolean =>
      added.some((other) => other.join() === [...path.slice(0, -1), name].join());
    const siblings = Object.entries(isRow(parent) ? parent : {}).filter(([name]) => !isNew(name));
    const rows = siblings.map(([, sibling]) => sibling).filter(isRow);
    // A key whose value is a row, and that nothing reads by name, is a nested entry and not a required field.
    const common = Object.keys(rows[0] ?? {}).filter(
      (name) => rows.every((row) => name in row) && (fields.has(name) || !isRow(rows[0]?.[name])),
    );
    const lacking =
      rows.length > 1 && rows.length === siblings.length
        ? common.filter((name) => !isRow(value) || !(name in value))
        : [];
    if (lacking.length > 0)
      complain(
        path,
        `"${key}" has no ${lacking.join(', ')}`,
        `Write it like "${siblings[0]?.[0] ?? ''}": ${JSON.stringify(rows[0]).slice(0, 120)}`,
      );
    else if (path.length > 3 && siblings.length > 2 && !fields.has(key) && siblings.every(([name]) => fields.has(name)))
      complain(
        path,
        `Nothing reads "${key}"`,
        suggest(
          key,
          siblings.map(([name]) => name),
        ),
      );
  };

  for (const [section, , version = '', ...rest] of added) {
    if (section === 'migration' && rest.length === 0 && Number(version) > pack.version)
      complain(
        [section, 'steps', version],
        `Steps to version ${version} would never run`,
        `This pack is version ${pack.version}.`,
      );
  }
  for (const start of additions) {
    const value = start[0] === 'tables' ? start.slice(1).reduce<Value>(select, pack.tables) : null;
    if (start.length > 2) verifyAmongSiblings(start, value);
    for (const path of start.length > 2 ? withInnerKeys(start, value) : [start]) {
      const typed = path.at(-1) ?? '';
      const meant = meantFor(path).find((name) => isTypoOf(typed, name));
      if (meant !== undefined) complain(path, `Nothing reads "${typed}"`, `Did you mean "${meant}"?`);
    }
  }
}
