const LONGEST = 48;

/** A name for a folder, in any alphabet: lower-case words with hyphens. It can never lead out of its parent. */
export function slugOf(text: string, mostWords = Infinity): string {
  const words =
    text
      .normalize()
      .toLowerCase()
      .match(/[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu) ?? [];
  return Array.from(words.slice(0, mostWords).join('-')).slice(0, LONGEST).join('').replace(/-$/, '');
}
