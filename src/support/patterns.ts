import { remember } from './memo.js';

const compiled = new Map<string, Map<string, RegExp>>();

const SPREAD = '(?x)\n';

/** Joins a multi-line pattern that has a `(?x)` line, dropping indents, line ends and ` # ` comments. */
export const joined = (source: string): string =>
  source.includes(SPREAD)
    ? source
        .replaceAll(SPREAD, '')
        .split('\n')
        .map((line) => line.replace(/(^|\s)# .*/, '').trim())
        .join('')
    : source;

/** A pack's pattern. It ignores letter case, and is in Unicode mode only if it needs to be, as that compiles slowly. */
export function patternOf(source: string, flags = 'i'): RegExp {
  const ready = compiled.get(flags)?.get(source);
  if (ready) return ready;
  const known = remember(compiled, flags, () => new Map<string, RegExp>());
  return remember(known, source, () => new RegExp(joined(source), /\\p\{/i.test(source) ? `${flags}u` : flags));
}

export const escapePattern = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

/** Like `matchAll`, which is slower since it copies the pattern. That has the `g` flag, and `use` must not run it. */
export function forEachMatch(text: string, pattern: RegExp, use: (found: RegExpExecArray) => unknown): void {
  pattern.lastIndex = 0;
  for (let found; (found = pattern.exec(text));) {
    if (found[0] === '') pattern.lastIndex += pattern.unicode && Number(text.codePointAt(found.index)) > 0xffff ? 2 : 1;
    use(found);
  }
}
