// Work gets the first tier whose limits it fits, so limits must increase in tier order.
import { equal } from '../../../facts/operators.js';
import { isRow, keysOf, listOf, select, textOf, type Row, type Value } from '../../../facts/values.js';
import type { Objection } from './objection.js';

const ORDER = 'Tiers rank from the lightest to the heaviest as they are written; `tiers=` sets a new order.';

interface Limits {
  path: string;
  byTier: Value;
}

const limitOf = ({ byTier }: Limits, tier: string): Value =>
  select(byTier, keysOf(byTier).find((key) => equal(key, tier)) ?? tier);

/** A limit is a number, or a list of the values allowed. */
const holdsLess = (limit: Value, other: Value): boolean =>
  typeof limit === 'number' && typeof other === 'number'
    ? limit < other
    : listOf(other).some((value) => !listOf(limit).some((each) => equal(each, value)));

function outOfOrder(limits: Limits, tiers: readonly string[]): Objection[] {
  return tiers.slice(1).flatMap((tier, at) => {
    const lighter = tiers[at] ?? '';
    const [limit, before] = [limitOf(limits, tier), limitOf(limits, lighter)];
    if (limit === null || (before !== null && !holdsLess(limit, before))) return [];
    return {
      at: [`${limits.path}.${tier}`, `${limits.path}.${lighter}`, `tiers.${lighter}`, `tiers.${tier}`],
      message:
        before === null
          ? `${limits.path} has a limit for "${tier}" and none for the lighter "${lighter}", which therefore accepts any amount`
          : `In ${limits.path}, "${tier}" (${textOf(limit)}) holds less than the lighter "${lighter}" (${textOf(before)})`,
      help: `${before === null ? `Give "${lighter}" a limit.` : 'Make the limits rise.'} ${ORDER}`,
    };
  });
}

export function tierObjections({ tiers: table = null, sizing = null, criteriaPerTier = null }: Row): Objection[] {
  const tiers = keysOf(table);
  const limitsUnder = (key: string): Limits[] =>
    keysOf(sizing)
      .map((measure) => ({ path: `sizing.${measure}.${key}`, byTier: select(select(sizing, measure), key) }))
      .filter(({ byTier }) => isRow(byTier));
  const amounts = limitsUnder('upTo');
  const all = [...amounts, ...limitsUnder('allows')];
  const misordered = [...all, { path: 'criteriaPerTier', byTier: criteriaPerTier }].flatMap((limits) =>
    outOfOrder(limits, tiers),
  );
  const unreached = (all.length === 0 ? [] : tiers.slice(1)).flatMap((tier, at): Objection[] => {
    const lighter = tiers[at] ?? '';
    if (all.some((limits) => limitOf(limits, lighter) !== null)) return [];
    return [
      {
        at: [`tiers.${tier}`, `tiers.${lighter}`, 'sizing'],
        message: `No work is measured as "${tier}", because "${lighter}" before it has no limit in sizing`,
        help: `Give it one, as in \`${amounts[0]?.path ?? 'sizing.files.upTo'}.${lighter}\`. ${ORDER}`,
      },
    ];
  });
  const heaviest = tiers.at(-1) ?? '';
  const capped = amounts
    .filter((limits) => tiers.every((tier) => limitOf(limits, tier) !== null))
    .map(({ path }) => ({
      at: [`${path}.${heaviest}`, 'tiers'],
      message: `No tier holds work past ${path}.${heaviest}`,
      help: 'The last tier has no limit. Remove this limit.',
    }));
  return [...misordered, ...unreached, ...capped];
}
