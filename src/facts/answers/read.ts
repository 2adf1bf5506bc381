import { once } from '../../support/memo.js';
import { escapePattern } from '../../support/patterns.js';
import { clausesOf, type Word } from './clauses.js';
import { Phrases } from './phrases.js';
import { statementsIn, type Statement } from './statements.js';
import type { Meaning, Vocabulary } from './vocabulary.js';

export interface Reading {
  vocabulary: Vocabulary;
  /** Where to look: at the start of a `value`, between punctuation in a `line`, or anywhere in a `sentence`. */
  in?: 'value' | 'line' | 'sentence';
  /** Words that cast doubt on a good answer, such as "if" and "but". */
  doubts?: Phrases<true>;
  /** Like `doubts`, but they count anywhere after the answer. */
  hedges?: Phrases<true>;
  /** The question or criterion. Where the text repeats its words, they do not count as an answer. */
  about?: readonly string[];
}

export interface Answer {
  outcome: 'good' | 'bad' | 'unclear';
  meaning: string | null;
  /** It holds nothing that looks like an answer. */
  silent: boolean;
  /** The words that are no part of the answer. */
  remark: string;
  /** The words that made a good answer unclear. */
  doubt: string | null;
}

interface Evidence {
  answers: Meaning[];
  /** The first words that would make a good answer unclear. */
  doubt?: string;
  /** Something that may be an answer, and counts only where there is no other. */
  isHinted: boolean;
}

const NO_DOUBTS = Phrases.of();
// A shorter word, such as "no", is an answer only by itself.
const SHORTEST_SIGNIFICANT_WORD = 4;
const STEM_LENGTH = 4;
const LONGEST_SUBJECT = 1000;

const stemOf = ({ text }: Word): string => text.slice(0, STEM_LENGTH);

function withoutSubject(text: string, about: readonly string[]): string {
  return about
    .filter((subject) => subject.trim() !== '' && subject.length <= LONGEST_SUBJECT)
    .reduce((rest, subject) => {
      if (rest.includes(subject)) return rest.replace(subject, ' ; ');
      return rest.replace(new RegExp(escapePattern(subject).replace(/\s+/g, '\\s+'), 'i'), ' ; ');
    }, text);
}

/** Searches a remark for words that support or contradict an answer. */
function weighRemark(
  { words, isTail }: Statement,
  { vocabulary, doubts = NO_DOUBTS, hedges = NO_DOUBTS, in: place }: Reading,
  isSubject: (words: Word[]) => boolean,
  evidence: Evidence,
): void {
  const followsAnswer = evidence.answers.length > 0;
  const isExplained = evidence.answers.some((meaning) => meaning.isExplained);
  const isHedgeable = !isExplained && (followsAnswer || place === 'sentence');
  const recordDoubt = (at: number, length: number): void => {
    evidence.doubt ??= words
      .slice(at, at + length)
      .map(({ text }) => text)
      .join(' ');
  };
  let [negatorAt, doubtAt, hasGood] = [-1, -1, false];
  for (let at = 0; at < words.length; at += 1) {
    const phraseFrom = <T>(phrases: Phrases<T>) => {
      const phrase = words[at]?.joined ? undefined : phrases.at(words, at);
      const isWhole = phrase && !words[at + phrase.length]?.joined;
      return isWhole && !isSubject(words.slice(at, at + phrase.length)) ? phrase : undefined;
    };
    const doubt = isExplained ? undefined : phraseFrom(doubts);
    const opensRemark = at === 0 && (followsAnswer || place === 'sentence');
    if (doubt && (opensRemark || isTail || doubt.length === words.length)) recordDoubt(at, doubt.length);
    if (doubt && doubtAt === -1) doubtAt = at;
    const hedge = isHedgeable ? phraseFrom(hedges) : undefined;
    if (hedge) recordDoubt(at, hedge.length);

    const phrase = phraseFrom(vocabulary.meanings);
    const { text = '', inCapitals = false } = words[at] ?? {};
    const isSignificant = text.length >= SHORTEST_SIGNIFICANT_WORD;
    if (
      phrase?.value.isGood &&
      (place === 'sentence' || (isSignificant && inCapitals && at + phrase.length === words.length))
    ) {
      evidence.answers.push(phrase.value);
      if (negatorAt !== -1) recordDoubt(negatorAt, 1);
      hasGood = true;
    } else if (phrase && !phrase.value.isGood) {
      if (phrase.length > 1 || (isSignificant && (inCapitals || opensRemark || isTail || place === 'sentence')))
        recordDoubt(at, phrase.length);
      evidence.isHinted ||= isSignificant && at === 0;
    }
    if (negatorAt === -1 && vocabulary.negators.at(words, at)) negatorAt = at;
    at += (phrase?.length ?? 1) - 1;
  }
  if (hasGood && doubtAt !== -1) recordDoubt(doubtAt, 1);
}

function evidenceIn(statements: readonly Statement[], reading: Reading): Evidence {
  const stems = once(
    () => new Set((reading.about ?? []).flatMap((text) => clausesOf(text).flatMap(({ words }) => words.map(stemOf)))),
  );
  const isSubject = (words: Word[]): boolean => words.every((word) => stems().has(stemOf(word)));
  const evidence: Evidence = { answers: [], isHinted: false };
  let isExplainedInWords = false;
  for (const statement of statements) {
    const { answer, isMark } = statement;
    for (const meaning of answer) if (!evidence.answers.includes(meaning)) evidence.answers.push(meaning);
    isExplainedInWords ||= !isMark && answer.some(({ isExplained }) => isExplained);
    evidence.isHinted ||= isMark;
    if (answer.length === 0 && !isExplainedInWords) weighRemark(statement, reading, isSubject, evidence);
  }
  return evidence;
}

/** The one meaning of some answers, unless they disagree. */
function agreed(answers: readonly Meaning[], { graded }: Vocabulary): Meaning | undefined {
  const [last, ...others] = [...new Set(answers)].sort((a, b) => b.rank - a.rank);
  return others.every(({ isGood }) => graded && isGood === last?.isGood) ? last : undefined;
}

/** Reads a text for one of a vocabulary's answers. Only a good answer that nothing contradicts is good. */
export function readAnswer(text: string, reading: Reading): Answer {
  const { vocabulary, in: place = 'value', about = [] } = reading;
  const statements = statementsIn(
    place === 'value' ? text : withoutSubject(text, about),
    vocabulary,
    place === 'sentence',
  );
  const remark = statements
    .flatMap(({ answer, words }) => (answer.length > 0 ? [] : words.map((word) => word.text)))
    .join(' ');
  const [first] = statements;
  if (place === 'value' && first?.answer.length === 0) {
    // A bad answer needs no punctuation before its reason.
    const opening = vocabulary.meanings.at(first.words, 0);
    const isSignificant =
      opening && (opening.length > 1 || (first.words[0]?.text.length ?? 0) >= SHORTEST_SIGNIFICANT_WORD);
    return isSignificant && !opening.value.isGood
      ? { outcome: 'bad', meaning: opening.value.name, silent: false, remark, doubt: null }
      : { outcome: 'unclear', meaning: null, silent: false, remark, doubt: null };
  }
  const { answers, doubt = null, isHinted } = evidenceIn(statements, reading);
  const meaning = agreed(answers, vocabulary);
  if (meaning && !(meaning.isGood && doubt !== null))
    return { outcome: meaning.isGood ? 'good' : 'bad', meaning: meaning.name, silent: false, remark, doubt: null };
  return {
    outcome: 'unclear',
    meaning: null,
    silent: answers.length === 0 && doubt === null && !isHinted,
    remark,
    doubt,
  };
}
