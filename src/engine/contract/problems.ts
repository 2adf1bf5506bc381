// Error messages for contract violations, with their location in the pack.
import type { z } from 'zod/v3';
import { pathKey, type DataPath } from '../../files/yaml.js';
import { placeOf, type Pack, type Problem } from '../../packs/pack.js';

const MOST_MISMATCHES = 3;
const rootOf = (path: string): string => path.split('.')[0] ?? '';

export const defines = ({ facts, tables }: Pack, path: string): boolean =>
  Object.hasOwn(facts, rootOf(path)) || Object.hasOwn(tables, rootOf(path));

/** Where a fact or table is defined, or where it was removed. */
export function pathInPack(pack: Pack, path: string): DataPath {
  const isFact =
    Object.hasOwn(pack.facts, rootOf(path)) ||
    (!defines(pack, path) && pathKey(['facts', rootOf(path)]) in pack.places);
  return [isFact ? 'facts' : 'tables', ...path.split('.')];
}

export const absence = (pack: Pack, path: string): Problem => ({
  ...placeOf(pack.places, pathInPack(pack, rootOf(path))),
  message: `The commands of ${pack.protocol} need "${rootOf(path)}", which the pack lacks`,
  help: 'Keep it under this name.',
});

export const mismatches = (pack: Pack, path: string, { issues }: z.ZodError): Problem[] =>
  issues.slice(0, MOST_MISMATCHES).map((issue) => ({
    ...placeOf(pack.places, [...pathInPack(pack, path), ...issue.path]),
    message: `The commands of ${pack.protocol} cannot use "${[path, ...issue.path].join('.')}": ${issue.message.replace(/^Required$/, 'it is missing')}`,
  }));

export const unknownCheck = (pack: Pack, name: string, listedAt?: DataPath): Problem => ({
  ...placeOf(pack.places, listedAt && !(pathKey(['checks', name]) in pack.places) ? listedAt : ['checks', name]),
  message: `The commands of ${pack.protocol} run the check "${name}", which the pack lacks`,
  help: listedAt
    ? `Keep its name, or change the list ${listedAt
        .slice(1)
        .filter((step) => Number.isNaN(Number(step)))
        .join('.')}.`
    : 'Keep its name. A policy can switch it off.',
});
