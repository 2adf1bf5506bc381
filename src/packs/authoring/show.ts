import { isRow, type Row, type Value } from '../../facts/values.js';
import { UsageError, type Place } from '../../support/errors.js';
import { suggest } from '../../support/suggest.js';
import { contentOf, placeOf, type Pack } from '../pack.js';

export interface Part {
  path: string[];
  content: Value;
  /** The place of each entry, and of whatever within it comes from another file. */
  sources: (Place & { path: string[] })[];
}

/** The steps of a dotted path, whose keys may hold dots themselves. */
function stepsTo(value: Value, dotted: string): string[] {
  if (dotted === '') return [];
  const keys = isRow(value) ? Object.keys(value) : [];
  const key = keys.filter((each) => `${dotted}.`.startsWith(`${each}.`)).sort((a, b) => b.length - a.length)[0];
  const [typed = ''] = dotted.split('.');
  if (key === undefined) throw new UsageError(`The pack has no "${typed}" there`, suggest(typed, keys));
  return [key, ...stepsTo((value as Row)[key] ?? null, dotted.slice(key.length + 1))];
}

/** A resolved pack, or the part of it at a path such as `tables.limits`. */
export function partOf(pack: Pack, dotted = ''): Part {
  const whole = contentOf(pack) as Row;
  const path = stepsTo(whole, dotted);
  const content = path.reduce<Value>((value, key) => (value as Row)[key] ?? null, whole);
  const sources: Part['sources'] = [];
  const visit = (value: Value, at: string[], outer: string | undefined): void => {
    const place = placeOf(pack.places, at);
    const isSection = at.length < 2 && isRow(value);
    if (!isSection && place.file !== outer) sources.push({ path: at, ...place });
    if (typeof value !== 'object' || value === null) return;
    for (const [key, inner] of Object.entries(value)) visit(inner, [...at, key], isSection ? undefined : place.file);
  };
  visit(content, path, undefined);
  return { path, content, sources };
}
