// Interprets a reply's status and verdict fields.
import { Phrases } from '../../facts/answers/phrases.js';
import { readAnswer } from '../../facts/answers/read.js';
import { vocabularyOf } from '../../facts/answers/vocabulary.js';
import type { ReplyWords } from './contract.js';

export const meaningOf = (text: string, field: 'status' | 'discussion' | 'audit', words: ReplyWords): string | null =>
  readAnswer(text, { vocabulary: vocabularyOf(words[field]), doubts: Phrases.of(words.doubts) }).meaning;

export const NOT_UNDERSTOOD = 'what is not understood';

/** The worst of an audit's verdicts. One that is not understood is quoted, and is worse than a pass. */
export function worstVerdict(verdicts: readonly string[], words: ReplyWords): string | null {
  const meanings = verdicts.map((text) => meaningOf(text, 'audit', words));
  const first = (...names: string[]): string | undefined => names.find((name) => meanings.includes(name));
  const unclear = verdicts[meanings.indexOf(null)];
  return (
    first('FAIL', 'NEEDS_FIX') ??
    (unclear === undefined ? (first('PASS_WITH_WARNINGS', 'PASS') ?? null) : `${NOT_UNDERSTOOD}: "${unclear}"`)
  );
}
