import { memoByContent } from '../../support/memo.js';
import { isPattern, Phrases } from './phrases.js';
import type { WrittenVocabulary } from './schema.js';

export interface Meaning {
  name: string;
  isGood: boolean;
  isExplained: boolean;
  /** Its place in the vocabulary. */
  rank: number;
}

export interface Vocabulary {
  meanings: Phrases<Meaning>;
  fillers: Phrases<true>;
  tails: Phrases<true>;
  negators: Phrases<true>;
  graded: boolean;
  /** Some words of each meaning, for a message. */
  understood: string;
}

const WORDS_SHOWN = 5;
const listed = (entries: string | string[] | undefined): string[] => [entries ?? []].flat();

function sampleOf([name, entries]: [string, string | string[]]): string {
  const words = listed(entries).filter((entry) => !isPattern(entry) && entry.toLowerCase() !== name.toLowerCase());
  // Show one English word, one mark and one Russian word first, which says more than five marks.
  const firstOfKinds = [/^[a-z]/i, /^[^a-zа-я]/i, /^[а-я]/i].flatMap(
    (kind) => words.find((word) => kind.test(word)) ?? [],
  );
  const shown = [...new Set([...firstOfKinds, ...words.filter((word) => /^[a-z]/i.test(word))])].slice(0, WORDS_SHOWN);
  return words.length === 0 ? name : `${name} (${shown.join(', ')})`;
}

function compile({ good, bad = {}, explained = [], ...rest }: WrittenVocabulary): Vocabulary {
  const all = [...Object.entries(good), ...Object.entries(bad)];
  const entries = all.flatMap(([name, words], rank) => {
    const meaning = { name, isGood: rank < Object.keys(good).length, isExplained: explained.includes(name), rank };
    return listed(words).map((word) => [word, meaning] as const);
  });
  return {
    meanings: new Phrases(entries),
    fillers: Phrases.of(listed(rest.fillers)),
    tails: Phrases.of(listed(rest.tails)),
    negators: Phrases.of(listed(rest.negators)),
    graded: rest.graded === true,
    understood: all.map(sampleOf).join('; '),
  };
}

export const vocabularyOf = memoByContent(compile);
