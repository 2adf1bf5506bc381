// Lint checks that an engagement pack's tables are consistent with each other.
import path from 'node:path';
import { placeOf, sourceOf, type Pack } from '../../../packs/pack.js';
import { nameObjections } from './names.js';
import { tierObjections } from './tiers.js';

export function verifyTables(pack: Pack, complain: (path: string, message: string, help: string) => void): void {
  // Of two conflicting entries, report the one in the maintainer's own pack or policy, which they can change.
  const isOwn = (at: string): boolean => {
    const { file } = placeOf(pack.places, ['tables', ...at.split('.')]);
    return path.dirname(file) === sourceOf(pack) || pack.policies.some((policy) => policy.file === file);
  };
  for (const { at, message, help } of [...tierObjections(pack.tables), ...nameObjections(pack)])
    complain(at.find(isOwn) ?? at[0] ?? '', message, help);
}
