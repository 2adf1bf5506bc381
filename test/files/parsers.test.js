import fc from 'fast-check';
import iconv from 'iconv-lite';
import picomatch from 'picomatch';
import { describe, expect, test } from 'vitest';
import { decodeText } from '../../dist/lib/files/decode.js';
import { parseDiff } from '../../dist/lib/files/diff.js';
import { parseFrontmatter, plainEntries, yamlEntries } from '../../dist/lib/files/frontmatter.js';
import { matchesAnyGlob } from '../../dist/lib/files/globs.js';
import { parseMarkdown } from '../../dist/lib/files/markdown/document.js';

const joined = (pieces, by = '', maxLength = 12) =>
  fc.array(fc.constantFrom(...pieces), { maxLength }).map((parts) => parts.join(by));

test('text survives every Unicode encoding and line end', () =>
  fc.assert(
    fc.property(
      joined(['word ', 'слово', '字', '✅', '😀', '\n']),
      fc.constantFrom('utf8', 'utf16le', 'utf16be', 'utf32le'),
      fc.constantFrom('\n', '\r\n', '\r'),
      (text, encoding, end) => {
        expect(decodeText(iconv.encode(`#${text}`.replaceAll('\n', end), encoding, { addBOM: true }))).toBe(`#${text}`);
      },
    ),
  ));

describe('Markdown', () => {
  const markdown = joined(
    ['# a', '## 1. b', '- c', '  - d', '1) e', '| f | g |', '|-|-|', '', '**h**', '> i', '---', 'j'],
    '\n',
  );

  test('every part lies within the file', () =>
    fc.assert(
      fc.property(fc.oneof(markdown, joined(['```', '<!--', '-->', '\n', '`', '# ', '- ', '|'], '', 30)), (text) => {
        const { lines, plain, sections, items, rows } = parseMarkdown(text);
        expect(plain).toHaveLength(lines.length);
        expect(
          [...sections, ...items, ...rows].filter(
            ({ line, endLine }) => line < 1 || endLine < line || endLine > lines.length,
          ),
        ).toEqual([]);
      }),
    ));

  test('nothing in a fence or a comment is a heading, an item or a row', () =>
    fc.assert(
      fc.property(
        markdown,
        fc.constantFrom(['```', '```'], ['~~~md', '~~~'], ['<!--', '-->']),
        (text, [open, close]) => {
          const { sections, items, rows } = parseMarkdown(`${open}\n${text}\n${close}\n## After\n`);
          expect([sections.map(({ title }) => title), items, rows]).toEqual([['After'], [], []]);
        },
      ),
    ));
});

describe('frontmatter', () => {
  const line = fc.tuple(
    fc.constantFrom('a', 'b', 'c_d', 'aB', 'null'),
    fc.constantFrom(': ', ':  '),
    joined(['x', '1', '.', '-', '/', '[', ']', ', ', 'true'], '', 5),
  );

  test('the quick reader agrees with the YAML parser wherever it answers', () => {
    let answered = 0;
    fc.assert(
      fc.property(fc.array(line, { minLength: 1, maxLength: 2 }), (lines) => {
        const text = `\n${lines.map((parts) => parts.join('')).join('\n')}`;
        const quick = plainEntries(text, 1);
        answered += Number(quick !== undefined);
        if (quick) expect(quick).toEqual(yamlEntries(text, 1));
      }),
      { numRuns: 3000 },
    );
    expect(answered).toBeGreaterThan(100);
  });

  test('any text gives entries or an error', () =>
    fc.assert(
      fc.property(joined(['a', ':', ' ', '\n', '*x', '&x', '!!js/function', '{', '"', '-', '\t'], '', 20), (text) => {
        const { entries, error } = parseFrontmatter(`---\n${text}\n---`.split('\n'));
        expect(Array.isArray(entries) && (error === null || entries.length === 0)).toBe(true);
      }),
    ));

  test('a script is never run', () => {
    expect(parseFrontmatter(['---js', '(globalThis.ran = true, {})', '---']).error).toContain('not YAML');
    expect(globalThis.ran).toBeUndefined();
  });
});

test('a diff gives back its added lines, whatever they look like', () =>
  fc.assert(
    fc.property(
      fc.array(
        fc.tuple(
          fc.constantFrom('+', '-', ' '),
          fc.constantFrom('a', '', '++ b/x', '-- a/x', '@@ -1 +1 @@', 'diff --git a/y b/y'),
        ),
        { minLength: 1 },
      ),
      (lines) => {
        const kept = lines.filter(([mark]) => mark !== '-');
        const header = `--- a/f\n+++ b/f\n@@ -7,${lines.filter(([mark]) => mark !== '+').length} +7,${kept.length} @@\n`;
        const files = parseDiff(`${header}${lines.map((parts) => parts.join('')).join('\n')}\n`);
        expect(files).toMatchObject([{ file: 'f', hunks: [{ text: kept.map(([, text]) => `${text}\n`).join('') }] }]);
        expect(files[0].addedLines).toEqual(kept.flatMap(([mark], at) => (mark === '+' ? [7 + at] : [])));
      },
    ),
  ));

test('simple globs match as picomatch does', () =>
  fc.assert(
    fc.property(
      fc.constantFrom('a/**', 'a/*.md', 'a/**/*.md', '*.md', '.*', 'a-*.md', 'a/b.md', '*'),
      fc.array(fc.constantFrom('a', 'A', 'b.md', 'a-b.MD', '.x', 'ab'), { minLength: 1, maxLength: 3 }),
      (glob, parts) => {
        expect(matchesAnyGlob(parts.join('/'), [glob])).toBe(
          picomatch.makeRe(glob, { dot: true, nocase: true }).test(parts.join('/')),
        );
      },
    ),
    { numRuns: 2000 },
  ));
