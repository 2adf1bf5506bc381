import { BLOCK_MARKS, plainInline } from '../../files/markdown/plain.js';
import { memoByContent } from '../../support/memo.js';
import { Phrases } from '../answers/phrases.js';
import { readAnswer } from '../answers/read.js';
import type { WrittenVocabulary } from '../answers/schema.js';
import { vocabularyOf } from '../answers/vocabulary.js';
import { anything, declared, list, oneOf, optional, texts } from '../params.js';
import { bodyLines, regionOf } from '../regions.js';
import { rowShape } from '../shapes.js';
import { listOf, textOf, type Value } from '../values.js';
import { reader } from './reader.js';

const CODE_OR_QUOTATION = /(?<!`)(`+)(?!`)[^]{0,500}?[^`]\1(?!`)|"[^"\n]{0,500}"/g;

/** A line's text without code and quotations. Those with no lower-case letters, such as `PASS`, are kept. */
function ownWords(value: Value): string {
  const region = regionOf(value);
  if (!region) return textOf(value);
  const separated = bodyLines(region, 'visible').map(
    (line, at) => (region.document.wrapped.has(region.bodyLine + at) ? '\n' : ' ; ') + line.replace(BLOCK_MARKS, ''),
  );
  return plainInline(separated.join('').replace(CODE_OR_QUOTATION, (span) => (/[a-zа-я]/.test(span) ? ' ; ' : span)));
}

const phrasesFor = memoByContent((words: Value[]) => Phrases.of(words.map(textOf)));
const phrasesOf = (words: Value[] | undefined) => words && phrasesFor(words);

export const answerReaders = {
  answer: reader({
    about:
      'Reads words that decide something by a [closed vocabulary](packs.md#answers). The `outcome` is good, bad or unclear.',
    input: anything,
    options: {
      vocabulary: declared<WrittenVocabulary>('vocabulary'),
      in: optional(oneOf('value', 'line', 'sentence')),
      doubts: optional(list),
      hedges: optional(list),
      about: optional(texts),
    },
    shape: rowShape([
      'outcome',
      'meaning',
      'good',
      'bad',
      'unclear',
      'silent',
      'remark',
      'doubt',
      'text',
      'understood',
    ]),
    read(input, options) {
      const vocabulary = vocabularyOf(options.vocabulary);
      const { outcome, meaning, silent, remark, doubt } = readAnswer(listOf(input).map(ownWords).join(' ; '), {
        vocabulary,
        in: options.in,
        about: options.about,
        doubts: phrasesOf(options.doubts),
        hedges: phrasesOf(options.hedges),
      });
      const caveat = doubt === null ? '' : `; and no remark with "${doubt}", which may take it back`;
      return {
        outcome,
        meaning,
        silent,
        remark,
        doubt,
        good: outcome === 'good',
        bad: outcome === 'bad',
        unclear: outcome === 'unclear',
        text: textOf(input),
        understood: vocabulary.understood + caveat,
      };
    },
  }),
};
