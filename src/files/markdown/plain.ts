import { straighten } from '../typography.js';

export const BLOCK_MARKS = /^[\s>]*(?:#{1,6}\s+|(?:[-*+]|\d+[.)])\s+)?/;
export const CODE_SPAN = /(?<!`)(`+)(?!`)(.*?[^`])\1(?!`)/g;
// A private-use character that replaces code spans while emphasis is removed.
const SPAN_MARK = '\ue000';

/** Converts informal bullets, list numbers and headings to standard Markdown. */
export function normaliseMarkers(line: string): string {
  if (line === '') return line;
  return straighten(line.replace(/^\t+/, (tabs) => '    '.repeat(tabs.length)))
    .replace(/^(\s*)(?:[•◦▪▫‣⁃●○■□·]\s*|[–—−]\s+)/, '$1- ')
    .replace(/^(\s*)\((\d+)\)\s/, '$1$2) ')
    .replace(/^(\s*)(\*\*|__)(#{1,6})\s*(.*)\2\s*$/, '$1$3 $4')
    .replace(/^(\s*#{2,6})(?=[^#\s])/, '$1 ');
}

function dropEmphasis(text: string): string {
  return text
    .replace(/<\/?(?:b|i|u|em|strong|code|br)\s*\/?>/gi, (tag) => (/br/i.test(tag) ? ' ' : ''))
    .replace(/(?<![/\\*])(\*{1,3})(?=[^\s*])([^*]{0,500}?[^\s*/\\])\1/g, '$2')
    .replace(/(?<![\w/\\])(_{1,3})(?=[^\s_])(.{0,500}?[^\s_])\1(?!\w|[./]\w)/g, '$2')
    .replace(/(?<![/\\])\*\*(?!\/)/g, '')
    .replace(/\\([[\]_*#.()>|+=~-])/g, '$1')
    .replaceAll('&lt;', '<');
}

/** Inline Markdown as it reads: no emphasis, escapes or backticks. */
export function plainInline(text: string): string {
  if (!/[*_`\\<&]/.test(text)) return text.trim();
  const spans: string[] = [];
  const masked = text.replace(CODE_SPAN, (_span, _ticks, code: string) => {
    spans.push(code.trim());
    return SPAN_MARK;
  });
  let next = 0;
  return dropEmphasis(masked)
    .replaceAll(SPAN_MARK, () => spans[next++] ?? '')
    .trim();
}

/** A line as it reads, without its heading, quote or list marker. */
export function plainLine(line: string): string {
  return line === '' || /^\s*([-*_=]\s*){3,}$/.test(line) ? '' : plainInline(line.replace(BLOCK_MARKS, ''));
}
