import type { Dialect } from '../operations.js';
import type { Range } from '../source.js';

export interface Literal extends Range {
  /** Its text, without the quotes. */
  body: Range;
  /** Where it stands in the code. That is not where the text of a heredoc is. */
  anchor: Range;
  /** In backticks that run a command. */
  runs?: boolean;
}

export interface Lexed {
  literals: Literal[];
  /** The code at its own offsets, with spaces for comments and quotation marks for strings. */
  masked: string;
}

const quoted = (quote: string, stop = ''): string =>
  `${quote}[^${quote}\\\\${stop}]*(?:\\\\[^][^${quote}\\\\${stop}]*)*${quote}?`;
const SLASH_COMMENTS = String.raw`\/\/.*|\/\*[^]*?(?:\*\/|$)`;
const ONE_LINE = `${quoted('"', '\\n')}|${quoted("'", '\\n')}`;
const MANY_LINES = `${quoted('"')}|${quoted("'")}|${quoted('`')}`;
const TRIPLE = `"""[^]*?(?:"""|$)|'''[^]*?(?:'''|$)`;
const REGEX_LITERAL = String.raw`\/(?<=(?:[=(,:;!&|?{[~]|=>|\breturn|\bwhen|\n)\s{0,40}\/)(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.){0,300}\]){1,600}\/`;

const SYNTAX: Record<Dialect, { comments: string; strings: string }> = {
  javascript: { comments: `${SLASH_COMMENTS}|${REGEX_LITERAL}|<!--[^]{0,5000}?-->`, strings: `${ONE_LINE}|\`` },
  python: { comments: '#.*', strings: `${TRIPLE}|${ONE_LINE}` },
  ruby: {
    comments: `#.*|(?<![^\\n])=begin[^]*?(?:\\n=end|$)|${REGEX_LITERAL}`,
    strings: `<<[~-]?["']?[A-Z_]+\\b["']?|%[qQx]\\([^)]*\\)|%[qQx]\\{[^}]*\\}|${TRIPLE}|${MANY_LINES}`,
  },
  go: { comments: SLASH_COMMENTS, strings: `${ONE_LINE}|\`[^\`]*\`?` },
  php: { comments: `${SLASH_COMMENTS}|#(?!\\[).*`, strings: `<<<\\s*["']?\\w+["']?|${MANY_LINES}` },
  java: { comments: SLASH_COMMENTS, strings: `${TRIPLE}|${ONE_LINE}` },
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

/** A heredoc that opens at `anchor`. Its text begins on the next line that no other heredoc has taken. */
function heredocAt(text: string, anchor: Range, taken: number): Literal | undefined {
  const start = Math.max(text.indexOf('\n', anchor.end) + 1, taken);
  const closing = new RegExp(`^[ \\t]*${/\w+/.exec(text.slice(anchor.start, anchor.end))?.[0] ?? ''}\\b`, 'gm');
  closing.lastIndex = start;
  const found = start > 0 ? closing.exec(text) : null;
  return found ? { start, end: closing.lastIndex, body: { start, end: found.index }, anchor } : undefined;
}

function stringAt(typed: string, range: Range, dialect: Dialect): Literal {
  const opening = /^(?:"""|'''|%\w.|.)/.exec(typed)?.[0].length ?? 1;
  const closing = typed.startsWith('%') ? 1 : Number(typed.endsWith(typed.slice(0, opening))) * opening;
  const runs = typed.startsWith('%x') || (typed.startsWith('`') && (dialect === 'ruby' || dialect === 'php'));
  return {
    ...range,
    anchor: range,
    runs,
    body: { start: range.start + opening, end: Math.max(range.start + opening, range.end - closing) },
  };
}

/** Tells the strings and comments of a program from its code. */
export function lex(text: string, dialect: Dialect): Lexed {
  const { comments, strings } = SYNTAX[dialect];
  const tokens = new RegExp(`(${comments})|${strings}`, 'g');
  const literals: Literal[] = [];
  const heredocs: Literal[] = [];
  const pieces: string[] = [];
  let copied = 0;
  const mask = (start: number, end: number, character: string): void => {
    pieces.push(text.slice(copied, start), character.repeat(end - start));
    copied = tokens.lastIndex = end;
  };
  for (;;) {
    const found = tokens.exec(text);
    const [waiting] = heredocs;
    if (waiting && (!found || found.index >= waiting.start)) {
      mask(Math.max(waiting.start, copied), Math.max(waiting.end, copied), ' ');
      heredocs.shift();
      continue;
    }
    if (!found) break;
    const { 0: typed, 1: comment, index: start } = found;
    const end = typed === '`' && dialect === 'javascript' ? templateEnd(text, start) : start + typed.length;
    mask(start, end, comment === undefined ? '"' : ' ');
    if (comment !== undefined) continue;
    const isHeredoc = typed.startsWith('<<');
    const literal = isHeredoc
      ? heredocAt(text, { start, end }, heredocs.at(-1)?.end ?? 0)
      : stringAt(text.slice(start, end), { start, end }, dialect);
    if (literal) literals.push(literal);
    if (literal && isHeredoc) heredocs.push(literal);
  }
  return { literals, masked: pieces.join('') + text.slice(copied) };
}
