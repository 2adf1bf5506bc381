import { InputError } from '../../support/errors.js';
import { placeNodes } from '../../support/graph.js';
import { memoByValue } from '../../support/memo.js';
import { coveringName } from '../covers.js';
import { equal } from '../operators.js';
import { anything, list, number, numbers, optional, rows, table, text } from '../params.js';
import {
  constantsOf,
  fieldsOf,
  itemShape,
  listShape,
  NOTHING,
  OPEN,
  rowShape,
  SCALAR,
  unionShape,
  widen,
  type Shape,
} from '../shapes.js';
import { asRow } from '../steps.js';
import { similarity } from '../text/similarity.js';
import { identityOf, isPresent, isRow, listOf, select, textOf, type Row, type Value } from '../values.js';
import { reader } from './reader.js';

const valueShape = (input: Shape): Shape => (input.kind === 'open' ? OPEN : unionShape(Object.values(fieldsOf(input))));
const keysShape = (input: Shape): Shape => ({
  kind: 'scalar',
  constants: Object.keys(fieldsOf(input)).map((value) => ({ value, path: [] })),
});
const keyedRow = ([key, value]: [string, Value], at: number): Row =>
  Object.assign(asRow(value), { key, position: at + 1 });

const rowsOf = memoByValue((input: Row) => Object.entries(input).map(keyedRow));

/** A table's keys by their identity. Of two that are equal, the first counts. */
const keysByIdentity = memoByValue(
  (input: Row) =>
    new Map(
      Object.keys(input)
        .map((key) => [identityOf(key), key] as const)
        .reverse(),
    ),
);

export const listReaders = {
  rowsOf: reader({
    about: 'The rows of a table, each with its `key` and `position`. A plain value becomes `value`.',
    input: table,
    options: {},
    shape(input) {
      const added = { key: keysShape(input), position: SCALAR };
      const values = input.kind === 'row' ? Object.values(input.fields) : [valueShape(input)];
      return listShape(unionShape(values.map((value) => widen(value, added))));
    },
    read: rowsOf,
  }),

  keyed: reader({
    about: 'The rows from `rowsOf` as a table again, with one `field` of each under its key.',
    input: rows,
    options: { field: text },
    shape(input, { field = SCALAR }) {
      const { key = SCALAR, [String(constantsOf(field)[0]?.value)]: value = OPEN } = fieldsOf(itemShape(input));
      return rowShape([], Object.fromEntries(constantsOf(key).map((name) => [String(name.value), value])));
    },
    read: (input, { field }) => Object.fromEntries(input.map((row) => [textOf(row.key ?? null), select(row, field)])),
  }),

  lookup: reader({
    about:
      'What a table has under a key, in any letter case. In a table that [`covers`](packs.md#tables-that-go-together) another, finding nothing is an error.',
    input: table,
    options: { key: anything },
    shape: valueShape,
    read(input, { key }) {
      const found = isRow(key) ? undefined : keysByIdentity(input).get(identityOf(key));
      const name = coveringName(input);
      if (found === undefined && key !== null && name !== undefined)
        throw new InputError(
          `the pack's table ${name} has no entry for "${textOf(key)}"`,
          undefined,
          'Run `agency pack lint`, and add what it lists.',
        );
      return found === undefined ? null : (input[found] ?? null);
    },
  }),

  error: reader({
    about: 'No value. Every rule that needs it fails with this text and `fix`, so that what is unknown cannot pass.',
    input: text,
    options: { fix: optional(text) },
    shape: NOTHING,
    read(message, { fix }) {
      throw new InputError(message, undefined, fix);
    },
  }),

  numbered: reader({
    about: 'The items of a list, each with its `position` from 1.',
    input: list,
    options: {},
    shape: (input) => listShape(widen(itemShape(input), { position: SCALAR })),
    read: (input) => input.map((item, at) => Object.assign(asRow(item), { position: at + 1 })),
  }),

  graph: reader({
    about:
      'Places rows that have an `id`, the ids that each `needs`, and perhaps `done`. A `cycle` is named once, and what is in or behind one has no `layer`.',
    input: rows,
    options: {},
    shape: (input) =>
      listShape(
        widen(itemShape(input), {
          duplicate: SCALAR,
          dangling: listShape(SCALAR),
          cycle: SCALAR,
          layer: SCALAR,
          ready: SCALAR,
        }),
      ),
    read: (input) =>
      placeNodes(
        input.map((row) => ({
          id: textOf(select(row, 'id')),
          needs: listOf(select(row, 'needs')).map(textOf),
          done: isPresent(select(row, 'done')),
        })),
      ).map(({ cycle, ...placed }, at) => ({ ...input[at], ...placed, cycle: cycle?.join(' → ') ?? null })),
  }),

  sum: reader({
    about: 'The sum of some numbers.',
    input: numbers,
    options: {},
    shape: SCALAR,
    read: (input) => input.reduce((total, each) => total + each, 0),
  }),

  max: reader({
    about: 'The largest of some numbers.',
    input: numbers,
    options: {},
    shape: SCALAR,
    read: (input) => (input.length === 0 ? null : input.reduce((a, b) => Math.max(a, b))),
  }),

  min: reader({
    about: 'The smallest of some numbers.',
    input: numbers,
    options: {},
    shape: SCALAR,
    read: (input) => (input.length === 0 ? null : input.reduce((a, b) => Math.min(a, b))),
  }),

  negate: reader({
    about: 'A number with the opposite sign, to subtract it or to sort downwards.',
    input: number,
    options: {},
    shape: SCALAR,
    read: (input) => 0 - input,
  }),

  cluster: reader({
    about:
      'Groups rows whose `text` is alike: by `alike` if they agree on the field `sharing`, by `alikeWithout` if both lack it.',
    input: rows,
    options: { sharing: text, alike: number, alikeWithout: number },
    shape: (input) => listShape(rowShape([], { members: listShape(itemShape(input)) })),
    read(input, { sharing, alike, alikeWithout }) {
      const clusters: { first: Row; members: Row[] }[] = [];
      for (const row of input) {
        const shared = textOf(select(row, sharing));
        const home = clusters.find(
          ({ first }) =>
            equal(textOf(select(first, sharing)), shared) &&
            similarity(textOf(select(row, 'text')), textOf(select(first, 'text'))) >=
              (shared === '' ? alikeWithout : alike),
        );
        if (home) home.members.push(row);
        else clusters.push({ first: row, members: [row] });
      }
      return clusters.map(({ members }) => ({ members }));
    },
  }),
};
