import { wording } from './words.js';

// The comparison takes quadratic time, so only the start of each text is compared.
const COMPARED_LENGTH = 600;

function longestCommonRun(a: string, b: string): { inA: number; inB: number; length: number } {
  const best = { inA: 0, inB: 0, length: 0 };
  const runs = new Uint16Array(b.length + 1);
  for (let i = 0; i < a.length; i += 1) {
    let diagonal = 0;
    for (let j = 0; j < b.length; j += 1) {
      const length = a[i] === b[j] ? diagonal + 1 : 0;
      diagonal = runs[j] ?? 0;
      runs[j] = length;
      if (length > best.length) Object.assign(best, { inA: i - length + 1, inB: j - length + 1, length });
    }
  }
  return best;
}

function charactersInCommon(a: string, b: string): number {
  const { inA, inB, length } = longestCommonRun(a, b);
  if (length === 0) return 0;
  const before = charactersInCommon(a.slice(0, inA), b.slice(0, inB));
  return before + length + charactersInCommon(a.slice(inA + length), b.slice(inB + length));
}

/** The Ratcliff/Obershelp ratio, from 0 to 1, as in Python's difflib. Empty text scores 0. */
export function similarity(first: string, second: string): number {
  const [a = '', b = ''] = [first, second].map((text) => wording(text).slice(0, COMPARED_LENGTH));
  return a === '' || b === '' ? 0 : (2 * charactersInCommon(a, b)) / (a.length + b.length);
}
