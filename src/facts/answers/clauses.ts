import { withoutStruck } from '../../files/markdown/struck.js';
import { straighten } from '../../files/typography.js';

export interface Word {
  /** In lower case. */
  text: string;
  inCapitals: boolean;
  /** Joined to the word before it by a hyphen or an underscore. */
  joined: boolean;
}

/** Words between punctuation, or one mark such as ✅ or [x]. */
export interface Clause {
  words: Word[];
  isMark: boolean;
  /** The separator before it. A line wrap inside a sentence can end an answer but cannot start one. */
  after: 'punctuation' | 'arrow' | 'wrap';
}

export const TICKED = '[x]';
export const UNTICKED = '[ ]';

const MARK = String.raw`\[[^\]\s]?\s?\](?!\()|:[a-z_+]+:(?!\S)|[\u2300-\u23ff\u25a0-\u27bf\u2b00-\u2bff]|[\ud83c-\ud83e][\udc00-\udfff]`;
const ARROW = String.raw`[→⇒⟶➜➔➡]|-{1,3}>|=>`;
const PUNCTUATION = String.raw`[()[\]{}|;—–…·•<>，。；、]|(?<!\d)[,:]|[,:](?!\d)|(?<!\S)[-/=+&]{1,3}(?!\S)|[.!](?![^\s.!)\]"'|])`;
const SEPARATOR = new RegExp(`(${ARROW})|(${MARK})|(\\n)|${PUNCTUATION}`, 'g');
// A path or URL next to an answer is not part of it.
const EVIDENCE = /\w\.[a-z]\w{0,9}(?:$|[#:/\d])|\/.*\/|^\.?\//i;
const ID = /^[a-z]+-\d+$/i;
const BOXES: Record<string, string | undefined> = {
  '☐': UNTICKED,
  '☑': TICKED,
  '[]': UNTICKED,
  '[х]': TICKED,
  '[✓]': TICKED,
  '[✔]': TICKED,
};

function wordsOf(chunk: string): Word[] {
  const inCapitals = chunk.length > 1 && chunk === chunk.toUpperCase() && chunk !== chunk.toLowerCase();
  return (
    chunk
      .toLowerCase()
      .replaceAll('ё', 'е')
      .match(/[^_?-]+|\?/g) ?? []
  ).map((text, at) => ({
    text,
    inCapitals,
    joined: at > 0 && text !== '?',
  }));
}

/** Cuts a text into clauses. With `inSentences`, a path or an id is a word like any other. */
export function clausesOf(typed: string, inSentences = false): Clause[] {
  const text = withoutStruck(straighten(/[\uff01-\uff5e]/.test(typed) ? typed.normalize('NFKC') : typed));
  const clauses: Clause[] = [];
  let [after, isOpen]: [Clause['after'], boolean] = ['punctuation', false];
  const end = (by: Clause['after']): void => {
    if (isOpen || by === 'arrow' || after === 'wrap') after = by;
    isOpen = false;
  };
  const addWords = (run: string): void => {
    for (const spaced of run.split(/\s+/)) {
      const chunk = spaced.replace(/["*`\\]|^'|'$/g, '');
      const isAside = !inSentences && (ID.test(chunk) || EVIDENCE.test(chunk.slice(0, 300)));
      const words = isAside ? [] : wordsOf(chunk);
      if (isAside) end('punctuation');
      if (words.length === 0) continue;
      const beginsSentence = after === 'wrap' && chunk[0] !== chunk[0]?.toLowerCase();
      if (!isOpen) clauses.push({ words: [], isMark: false, after: beginsSentence ? 'punctuation' : after });
      for (const word of words) clauses.at(-1)?.words.push(word);
      isOpen = true;
    }
  };
  let from = 0;
  for (const { 0: whole, 1: arrow, 2: mark, 3: lineBreak, index } of text.matchAll(SEPARATOR)) {
    addWords(text.slice(from, index));
    from = index + whole.length;
    end(arrow ? 'arrow' : lineBreak ? 'wrap' : 'punctuation');
    if (mark === undefined) continue;
    const spelled = BOXES[mark.toLowerCase()] ?? mark.toLowerCase();
    clauses.push({ words: [{ text: spelled, inCapitals: false, joined: false }], isMark: true, after });
    after = 'punctuation';
  }
  addWords(text.slice(from));
  return clauses;
}
