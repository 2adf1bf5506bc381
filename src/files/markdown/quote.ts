/** A user's text on one line, where it cannot open a heading, a list, a fence, a comment or a tag. */
export const asInline = (text: string): string =>
  text
    .replace(/\s+/g, ' ')
    .trim()
    // eslint-disable-next-line no-control-regex -- control characters are what it looks for
    .replace(/[\x00-\x1f\x7f-\x9f]/g, (character) => `U+${character.charCodeAt(0).toString(16).padStart(4, '0')}`)
    .replace(/<(?=[!/a-z])/gi, '&lt;')
    .replace(/^(?=[#>|+=~_*•–—-]|```)/, '\\')
    .replace(/^(\d+)([.)])(?= |$)/, '$1\\$2');

export const asCell = (text: string): string => asInline(text).replace(/(?<!\\)\|/g, '\\|');

const longestTicks = (text: string): number =>
  (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);

/** Any text as one code span. */
export function asCode(text: string): string {
  const line = text.replace(/\s+/g, ' ').trim();
  const longest = longestTicks(line);
  const ticks = '`'.repeat(longest + 1);
  return longest === 0 ? `${ticks}${line}${ticks}` : `${ticks} ${line} ${ticks}`;
}

/** Any text, whole, in a code fence that it cannot close. */
export function asFenced(text: string, info = ''): string {
  const fence = '`'.repeat(Math.max(3, longestTicks(text) + 1));
  return `${fence}${info.replace(/[`\r\n]/g, ' ')}\n${text
    .replace(/\r\n?/g, '\n')
    .replaceAll('\0', 'U+0000')
    .replace(/(?<!\n)$/, '\n')}${fence}`;
}

export const bullets = (items: readonly string[]): string => items.map((item) => `- ${item}`).join('\n');
