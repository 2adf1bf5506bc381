/** A word that may be a path, as it stood in a line of Markdown. */
export interface Candidate {
  word: string;
  form: 'code' | 'link' | 'plain';
  /** The text of the line up to the word. */
  before: string;
}

const MARKED =
  /(`+)([^`]+)\1|\[((?:[^[\]]|\[[^[\]]*\])*)\]\(\s*(<[^>]*>|(?:[^\s()]|\([^\s()]*\))+)[^)]*\)|^\s*\[[^\]]+\]:\s+(\S+)$/g;
const WORD = /[^\s"`|;→⇒←—✅❌⚠]+/g;
const LINE_SUFFIX =
  /(?<=\w)(?:#[^/]*|::.*|:L?\d[\d:,L–-]*|:(?<=\.\w+:)[\w$.#<>-]+(?:\(.*)?|\?\w[^/]*|(?<=\.\w+)\(L?\d[\d,L–-]*\))$/;
const PAIRS = { '(': ')', '[': ']' };
const LONGEST_PATH = 1024;

const count = (text: string, character: string): number => text.split(character).length - 1;

// Brackets that pair up inside a word are part of it, as in app/(shop)/[id]/page.tsx.
function trimBrackets(word: string): string {
  for (const [open, close] of Object.entries(PAIRS)) {
    const surplus = count(word, open) - count(word, close);
    if (word.startsWith(open) && word.endsWith(close)) return word.slice(1, -1);
    if (word.startsWith(open) && surplus > 0) return word.slice(1);
    if (word.endsWith(close) && surplus < 0) return word.slice(0, -1);
  }
  return word;
}

/** Takes off the punctuation, emphasis and line suffix around a path. */
export function bare(typed: string): string {
  let word = typed;
  for (let previous = ''; word !== previous;) {
    previous = word;
    word = trimBrackets(word)
      .replace(/(?<![./])\.+$|(?<=\/)\.$|[,:!?…']+$|'s$/, '')
      .replace(/^['+]+|^[A-Za-z][\w-]+[:=](?!\/\/)(?=.*[./])|^--[\w-]+=/, (prefix) =>
        /^(mailto|npm|node|data|tel):/.test(prefix) ? prefix : '',
      )
      .replace(/^(\*{1,3}|_{1,2})(.*\.[A-Za-z]\w*?(?::\d+)?|.*\/)\1$/, '$2')
      .replace(/(?<=\.\w+)\*{2,3}$|^\*{2,3}(?=[\w-]+[./])/, '')
      .replace(LINE_SUFFIX, '');
  }
  return word
    .replace(/\\(?=[_[\]])/g, (slash) => (word.includes('/') || count(word, '\\') === 1 ? '' : slash))
    .replaceAll('\\', '/');
}

/** Reduces git's rename notation `src/{old => new}/file` to the new path. */
const afterRename = (text: string): string =>
  text.includes('=>')
    ? text
        .replace(/\{[^{}]* => ([^{}]*)\}(\/?)/g, (_all, to: string, slash: string) => (to ? to + slash : ''))
        .replace(/\S+ => (?=\S+\s+\|)/, '')
    : text;

function wordsIn(text: string, form: Candidate['form'], lead: string): Candidate[] {
  return [...text.matchAll(WORD)]
    .filter(([word]) => word.length <= LONGEST_PATH && /\.[^\s.,:)*]|[/\\]|file\W*$/.test(word))
    .flatMap(({ 0: word, index }) =>
      (/[{]/.test(word) ? [word] : word.split(/,(?!L?\d)|<br\s*\/?>/)).map((part) => ({
        word: bare(part),
        form,
        before: lead + text.slice(Math.max(0, index - 40), index),
      })),
    );
}

function linkTarget(typed: string): string {
  const target = typed.replace(/^<|>$/g, '');
  try {
    return decodeURI(target);
  } catch {
    return target;
  }
}

/** The words of a line that could be paths. A name with spaces is kept whole where `exists` knows it. */
export function candidatesIn(typed: string, exists: (path: string) => boolean): Candidate[] {
  const line = afterRename(typed);
  const found: Candidate[] = [];
  const whole = (text: string, form: Candidate['form'], before: string): Candidate[] | null =>
    text.length <= LONGEST_PATH && text.includes(' ') && exists(bare(text.trim()))
      ? [{ word: bare(text.trim()), form, before }]
      : null;
  const plain = (text: string): Candidate[] =>
    text
      .split(/("[^"]*\.\w+"|^\s*\S[^|]*\.\w+(?=\s+\|\s+\d))/)
      .flatMap((part) => whole(part.replaceAll('"', ''), 'plain', '') ?? wordsIn(part, 'plain', ''));

  let from = 0;
  for (const { 0: marked, 2: code, 4: target, 5: definition, index } of line.matchAll(MARKED)) {
    found.push(...plain(line.slice(from, index)));
    const before = line.slice(Math.max(0, index - 40), index);
    if (code === undefined) found.push({ word: bare(linkTarget(target ?? definition ?? '')), form: 'link', before });
    else found.push(...(whole(code, 'code', before) ?? wordsIn(code, 'code', before)));
    from = index + marked.length;
  }
  return [...found, ...plain(line.slice(from))];
}
