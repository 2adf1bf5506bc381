const padDigits = (text: string): string => text.replace(/\d+/g, (digits) => digits.padStart(16, '0'));

/** Orders `run-2` before `run-10`, the same in every locale. */
export function naturalOrder(a: string, b: string): number {
  const [left, right] = [padDigits(a), padDigits(b)];
  return left < right ? -1 : Number(left > right);
}
