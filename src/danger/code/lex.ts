import { patternOf } from '../../support/patterns.js';
import type { Dialect } from '../operations.js';
import type { Range } from '../source.js';

export interface Literal extends Range {
  /** Its text, without the quotes. */
  body: Range;
  /** Its position in the code. For a heredoc, this is the opening marker. */
  anchor: Range;
  /** In backticks that run a command. */
  runs?: boolean;
}

export interface Lexed {
  literals: Literal[];
  /** The code with comments replaced by spaces and strings by quotation marks. Offsets are preserved. */
  masked: string;
}

const quoted = (quote: string, stop = ''): string =>
  `${quote}[^${quote}\\\\${stop}]*(?:\\\\[^][^${quote}\\\\${stop}]*)*${quote}?`;
const SLASH_COMMENTS = String.raw`\/\/.*|\/\*[^]*?(?:\*\/|$)`;
const ONE_LINE = `${quoted('"', '\\n')}|${quoted("'", '\\n')}`;
const MANY_LINES = `${quoted('"')}|${quoted("'")}|${quoted('`')}`;
const TRIPLE = `"""[^]*?(?:"""|$)|'''[^]*?(?:'''|$)`;
const REGEX_LITERAL = String.raw`\/(?<=(?:[=(,:;!&|?{[~]|=>|\breturn|\bwhen|\n)\s{0,40}\/)(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.){0,300}\]){1,600}\/`;

/** `opens` holds the characters besides quotation marks that a comment or a string can start with. */
const SYNTAX: Record<Dialect, { opens: string; comments: string; strings: string }> = {
  javascript: {
    opens: '/<',
    comments: `${SLASH_COMMENTS}|${REGEX_LITERAL}|<!--[^]{0,5000}?-->`,
    strings: `${ONE_LINE}|\``,
  },
  python: { opens: '#', comments: '#.*', strings: `${TRIPLE}|${ONE_LINE}` },
  ruby: {
    opens: '#=/<%',
    comments: `#.*|(?<![^\\n])=begin[^]*?(?:\\n=end|$)|${REGEX_LITERAL}`,
    strings: `<<[~-]?["']?[A-Z_]+\\b["']?|%[qQx]\\([^)]*\\)|%[qQx]\\{[^}]*\\}|${TRIPLE}|${MANY_LINES}`,
  },
  go: { opens: '/', comments: SLASH_COMMENTS, strings: `${ONE_LINE}|\`[^\`]*\`?` },
  php: { opens: '/#<', comments: `${SLASH_COMMENTS}|#(?!\\[).*`, strings: `<<<\\s*["']?\\w+["']?|${MANY_LINES}` },
  java: { opens: '/', comments: SLASH_COMMENTS, strings: `${TRIPLE}|${ONE_LINE}` },
};

/** The end of a template literal, past any that are nested in its `${}`. */
function templateEnd(text: string, start: number): number {
  const open = ['`'];
  const signs = /\\[^]|\$\{|[`{}]|'[^'\n]{0,40}'|"[^"\n]{0,40}"/g;
  signs.lastIndex = start + 1;
  for (let found; open.length > 0 && (found = signs.exec(text));) {
    const [sign] = found;
    const inText = open.at(-1) === '`';
    if (sign === (inText ? '`' : '}')) open.pop();
    else if (sign === '${' || (!inText && (sign === '{' || sign === '`'))) open.push(sign);
    else if (inText && /^["']/.test(sign)) signs.lastIndex = found.index + 1;
  }
  return open.length > 0 ? text.length : signs.lastIndex;
}

/** The heredoc that opens at `anchor`. Its text starts on the next line, or after any earlier heredoc. */
function heredocAt(text: string, anchor: Range, taken: number): Literal | undefined {
  const start = Math.max(text.indexOf('\n', anchor.end) + 1, taken);
  const closing = new RegExp(`^[ \\t]*${/\w+/.exec(text.slice(anchor.start, anchor.end))?.[0] ?? ''}\\b`, 'gm');
  closing.lastIndex = start;
  const found = start > 0 ? closing.exec(text) : null;
  return found ? { start, end: closing.lastIndex, body: { start, end: found.index }, anchor } : undefined;
}

function stringAt(text: string, start: number, end: number, dialect: Dialect): Literal {
  const quote = text.charAt(start);
  const isTriple = end - start >= 3 && quote !== '`' && text[start + 1] === quote && text[start + 2] === quote;
  const opening = isTriple || quote === '%' ? 3 : 1;
  const closing = quote === '%' ? 1 : Number(text.endsWith(text.slice(start, start + opening), end)) * opening;
  const runs = quote === '%' ? text[start + 1] === 'x' : quote === '`' && (dialect === 'ruby' || dialect === 'php');
  const body = { start: start + opening, end: Math.max(start + opening, end - closing) };
  return { start, end, anchor: { start, end }, runs, body };
}

const [SPACE, QUOTE] = [0x20, 0x22];

// Reuse one buffer for all files, to avoid full garbage collections.
let scratch = new ArrayBuffer(0);

/** A copy of a text whose characters can be overwritten. One byte for each is faster, where that is enough. */
function editable(text: string): { characters: Uint8Array | Uint16Array; toText: () => string } {
  const isWide = /[^\0-\xff]/.test(text);
  const size = isWide ? text.length * 2 : text.length;
  const encoding = isWide ? 'utf16le' : 'latin1';
  if (scratch.byteLength < size) scratch = new ArrayBuffer(size * 2);
  const bytes = Buffer.from(scratch, 0, size);
  bytes.write(text, encoding);
  const characters = isWide ? new Uint16Array(scratch, 0, text.length) : new Uint8Array(scratch, 0, size);
  return { characters, toText: () => bytes.toString(encoding) };
}

/** Separates a program's strings and comments from its code. */
export function lex(text: string, dialect: Dialect): Lexed {
  const syntax = SYNTAX[dialect];
  const opens = patternOf(`["'\`${syntax.opens}]`, 'g');
  const [comments, strings] = [patternOf(syntax.comments, 'y'), patternOf(syntax.strings, 'y')];
  const literals: Literal[] = [];
  const heredocs: Literal[] = [];
  const { characters, toText } = editable(text);
  // For a few characters, a loop is faster than `fill`.
  const mask = (code: number, from: number, to: number): void => {
    for (let at = from; at < to; at += 1) characters[at] = code;
  };
  // `test` is used throughout, since `exec` would make an array for every token.
  for (let done = 0; ;) {
    opens.lastIndex = done;
    const start = opens.test(text) ? opens.lastIndex - 1 : text.length;
    const waiting = heredocs[0];
    if (waiting && start >= waiting.start) {
      mask(SPACE, Math.max(waiting.start, done), (done = Math.max(waiting.end, done)));
      heredocs.shift();
      continue;
    }
    if (start === text.length) break;
    comments.lastIndex = strings.lastIndex = start;
    if (comments.test(text)) {
      mask(SPACE, start, (done = comments.lastIndex));
      continue;
    }
    done = start + 1;
    if (!strings.test(text)) continue;
    done = dialect === 'javascript' && text[start] === '`' ? templateEnd(text, start) : strings.lastIndex;
    mask(QUOTE, start, done);
    const isHeredoc = text[start] === '<';
    const literal = isHeredoc
      ? heredocAt(text, { start, end: done }, heredocs.at(-1)?.end ?? 0)
      : stringAt(text, start, done, dialect);
    if (literal) literals.push(literal);
    if (literal && isHeredoc) heredocs.push(literal);
  }
  return { literals, masked: toText() };
}
