// Detects tests of code that the change removes.
import { once } from '../../support/memo.js';
import { withoutComments } from '../text/comments.js';
import { literalsIn, matchesIn } from './outline.js';
import type { TestSigns } from './schema.js';
import type { Versions } from './versions.js';

const SHORTEST_DISTINCTIVE_TEXT = 8;
const LOCAL_NAMES = ['\\b(?:const|let|var|val) (?<name>\\w+)', '^\\s*(?<name>\\w+) :?= '];
const SEVERAL_WORDS = /[a-z][A-Z]|[a-z]_[a-z]/;

const wordsIn = (code: string): Set<string> => new Set(code.match(/[\w$]+/g));
const namesIn = (code: string, patterns: readonly string[]): string[] =>
  matchesIn(code, patterns).map(({ groups }) => groups?.name ?? '');

function removedFrom(
  product: readonly Versions[],
  { declarations }: TestSigns,
): { names: Set<string>; texts: string[] } {
  const files = product.map(({ file, before, now }) => {
    const [old, current] = [withoutComments(file, before), withoutComments(file, now)];
    const [oldWords, words] = [wordsIn(old), wordsIn(current)];
    return {
      old,
      lost: namesIn(old, declarations).filter((name) => !words.has(name)),
      gained: [...words].filter((word) => !oldWords.has(word)),
    };
  });
  // A name removed from one file and added to another was moved.
  const gained = new Set(files.flatMap((each) => each.gained));
  const left = product.map(({ now }) => now).join('\n');
  return {
    names: new Set(files.flatMap(({ lost }) => lost).filter((name) => !gained.has(name))),
    texts: files
      .flatMap(({ old }) => [...literalsIn(old)])
      .filter((text) => text.length >= SHORTEST_DISTINCTIVE_TEXT && !left.includes(text)),
  };
}

/** Tells whether some test code uses a name or a text that the change has taken out of the product. */
export function usesOfRemovedCode(product: readonly Versions[], signs: TestSigns): (code: string) => boolean {
  const removed = once(() => removedFrom(product, signs));
  return (code) => {
    const { names, texts } = removed();
    // A local `result` in a test is unrelated to product code, but a multi-word name such as `onResize` likely mocks it.
    const own = namesIn(code, LOCAL_NAMES).filter((name) => !SEVERAL_WORDS.test(name));
    return (
      [...wordsIn(code)].some((word) => names.has(word) && !own.includes(word)) ||
      texts.some((text) => code.includes(text))
    );
  };
}
