import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { project, REPOSITORY } from '../support/index.js';
import { install } from '../support/install.js';
import { assertReadmeTranscripts } from '../support/readme.mjs';

const read = (file) => fs.readFileSync(path.join(REPOSITORY, file), 'utf8');

test("the README's commands do what it shows, with the installed binary", () => {
  assertReadmeTranscripts({ cli: install(project().init()) });
});

test('npm start shows a false claim being caught', () => {
  const [, script] = JSON.parse(read('package.json')).scripts.start.split(' ');
  const { exit, stdout } = project().run([], { cli: path.join(REPOSITORY, script) });
  expect(exit).toBe(0);
  expect(stdout).toMatch(/All tests pass[^]*FAIL proofs[^]*the shares add up to the bill/);
});

test('every link in the docs leads to a file and a heading', () => {
  const pages = [
    'README.md',
    'examples/README.md',
    ...fs
      .readdirSync(path.join(REPOSITORY, 'docs'))
      .filter((name) => name.endsWith('.md'))
      .map((name) => `docs/${name}`),
  ];
  for (const page of pages) {
    const prose = read(page)
      .replace(/^```[^]*?^```/gm, '')
      .replace(/`[^`\n]*`/g, '');
    for (const [link, file, anchor] of prose.matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]+))?\)/g)) {
      const text = read(file === '' ? page : path.join(path.dirname(page), file));
      const anchors = (text.match(/(?<=^#+ ).*/gm) ?? []).map((title) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
      if (anchor) expect(anchors, `${page}: ${link}`).toContain(anchor);
    }
  }
});
