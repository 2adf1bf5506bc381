const DIGIT = /\d/;
const padDigits = (text: string): string => text.replace(/\d+/g, (digits) => digits.padStart(16, '0'));

/** Orders `run-2` before `run-10`, the same in every locale. */
export function naturalOrder(a: string, b: string): number {
  const [left, right] = DIGIT.test(a) && DIGIT.test(b) ? [padDigits(a), padDigits(b)] : [a, b];
  return left < right ? -1 : Number(left > right);
}

/** The same order for a long list, with each key worked out once. */
export const inNaturalOrder = (texts: readonly string[]): string[] =>
  texts
    .map((text) => ({ text, key: padDigits(text) }))
    .sort((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key)))
    .map(({ text }) => text);

/** Binary search for the first index at which `holds` is true. It must be true for all later items too. */
export function firstWhere<T>(items: readonly T[], holds: (item: T) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(items[middle] as T)) high = middle;
    else low = middle + 1;
  }
  return low;
}
