import { dataLines, parseData } from '../../files/data.js';
import { parseFrontmatter } from '../../files/frontmatter.js';
import { foldKeys, parseJson } from '../../files/json.js';
import { remember } from '../../support/memo.js';
import type { Context } from '../context.js';
import { fileParam, open } from '../locating.js';
import { declared, optional, table, text } from '../params.js';
import { linesOfFile, regions } from '../regions.js';
import { fieldsOf, listShape, OPEN, rowShape, type Shape } from '../shapes.js';
import { isRow, listOf, select, textOf, type Row, type Value } from '../values.js';
import { reader } from './reader.js';

const NO_VALUE = /^(~|null)?$/i;

// Frontmatter is parsed with every scalar as text.
function typed(value: Value): Value {
  if (Array.isArray(value)) return value.map(typed);
  if (isRow(value)) return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, typed(inner)]));
  return NO_VALUE.test(textOf(value).trim()) ? null : textOf(value).trim();
}

function valuesShape(keys: Shape | undefined): Shape {
  if (keys?.kind !== 'row') return OPEN;
  return rowShape([], Object.fromEntries(Object.keys(fieldsOf(keys)).map((key) => [key, OPEN])));
}

function readData(target: Value, context: Context, parse: typeof parseData): Row {
  const { file, exists, text } = open(target, context);
  if (!exists) return { file, exists, line: null, error: null, data: null };
  const { data, error, line } = parse(file, text);
  return { file, exists, line, error, data: foldKeys(data) as Value };
}

const frontmatters = new WeakMap<object, ReturnType<typeof parseFrontmatter>>();

export const dataReaders = {
  frontmatter: reader({
    about:
      "The YAML that opens a Markdown file, as `values` and as `entries` with their lines. With `keys`, only that table's keys may be named.",
    input: regions,
    options: { keys: optional(table) },
    shape: (_input, { keys }) =>
      rowShape(['file', 'line', 'error'], {
        values: valuesShape(keys),
        entries: listShape(rowShape(['file', 'line', 'key'], { value: OPEN })),
      }),
    read([region]) {
      if (!region) return null;
      const [{ file }, lines] = [region, linesOfFile(region)];
      const { line, error, ...parsed } = remember(frontmatters, lines, () => parseFrontmatter(lines));
      const entries = parsed.entries.map((entry) => ({
        ...entry,
        file,
        value: typed(foldKeys(entry.value ?? null) as Value),
      }));
      return { file, line, error, entries, values: Object.fromEntries(entries.map(({ key, value }) => [key, value])) };
    },
  }),

  json: reader({
    about: 'A JSON file as `data`, with keys in lower case; or `error`, with its line.',
    input: fileParam,
    options: {},
    shape: rowShape(['file', 'line', 'exists', 'error'], { data: OPEN }),
    read: (target, _options, context) => readData(target, context, (_file, text) => parseJson(text)),
  }),

  dataFile: reader({
    about: 'The same for a file that is JSON or, by its name, YAML.',
    input: fileParam,
    options: {},
    shape: rowShape(['file', 'line', 'exists', 'error'], { data: OPEN }),
    read: (target, _options, context) => readData(target, context, parseData),
  }),

  elements: reader({
    about: 'The items of the list under `key` in a data file, each as `data` with its line.',
    input: table,
    options: { key: text },
    shape: listShape(rowShape(['file', 'line', 'position'], { data: OPEN })),
    read({ file = null, data = null }, { key }, { tree }) {
      const items = listOf(select(data, key));
      if (items.length === 0) return [];
      const lineOf = dataLines(textOf(file), tree.text(textOf(file)));
      return items.map((item, at): Row => ({ file, line: lineOf([key, at]), position: at + 1, data: item }));
    },
  }),

  violations: reader({
    about: 'The ways in which a data file breaks a schema.',
    input: table,
    options: { schema: declared<Row>('schema') },
    shape: listShape(rowShape(['file', 'line', 'text'])),
    read({ file = null, data = null }, { schema }, context) {
      const { violationsOf } = context.awaited('data schemas', () => import('../data-schema.js'));
      const violations = violationsOf(data, schema);
      if (violations.length === 0) return [];
      const lineOf = dataLines(textOf(file), context.tree.text(textOf(file)));
      return violations.map(({ path, text }) => ({ file, line: lineOf(path), text }));
    },
  }),
};
