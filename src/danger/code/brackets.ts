import { remember } from '../../support/memo.js';
import type { Range } from '../source.js';

// Limits every search, so that long minified lines stay fast.
export const REACH = 4000;

const opens = (character = ''): boolean => character === '(' || character === '[' || character === '{';
const closes = (character = ''): boolean => character === ')' || character === ']' || character === '}';

/** Just past the bracket that closes the one at `open`; undefined if none does within `reach`. */
export function pastClosing(masked: string, open: number, reach = REACH): number | undefined {
  let depth = 0;
  for (let at = open; at < Math.min(masked.length, open + reach); at += 1) {
    depth += Number(opens(masked[at])) - Number(closes(masked[at]));
    if (depth === 0) return at + 1;
  }
  return undefined;
}

/** The bracket that is still open at an offset; undefined if its statement begins first. */
export function enclosing(masked: string, offset: number): number | undefined {
  let depth = 0;
  for (let at = offset - 1; at >= Math.max(0, offset - REACH); at -= 1) {
    if (depth === 0 && masked[at] === ';') return undefined;
    depth += Number(closes(masked[at])) - Number(opens(masked[at]));
    if (depth < 0) return at;
  }
  return undefined;
}

/** The arguments of the call whose bracket opens at `open`. */
export function argumentsAt(masked: string, open: number): Range[] {
  const ranges: Range[] = [];
  let start = open + 1;
  for (let at = start; at < masked.length; at += 1) {
    if (opens(masked[at])) at = (pastClosing(masked, at, Infinity) ?? masked.length) - 1;
    else if (masked[at] === ',' || closes(masked[at])) {
      ranges.push({ start, end: at });
      if (masked[at] !== ',') break;
      start = at + 1;
    }
  }
  return ranges;
}

const backwards = new Map<string, RegExp>();

/** What a pattern that ends in `$` finds just before an offset, and its groups. It is matched from the right. */
export function before(masked: string, offset: number, { source, flags }: RegExp, reach = 120): string[] | undefined {
  const pattern = remember(backwards, source, () => new RegExp(`(?<=(${source}))`, `${flags}y`));
  const lead = masked.slice(Math.max(0, offset - reach), offset);
  return after(lead, lead.length, pattern)?.slice(1);
}

/** What a sticky pattern finds at an offset. */
export function after(masked: string, offset: number, pattern: RegExp): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(masked);
}
