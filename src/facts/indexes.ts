// A rule that looks through one long list for each item of another would take quadratic time, so long lists are indexed.
// Values in a list are immutable, so an index never goes stale.
import { remember } from '../support/memo.js';
import { firstWhere } from '../support/order.js';
import { identityOf, isRow, LONG_LIST, numberOf, select, type Row, type Value } from './values.js';

const identities = new WeakMap<Value[], Set<string | null>>();

export function isAmong(item: Value, items: Value[]): boolean {
  const wanted = identityOf(item);
  if (items.length < LONG_LIST) return items.some((other) => other === item || identityOf(other) === wanted);
  return remember(identities, items, () => new Set(items.map(identityOf))).has(wanted);
}

const groupings = new WeakMap<Value[], Map<string, Map<string, Value[]>>>();

/** The items whose fields equal some values. */
export function itemsHaving(items: Value[], fields: readonly string[], values: readonly Value[]): Value[] {
  const wanted = values.map(identityOf);
  const identitiesOf = (item: Value) => fields.map((field) => identityOf(select(item, field)));
  if (items.length < LONG_LIST)
    return items.filter((item) => identitiesOf(item).every((each, at) => each === wanted[at]));
  const byFields = remember(groupings, items, () => new Map<string, Map<string, Value[]>>());
  const groups = remember(byFields, fields.join(), () => {
    const made = new Map<string, Value[]>();
    for (const item of items) remember(made, JSON.stringify(identitiesOf(item)), () => []).push(item);
    return made;
  });
  return groups.get(JSON.stringify(wanted)) ?? [];
}

interface Reach {
  line: number;
  /** The last line of this region or of any that begins before it. */
  endLine: number;
}

function reachesByFile(regions: readonly Row[]): Map<Value | undefined, Reach[]> {
  const byFile = new Map<Value | undefined, Reach[]>();
  for (const { file, line = null, endLine } of regions)
    if (line !== null)
      remember(byFile, file, () => []).push({ line: numberOf(line), endLine: numberOf(endLine ?? line) });
  for (const reaches of byFile.values()) {
    let furthest = 0;
    for (const reach of reaches.sort((a, b) => a.line - b.line))
      reach.endLine = furthest = Math.max(furthest, reach.endLine);
  }
  return byFile;
}

const reaches = new WeakMap<Row[], Map<Value | undefined, Reach[]>>();

export function liesWithin(place: Value, regions: Row[]): boolean {
  const inFile = isRow(place) ? remember(reaches, regions, () => reachesByFile(regions)).get(place.file) : undefined;
  if (!inFile) return false;
  const line = numberOf(select(place, 'line'));
  return (inFile[firstWhere(inFile, (reach) => reach.line > line) - 1]?.endLine ?? 0) >= line;
}
