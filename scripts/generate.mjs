// Writes the files that are derived from the source. A test fails while one of them is out of date.
import fs from 'node:fs';
import path from 'node:path';
import { OPERATORS } from '../dist/lib/facts/operators.js';
import { READERS } from '../dist/lib/facts/readers/index.js';
import { fieldsOf, itemShape, OPEN } from '../dist/lib/facts/shapes.js';

const table = (header, rows) =>
  [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
const code = (names) => names.map((name) => `\`${name}\``).join(', ');

function readerRow([name, { about, input, options, shape }]) {
  const fields = Object.keys(fieldsOf(itemShape(typeof shape === 'function' ? shape(OPEN, {}) : shape)));
  const optionNames = Object.entries(options).map(([option, { optional }]) => (optional ? `${option}?` : option));
  return [code([name]), input.kind, code(optionNames), about, code(fields)];
}

const readers = `# Readers and operators

\`npm run generate\` writes this page from the source. [Writing rules](packs.md) says how to use them.

## Readers

A reader is written \`name: input\`, with its options beside it. Those marked \`?\` may be left out. Paths are relative to the judged folder.

${table(['Reader', 'Input', 'Options', 'Gives', 'Fields'], Object.entries(READERS).map(readerRow))}

## Operators

Operators on text hold for a list if they hold for any of its items.

${table(
  ['Operator', 'Value', 'Holds when the fact'],
  Object.entries(OPERATORS).map(([name, { about, takes }]) => [code([name]), takes.kind, about]),
)}
`;

export const GENERATED = { 'docs/readers.md': readers };

if (process.argv[1] === import.meta.filename) {
  for (const [file, text] of Object.entries(GENERATED))
    fs.writeFileSync(path.join(import.meta.dirname, '..', file), text);
}
