import { straighten } from '../../files/typography.js';
import { memoByText } from '../../support/memo.js';

const SHORTEST_WORD = 3;
const STEM_LENGTH = 6;
const FILLER = new Set([
  'the',
  'and',
  'for',
  'are',
  'was',
  'with',
  'that',
  'this',
  'than',
  'from',
  'для',
  'это',
  'как',
]);

/** Text reduced to its wording: no case, emphasis, quotation marks or layout. */
export const wording = memoByText((text) =>
  straighten(text)
    .toLowerCase()
    .replace(/[*`"'\\]|(?<![^\s(])_+|_+(?![^\s.,;:)])/g, '')
    .replace(/[–—]/g, '-')
    .replace(/\s+/g, ' ')
    .trim(),
);

const isWordCharacter = (character = ''): boolean =>
  /[\d_]/.test(character) || character.toLowerCase() !== character.toUpperCase();

// A hyphen joins words: `review` is not mentioned by `ux-review`, nor `item-1` by `item-10`.
const continuesWord = (text: string, at: number, step: number): boolean =>
  isWordCharacter(text[at]) || (text[at] === '-' && isWordCharacter(text[at + step]));

function endOfPhrase(text: string, phrase: string, from: number): number {
  for (let at = text.indexOf(phrase, from); at !== -1; at = text.indexOf(phrase, at + 1)) {
    const cutsStart = isWordCharacter(phrase[0]) && continuesWord(text, at - 1, -1);
    const cutsEnd = isWordCharacter(phrase.at(-1)) && continuesWord(text, at + phrase.length, 1);
    if (!cutsStart && !cutsEnd) return at + phrase.length;
  }
  return -1;
}

const partsOf = memoByText((phrase) =>
  wording(phrase)
    .split(/\[?(?:\.{3}|…)\]?/)
    .map((part) => part.replace(/^[\s.,;:]+|[\s.,;:]+$/g, ''))
    .filter((part) => part !== ''),
);

/** Whether a text holds a phrase as whole words. An ellipsis in the phrase stands for anything. */
export function mentions(text: string, phrase: string): boolean {
  const whole = wording(text);
  const parts = partsOf(phrase);
  let from = 0;
  return parts.length > 0 && parts.every((part) => (from = endOfPhrase(whole, part, from)) !== -1);
}

function stemsOf(text: string): Set<string> {
  const words = wording(text).split(/[ -/:-@[-`{-~]+/);
  const meaningful = words.filter((word) => word.length >= SHORTEST_WORD && !FILLER.has(word));
  return new Set(meaningful.map((word) => word.replace(/s$/, '').slice(0, STEM_LENGTH)));
}

/** The share of a phrase's words that a text also has, from 0 to 1. */
export function wordShare(phrase: string, text: string): number {
  const [wanted, present] = [stemsOf(phrase), stemsOf(text)];
  return wanted.size === 0 ? 0 : [...wanted].filter((stem) => present.has(stem)).length / wanted.size;
}
