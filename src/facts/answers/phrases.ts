import { patternOf } from '../../support/patterns.js';
import { clausesOf, type Word } from './clauses.js';

export interface Phrase<T> {
  value: T;
  /** In words. */
  length: number;
}

const WORDS_FOR_A_PATTERN = 24;
const PLAIN = /^[a-zа-я]+(?: [a-zа-я]+)*$/;

export const isPattern = (entry: string): boolean => entry.startsWith('^');

const textsOf = (entry: string): string[] =>
  PLAIN.test(entry) ? entry.split(' ') : clausesOf(entry).flatMap(({ words }) => words.map(({ text }) => text));

/** A node of a tree of words. It has a value where a phrase ends. */
interface Branch<T> {
  value?: T;
  next?: Map<string, Branch<T>>;
}

function branchFor<T>(parent: Branch<T>, word: string): Branch<T> {
  let branch = (parent.next ??= new Map<string, Branch<T>>()).get(word);
  if (!branch) parent.next.set(word, (branch = { value: undefined, next: undefined }));
  return branch;
}

/** Phrases that are looked up word by word. One that opens with `^` is a pattern, and is tried where a clause begins. */
export class Phrases<T> {
  private readonly root: Branch<T> = {};
  private readonly patterns: [string, T][] = [];

  constructor(entries: readonly (readonly [string, T])[]) {
    for (const { 0: entry, 1: value } of entries) {
      if (isPattern(entry)) this.patterns.push([entry, value]);
      else textsOf(entry).reduce(branchFor<T>, this.root).value = value;
    }
  }

  static of(entries: readonly string[] = []): Phrases<true> {
    return new Phrases(entries.map((entry) => [entry, true] as const));
  }

  /** The longest phrase that begins at a word. */
  at(words: readonly Word[], start: number, withPatterns = start === 0): Phrase<T> | undefined {
    let best: Phrase<T> | undefined;
    let node: Branch<T> | undefined = this.root;
    for (let at = start; at < words.length && (node = node.next?.get(words[at]?.text ?? '')); at += 1)
      if (node.value !== undefined) best = { value: node.value, length: at - start + 1 };
    if (!withPatterns || this.patterns.length === 0 || best?.length === words.length - start) return best;
    const opening = words
      .slice(start, start + WORDS_FOR_A_PATTERN)
      .map((word) => word.text)
      .join(' ');
    for (const { 0: source, 1: value } of this.patterns) {
      const found = patternOf(source).exec(opening)?.[0].trimEnd() ?? '';
      const length = found.split(' ').length;
      if (found !== '' && (opening[found.length] ?? ' ') === ' ' && length > (best?.length ?? 0))
        best = { value, length };
    }
    return best;
  }
}
