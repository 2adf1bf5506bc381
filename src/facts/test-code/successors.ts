// Tracks tests that were moved, renamed or turned into table rows.
import { remember } from '../../support/memo.js';
import { escapePattern, patternOf } from '../../support/patterns.js';
import { withoutComments } from '../text/comments.js';
import { isMarked, literalsIn, type Test } from './outline.js';
import type { Language, TestSigns } from './schema.js';
import type { Versions } from './versions.js';

export type Tested = Versions & { language: Language; earlier: Test[]; later: Test[] };

// The similarity at which a new test counts as replacing a removed one: by name, by body, or by both.
const ALIKE = { name: 0.7, body: 0.8, both: 0.5 };
// A test with at least `count` string literals counts as moved if another file has this share of them.
const KNOWN_BY_TEXTS = { count: 8, share: 2 / 3 };

const wordSets = new Map<string, Set<string>>();
const wordsOf = (text: string): Set<string> => remember(wordSets, text, () => new Set(text.match(/[\p{L}\d$]+/gu)));
const nameAsWords = (name: string): string =>
  name
    .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
    .replace(/^(test|should)/i, '')
    .toLowerCase();

function similarity(a: string, b: string): number {
  const [left, right] = [wordsOf(a), wordsOf(b)];
  return (2 * [...left].filter((word) => right.has(word)).length) / (left.size + right.size || 1);
}

/** Pairs each earlier test with the one that it has become: the same, one that was moved, or one that was renamed. */
export function successors(files: readonly Tested[]): Map<Test, Test> {
  const pairs = new Map<Test, Test>();
  const free = new Set(files.flatMap(({ later }) => later));
  const open = (): Test[] => files.flatMap(({ earlier }) => earlier).filter((test) => !pairs.has(test));
  const keys = [
    ({ file, groups, name }: Test) => JSON.stringify([file, groups, name]),
    ({ file, name }: Test) => JSON.stringify([file, name]),
    ({ name }: Test) => name,
  ];
  for (const keyOf of keys) {
    const byKey = new Map<string, Test[]>();
    for (const test of free) remember(byKey, keyOf(test), () => []).push(test);
    for (const test of open()) {
      const same = byKey.get(keyOf(test))?.shift();
      if (same && free.delete(same)) pairs.set(test, same);
    }
  }
  // Several tests may have been merged into one table, so a new test can replace more than one.
  for (const test of open()) {
    const scored = [...free].map((other) => {
      const [name, body] = [
        similarity(nameAsWords(test.name), nameAsWords(other.name)),
        similarity(test.body, other.body),
      ];
      const isAlike =
        body >= ALIKE.body || (other.file === test.file && (name >= ALIKE.name || Math.min(name, body) >= ALIKE.both));
      return { other, score: isAlike ? name + body : 0 };
    });
    const best = scored.reduce((a, b) => (b.score > a.score ? b : a), { other: test, score: 0 });
    if (best.score > 0) pairs.set(test, best.other);
  }
  return pairs;
}

/** Its name is still quoted. A name of several words may have gained a prefix. */
function isStillNamed(
  { name }: Test,
  { file, before, now, language, earlier, later }: Tested,
  signs: TestSigns,
): boolean {
  if (!now.includes(name)) return false;
  const prefix = name.includes(' ') ? '(?:[^"\'`\\n]*: )?' : '';
  const quoted = patternOf(`^.*["'\`]${prefix}${escapePattern(name)}["'\`]`, 'gm');
  const linesIn = (text: string): string[] => withoutComments(file, text).match(quoted) ?? [];
  const named = (tests: Test[]): number => tests.filter((test) => test.name.endsWith(name)).length;
  const lines = linesIn(now);
  return (
    lines.length - named(later) > Math.max(0, linesIn(before).length - named(earlier)) &&
    !lines.some((line) => isMarked(line, language.skips, signs))
  );
}

function hasItsTexts(test: Test, { file, before, now }: Tested): boolean {
  if (file === test.file || now.length <= before.length) return false;
  const [texts, there] = [literalsIn(test.body), literalsIn(withoutComments(file, now))];
  const found = [...texts].filter((text) => there.has(text));
  return texts.size >= KNOWN_BY_TEXTS.count && found.length >= texts.size * KNOWN_BY_TEXTS.share;
}

/** Another test in its file gained a table row whose values all appear in this test. */
function isNowACase(test: Test, { file, earlier, later }: Tested): boolean {
  const known = new Set(earlier.flatMap(({ rows }) => rows));
  const isItsRow = (row: string): boolean =>
    !known.has(row) && /\w.*,.*\w/.test(row) && [...wordsOf(row)].every((word) => wordsOf(test.body).has(word));
  return file === test.file && later.some(({ rows }) => rows.some(isItsRow));
}

/** Whether a test that no pattern finds still exists, such as in a table row or behind a condition. */
export const stillExists = (test: Test, files: readonly Tested[], signs: TestSigns): boolean =>
  files.some((each) => isStillNamed(test, each, signs) || hasItsTexts(test, each) || isNowACase(test, each));
