// What each clause of a text says, before the clauses are weighed against each other.
import { clausesOf, TICKED, UNTICKED, type Clause, type Word } from './clauses.js';
import type { Meaning, Vocabulary } from './vocabulary.js';

export interface Statement extends Clause {
  /** The meanings of a clause that holds nothing but an answer. */
  answer: Meaning[];
  /** It follows an answer with no punctuation between. */
  isTail: boolean;
}

function withoutFillers(words: readonly Word[], { fillers, meanings }: Vocabulary): Word[] {
  const kept: Word[] = [];
  for (let at = 0; at < words.length;) {
    const filler = fillers.at(words, at)?.length ?? 0;
    const phrase = meanings.at(words, at, false)?.length ?? 0;
    const length = Math.max(1, filler, phrase);
    if (filler <= phrase) kept.push(...words.slice(at, at + length));
    at += length;
  }
  return kept;
}

/** A clause as an answer, as an answer and its tail, or as other words. */
function statementsOf(clause: Clause, vocabulary: Vocabulary): Statement[] {
  const words = withoutFillers(clause.words, vocabulary);
  const answer: Meaning[] = [];
  let at = 0;
  for (let phrase; (phrase = vocabulary.meanings.at(words, at)); at += phrase.length) answer.push(phrase.value);
  if (words.length === 0) return [];
  const { isMark, after } = clause;
  if (at === words.length) return [{ isMark, after, words, answer, isTail: false }];
  if (at === 0 || !vocabulary.tails.at(words, at, true)) return [{ isMark, after, words, answer: [], isTail: false }];
  return [
    { isMark, after, words: words.slice(0, at), answer, isTail: false },
    { isMark, after, words: words.slice(at), answer: [], isTail: true },
  ];
}

/** Rejoins a hard-wrapped clause, unless its first part is an answer by itself. */
function unwrapped(clauses: readonly Clause[], vocabulary: Vocabulary): Clause[] {
  const whole: Clause[] = [];
  let goesOn = false;
  for (const clause of clauses) {
    const last = whole.at(-1);
    if (last && goesOn && clause.after === 'wrap' && !clause.isMark) {
      for (const word of clause.words) last.words.push(word);
      continue;
    }
    whole.push({ ...clause, words: [...clause.words] });
    goesOn = !clause.isMark && !statementsOf(clause, vocabulary)[0]?.answer.some(({ isGood }) => isGood);
  }
  return whole;
}

/** Takes out a filler that ends in a mark, such as "was ❌". */
function withoutPastMarks(clauses: readonly Clause[], { fillers }: Vocabulary): Clause[] {
  const isPast = (word: Clause | undefined, mark: Clause | undefined): boolean =>
    mark?.isMark === true && fillers.at([...(word?.words.slice(-1) ?? []), ...mark.words], 0)?.length === 2;
  return clauses.flatMap((clause, at) => {
    if (isPast(clauses[at - 1], clause)) return [];
    return isPast(clause, clauses[at + 1]) ? [{ ...clause, words: clause.words.slice(0, -1) }] : [clause];
  });
}

/** Treats checkboxes before answers as options: keeps a ticked one, and drops an unticked one up to the next box. */
function chosen(statements: readonly Statement[]): Statement[] {
  let isPassedOver = false;
  return statements.filter(({ words: [word] }, at) => {
    if (word?.text !== TICKED && word?.text !== UNTICKED) return !isPassedOver;
    const offersAnswer = (statements[at + 1]?.answer.length ?? 0) > 0 && statements[at + 1]?.isMark === false;
    isPassedOver = offersAnswer && word.text === UNTICKED;
    return !offersAnswer;
  });
}

/** In "❌ → ✅" the answer after the arrow has replaced the one before. */
const withoutReplaced = (statements: readonly Statement[]): Statement[] =>
  statements.filter(({ answer }, at) => {
    const next = statements[at + 1];
    return !(answer.length > 0 && next?.after === 'arrow' && next.answer.length > 0);
  });

export function statementsIn(text: string, vocabulary: Vocabulary, inSentences: boolean): Statement[] {
  const clauses = withoutPastMarks(unwrapped(clausesOf(text, inSentences), vocabulary), vocabulary);
  return withoutReplaced(chosen(clauses.flatMap((clause) => statementsOf(clause, vocabulary))));
}
