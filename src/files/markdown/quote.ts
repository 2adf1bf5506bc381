import { CONTROLS, hexOf } from '../controls.js';

const spellControls = (text: string): string =>
  text.replace(CONTROLS, (character) => (character === '\n' ? character : `U+${hexOf(character)}`));

const oneLine = (text: string): string => spellControls(text.replace(/\s+/g, ' ').trim());

// Skips escapes and code spans. The last group captures what would start a link, an image or a strike-through.
const LIVE_MARKUP = /\\.|(?<!`)(`+)(?!`).*?[^`]\1(?!`)|((?<=\])[([]|~(?=~)|(?<=\S)~(?!\w))/g;

/** A user's text on one line, where it cannot open a heading, a list, a fence, a comment, a tag, a link or an image. */
export const asInline = (text: string): string =>
  oneLine(text)
    .replace(/<(?=[!/a-z])/gi, '&lt;')
    .replace(LIVE_MARKUP, (found, _ticks, live?: string) => (live === undefined ? found : `\\${live}`))
    .replace(/^(?=[#>|+=~_*•–—-]|```|\[[^\]]*\]:)/, '\\')
    .replace(/^(\d+)([.)])(?= |$)/, '$1\\$2');

export const asCell = (text: string): string => asInline(text).replace(/(?<!\\)\|/g, '\\|');

const longestTicks = (text: string): number =>
  (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);

/** Any text as one code span. */
export function asCode(text: string): string {
  const line = oneLine(text);
  const longest = longestTicks(line);
  const ticks = '`'.repeat(longest + 1);
  return longest === 0 ? `${ticks}${line}${ticks}` : `${ticks} ${line} ${ticks}`;
}

/** Any text, whole, in a code fence that it cannot close. */
export function asFenced(text: string, info = ''): string {
  const fence = '`'.repeat(Math.max(3, longestTicks(text) + 1));
  const body = spellControls(text.replace(/\r\n?/g, '\n')).replace(/(?<!\n)$/, '\n');
  return `${fence}${oneLine(info).replaceAll('`', ' ')}\n${body}${fence}`;
}

export const bullets = (items: readonly string[]): string => items.map((item) => `- ${item}`).join('\n');
