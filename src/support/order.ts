const keyOf = (text: string): string => text.replace(/\d+/g, (digits) => digits.padStart(16, '0'));
const compare = (a: string, b: string): number => (a < b ? -1 : Number(a > b));

/** Orders `run-2` before `run-10`, the same in every locale. */
export const naturalOrder = (a: string, b: string): number =>
  /\d/.test(a) && /\d/.test(b) ? compare(keyOf(a), keyOf(b)) : compare(a, b);

/** The same order for a long list, with each key worked out once. */
export const inNaturalOrder = (texts: readonly string[]): string[] =>
  texts
    .map((text) => ({ text, key: keyOf(text) }))
    .sort((a, b) => compare(a.key, b.key))
    .map(({ text }) => text);

/** Binary search for the first index at which `holds` is true. It must be true for all later items too. */
export function firstWhere<T>(items: readonly T[], holds: (item: T) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(items[middle] as T)) high = middle;
    else low = middle + 1;
  }
  return low;
}
