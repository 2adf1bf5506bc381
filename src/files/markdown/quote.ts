/** A user's text on one line, where it cannot open a heading, a comment or a tag. */
export const asInline = (text: string): string =>
  text
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/<(?=[!/a-z])/gi, '&lt;');

/** Any text as one code span. */
export function asCode(text: string): string {
  const line = text.replace(/\s+/g, ' ').trim();
  const longest = (line.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  const ticks = '`'.repeat(longest + 1);
  return longest === 0 ? `${ticks}${line}${ticks}` : `${ticks} ${line} ${ticks}`;
}
