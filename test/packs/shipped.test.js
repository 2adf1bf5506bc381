import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { project, REPOSITORY } from '../support/index.js';

const root = path.join(REPOSITORY, 'rulepacks');
const packs = fs
  .readdirSync(root)
  .flatMap((protocol) => fs.readdirSync(path.join(root, protocol)).map((version) => `${protocol}@${version.slice(1)}`));

test.each(packs)(
  '%s passes its cases, and each of its rules has one',
  (name) => {
    const { exit, cases, uncovered } = project().json(['pack', 'test', name]);
    expect(cases.filter(({ status }) => status !== 'pass')).toEqual([]);
    expect(uncovered).toEqual([]);
    expect(cases.length).toBeGreaterThan(0);
    expect(exit).toBe(0);
  },
  600_000,
);
