// Finds strings in tables where a boolean or a list is expected. Any non-empty string is truthy, even `no`.
import { equal } from '../../facts/operators.js';
import { isRow, select, type Value } from '../../facts/values.js';
import type { DataPath } from '../../files/yaml.js';
import type { Complain, Pack, Retyped } from '../pack.js';
import { literalsCompared } from './usage.js';

const YES_OR_NO = /^(y|n|yes|no|on|off|true|false)$/i;
// A single pattern is accepted in place of a list of patterns.
const PATTERN = /[\\^$|(]/;

interface Cell {
  value: Value;
  path: DataPath;
}

const cellsOf = ({ value, path }: Cell): Cell[] =>
  typeof value === 'object' && value !== null
    ? Object.entries(value).map(([key, inner]) => ({ value: inner, path: [...path, key] }))
    : [];

/** The type that a string should have, inferred from the other cells of its column. */
function kindMeant(text: string, column: readonly Value[]): Retyped['was'] | undefined {
  const texts = column.filter((value) => typeof value === 'string');
  const booleans = column.filter((value) => typeof value === 'boolean').length;
  if (booleans > texts.length || (booleans > 0 && texts.every((each) => YES_OR_NO.test(each)))) return 'boolean';
  // One word is read as a list of one.
  return text.includes(',') && column.filter(Array.isArray).length > texts.length ? 'list' : undefined;
}

function* unlikeSiblings(parent: Cell): Generator<{ path: DataPath; was: Retyped['was'] }> {
  const children = cellsOf(parent);
  const fields = children.filter(({ value }) => isRow(value)).flatMap(cellsOf);
  for (const { value, path } of fields) {
    if (typeof value !== 'string') continue;
    const column = fields.filter((other) => other.path.at(-1) === path.at(-1)).map((other) => other.value);
    const was = kindMeant(value, column);
    if (was) yield { path, was };
  }
  // A map whose other values are all booleans.
  const isSwitch = ({ value }: Cell): boolean => typeof value === 'string' && YES_OR_NO.test(value);
  const others = children.filter((child) => !isSwitch(child));
  if (isRow(parent.value) && others.length > 0 && others.every(({ value }) => typeof value === 'boolean'))
    for (const { path } of children.filter(isSwitch)) yield { path, was: 'boolean' };
  for (const child of children) yield* unlikeSiblings(child);
}

export function verifyKinds(pack: Pack, lintError: Complain): void {
  const tables = cellsOf({ value: pack.tables, path: ['tables'] });
  const compared = literalsCompared(pack);
  for (const { path, was } of [...pack.retyped, ...tables.flatMap((table) => [...unlikeSiblings(table)])]) {
    const key = String(path.at(-1));
    const text = path
      .slice(1)
      .reduce<Value>(
        (value, step) => (Array.isArray(value) ? (value[Number(step)] ?? null) : select(value, String(step))),
        pack.tables,
      );
    // A later layer may have fixed it.
    if (typeof text !== 'string') continue;
    // Allow the string if a rule compares the field with it.
    if (was === 'boolean' && !compared.some(({ field, value }) => field === key && equal(value, text)))
      lintError(
        path,
        `"${key}" is the text "${text}", where true or false belongs`,
        'Any text counts as true. Write true or false, without quotes.',
      );
    if (was === 'list' && !PATTERN.test(text))
      lintError(
        path,
        `"${key}" is the text "${text}", where a list belongs`,
        `Write [${text}], or "${key}+" to add to a list that is there.`,
      );
  }
}
