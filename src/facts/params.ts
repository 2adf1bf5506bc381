import { remember } from '../support/memo.js';
import { patternOf } from '../support/patterns.js';
import { isPresent, isRow, listOf, numberOf, textOf, type Row, type Value } from './values.js';

export type Declaration = 'dangers' | 'reading' | 'tools' | 'schema' | 'vocabulary' | 'signs';

/** What a reader or operator takes, and how a value becomes that. */
export interface Param<T> {
  /** For documentation and errors. */
  kind: string;
  optional?: boolean;
  /** The format of a table that the loader checks. */
  declares?: Declaration;
  /** It takes one value, so a list is a mistake. */
  single?: boolean;
  cast(value: Value): T;
  /** Throws on a constant that could never work, so that the loader can refuse it. */
  vet?: (constant: Value) => unknown;
  /** Returns a message for a constant that is valid but almost certainly a mistake. */
  doubt?: (constant: Value) => [message: string, help: string] | undefined;
}

export const anything: Param<Value> = { kind: 'value', cast: (value) => value };
export const list: Param<Value[]> = { kind: 'list', cast: listOf };
export const text: Param<string> = { kind: 'text', cast: textOf };
export const texts: Param<string[]> = { kind: 'text or list', cast: (value) => listOf(value).map(textOf) };
export const globs: Param<string[]> = {
  ...texts,
  kind: 'globs',
  doubt(constant) {
    const glob = textOf(constant);
    const tight = glob.replace(/\{[^{}]*,[^{}]*\}/g, (braces) =>
      braces
        .replace(/\s*,\s*/g, ',')
        .replace(/^\{\s+/, '{')
        .replace(/\s+\}$/, '}'),
    );
    return tight === glob
      ? undefined
      : [`The spaces inside the braces of "${glob}" count as part of the name`, `Write "${tight}".`];
  },
};
export const patterns: Param<string[]> = { ...texts, kind: 'patterns', vet: (source) => patternOf(textOf(source)) };
export const number: Param<number> = { kind: 'number', single: true, cast: numberOf, vet: numberOf };
export const numbers: Param<number[]> = { kind: 'numbers', cast: (value) => listOf(value).map(numberOf) };

export const flag: Param<boolean> = {
  kind: 'true or false',
  optional: true,
  cast: isPresent,
  vet(constant) {
    if (typeof constant !== 'boolean') throw new TypeError(`${JSON.stringify(constant)} is not true or false`);
  },
};

function rowOf(value: Value): Row {
  if (value !== null && !isRow(value)) throw new TypeError(`${JSON.stringify(value).slice(0, 80)} is not a table`);
  return value ?? {};
}

export const table: Param<Row> = { kind: 'table', single: true, cast: rowOf, vet: rowOf };
const checkedRows = new WeakMap<Value[], Row[]>();
export const rows: Param<Row[]> = {
  kind: 'rows',
  // The same list gives the same rows, so that an index of them is used again.
  cast: (value) =>
    Array.isArray(value) ? remember(checkedRows, value, () => value.map(rowOf)) : listOf(value).map(rowOf),
  vet: rowOf,
};

export const declared = <T>(declares: Declaration): Param<T> => ({
  kind: `table of ${declares}`,
  declares,
  cast: (value) => value as T,
});

export function oneOf<const T extends string>(...choices: T[]): Param<T> {
  const cast = (value: Value): T => {
    const choice = choices.find((candidate) => candidate === value);
    if (choice === undefined) throw new TypeError(`${JSON.stringify(value)} is not one of ${choices.join(', ')}`);
    return choice;
  };
  return { kind: choices.join(' or '), cast, vet: cast };
}

export function optional<T>(param: Param<T>): Param<T | undefined> {
  return { ...param, optional: true, cast: (value) => (value === null ? undefined : param.cast(value)) };
}
