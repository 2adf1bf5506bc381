import path from 'node:path';
import { remember } from '../support/memo.js';

const SPANS = ['*', '**'];
// A token placed before `**/`, which may also match no folder.
const MAYBE_NO_FOLDER = '';

function tokensOf(claim: string): string[] {
  const plain = path.posix.normalize(claim.trim().replaceAll('\\', '/')).toLowerCase();
  const tokens =
    plain
      .replace(/^\.\/?$/, '**')
      .replace(/\/$/, '/**')
      .match(/\*\*+\/?|[^]/gu) ?? [];
  return tokens.flatMap((token) => (token.endsWith('*/') ? [MAYBE_NO_FOLDER, '**', '/'] : token.slice(0, 2)));
}

/** Whether some path is claimed by both: each a path, a `folder/` or a glob with `*`, `?` and `**`. */
export function claimsOverlap(one: string, other: string): boolean {
  const [a, b] = [tokensOf(one), tokensOf(other)];
  const takes = (token: string, given: string): boolean =>
    token === '**' || token === given || (['*', '?'].includes(token) && given !== '/');
  const skips = (tokens: string[], at: number): number[] =>
    tokens[at] === MAYBE_NO_FOLDER ? [at + 1, at + 3] : SPANS.includes(tokens[at] ?? '') ? [at + 1] : [];
  const known = new Map<string, boolean>();
  const meet = (i: number, j: number): boolean =>
    remember(known, `${i} ${j}`, () => {
      const [x, y] = [a[i], b[j]];
      if (skips(a, i).some((next) => meet(next, j)) || skips(b, j).some((next) => meet(i, next))) return true;
      if (x === MAYBE_NO_FOLDER || y === MAYBE_NO_FOLDER) return false;
      if (x === undefined || y === undefined) return x === y;
      const [nextI, nextJ] = [i + Number(!SPANS.includes(x)), j + Number(!SPANS.includes(y))];
      return nextI + nextJ > i + j && (takes(x, y) || takes(y, x)) && meet(nextI, nextJ);
    });
  return meet(0, 0);
}
