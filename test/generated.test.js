import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { GENERATED } from '../scripts/generate.mjs';
import { REPOSITORY } from './support/index.js';

test.each(Object.entries(GENERATED))('%s is what `npm run generate` writes', (file, text) => {
  expect(fs.readFileSync(path.join(REPOSITORY, file), 'utf8')).toBe(text);
});
