import { distance } from 'fastest-levenshtein';
import { isRow, select, type Value } from '../../facts/values.js';
import type { Complain } from '../pack.js';
import type { PackContent } from '../schema.js';
import { pathsRead } from './usage.js';

const keysAt = (value: Value, depth: number): string[] => {
  if (Array.isArray(value)) return value.flatMap((item) => keysAt(item, depth));
  if (!isRow(value)) return [];
  return depth === 0 ? Object.keys(value) : Object.values(value).flatMap((inner) => keysAt(inner, depth - 1));
};

const isSlipFor = (typed: string, name: string): boolean =>
  typed !== name &&
  distance(typed.toLowerCase(), name.toLowerCase()) <= (name.length < 4 ? 0 : Math.min(2, name.length - 2));

function* withInnerKeys(path: string[], value: Value): Generator<string[]> {
  yield path;
  for (const [key, inner] of isRow(value) ? Object.entries(value) : []) yield* withInnerKeys([...path, key], inner);
}

/** A misspelt table, fact or field is a new one, so the old would stay in force. It shows by being read by nothing. */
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
    // A table that no expression reads is a command's, and has fixed keys. Other top keys are mostly free names.
    const isField = (name: string): boolean =>
      uses.length === 0 || (keys.length === 1 ? uses.some(([, field]) => field === name) : fields.has(name));
    return keysAt(pack.tables[table] ?? null, keys.length - 1).filter(
      (name) => isField(name) || name.toLowerCase() === key.toLowerCase(),
    );
  };

  for (const start of additions) {
    const value = start[0] === 'tables' ? start.slice(1).reduce<Value>(select, pack.tables) : null;
    for (const path of start.length > 2 ? withInnerKeys(start, value) : [start]) {
      const typed = path.at(-1) ?? '';
      const meant = meantFor(path).find((name) => isSlipFor(typed, name));
      if (meant !== undefined) complain(path, `Nothing reads "${typed}"`, `Did you mean "${meant}"?`);
    }
  }
}
