import { equal } from '../../facts/operators.js';
import { isRow, listOf, textOf, type Value } from '../../facts/values.js';
import type { DataPath } from '../../files/yaml.js';
import { suggest } from '../../support/suggest.js';
import type { Complain } from '../pack.js';
import type { PackContent } from '../schema.js';

/** The names at a path such as `a.*.b`: the items of a list, or the keys of a map. */
function namesAt(value: Value, [step, ...rest]: string[], path: DataPath): { name: string; path: DataPath }[] {
  if (step === undefined) {
    return isRow(value)
      ? Object.keys(value).map((name) => ({ name, path: [...path, name] }))
      : listOf(value).map((item, at) => ({ name: textOf(item), path: [...path, at] }));
  }
  return Object.entries(isRow(value) ? value : {})
    .filter(([key]) => step === '*' || key === step)
    .flatMap(([key, inner]) => namesAt(inner, rest, [...path, key]));
}

/** Holds the names in one table to those of another, as `references` asks. */
export function verifyReferences({ references, tables }: PackContent, complain: Complain): void {
  const find = (pattern: string, at: string) => {
    const steps = pattern.split('.');
    const [table = ''] = steps;
    if (!Object.hasOwn(tables, table))
      complain(['references', at], `Unknown table "${table}"`, suggest(table, Object.keys(tables)));
    return namesAt(tables, steps, ['tables']);
  };
  for (const [from, to] of Object.entries(references)) {
    const known = find(to, from).map(({ name }) => name);
    for (const { name, path } of find(from, from)) {
      if (!known.some((each) => equal(each, name)))
        complain(path, `"${name}" is not in the table ${to}`, suggest(name, known));
    }
  }
}
