/** A user's text on one line, where it cannot open a heading, a comment or a tag. */
export const asInline = (text: string): string =>
  text
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/<(?=[!/a-z])/gi, '&lt;');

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
  return `${fence}${info.replace(/[`\r\n]/g, ' ')}\n${text.replace(/(?<!\n)$/, '\n')}${fence}`;
}
