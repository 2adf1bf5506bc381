import { patternOf } from '../../support/patterns.js';

export function firstMatch(text: string, sources: readonly string[], flags?: string): RegExpExecArray | null {
  for (const source of sources) {
    const found = patternOf(source, flags).exec(text);
    if (found) return found;
  }
  return null;
}

/** The first group that took part, or else the whole match. Digits alone are a number. */
export function captured(found: RegExpMatchArray): string | number {
  const groups: (string | undefined)[] = found.slice(1);
  return numberOrText(groups.find((group) => group !== undefined) ?? found[0]);
}

export const numberOrText = (text: string): string | number => (/^\d{1,15}$/.test(text) ? Number(text) : text);

export function groupNames(source: string): string[] {
  return [...source.matchAll(/\(\?<(\w+)>/g)].map(([, name]) => name ?? '');
}
