import fs from 'node:fs';
import path from 'node:path';
import { parse } from 'yaml';
import { succeed, turnedDown } from './engagement.js';
import { project, REPOSITORY } from './index.js';

const EXAMPLE = path.join(REPOSITORY, 'examples/guardrail-reading-lists');
export const V1 = '.workflow/versions/v001';
export const DESIGN = 'design/design_document.yml';
export const CODE = [
  'prisma/schema.prisma',
  'app/api/books/route.ts',
  'app/components/BookForm.tsx',
  'app/books/page.tsx',
];
const written = (file) => fs.readFileSync(path.join(EXAMPLE, file), 'utf8');

/** A version with the example's design, in a project whose build passes. */
export function designed(...flags) {
  const work = project().fake('npm');
  const run = (...args) => succeed(work, ['guardrail', ...args]);
  run('init');
  run('start', 'Reading lists: "no" # 1', ...flags);
  work.write(`${V1}/${DESIGN}`, written(`${V1}/${DESIGN}`));
  return {
    work,
    run,
    refused: (...args) => turnedDown(work, ['guardrail', ...args]),
    implement: (files = CODE) => files.forEach((file) => work.write(file, written(file))),
    read: (file) => parse(work.read(file)),
  };
}

export const rulesOf = ({ failures }) => [...new Set(failures.map(({ check, rule }) => `${check}/${rule}`))];
