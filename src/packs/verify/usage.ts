import { asCondition } from '../../facts/infix.js';
import { referenceIn } from '../../facts/scope.js';
import { placeholdersIn } from '../../facts/template.js';
import { isRow, listOf, textOf, type Value } from '../../facts/values.js';
import type { PackContent } from '../schema.js';

/** Every dotted path that a pack reads, such as `tier.iterations`, split at the dots. */
export function pathsRead(pack: PackContent): string[][] {
  const paths: string[] = [];
  const visit = (value: unknown, key: string): void => {
    if (typeof value === 'string') {
      paths.push(...placeholdersIn(value), referenceIn(value) ?? (key === 'fact' ? value : ''));
      visit(asCondition(value), '');
    } else if (typeof value === 'object' && value !== null)
      for (const [name, inner] of Object.entries(value)) visit(inner, name);
  };
  visit(pack, '');
  return [...new Set(paths)].filter((path) => path !== '').map((path) => path.split('.'));
}

export interface Compared {
  field: string;
  value: string;
  /** Where, such as `facts.openItems`. */
  owner: string;
}

/** Each text that a condition or a `having` compares a field with. */
export function literalsCompared(pack: PackContent): Compared[] {
  const found: Compared[] = [];
  const visit = (node: Value | undefined, path: string[]): void => {
    const note = (reference: string, values: Value = null): void => {
      for (const value of listOf(values).filter((each) => typeof each === 'string'))
        found.push({ field: reference.split('.').at(-1) ?? '', value, owner: path.slice(0, 2).join('.') });
    };
    if (typeof node === 'string') visit(asCondition(node), path);
    if (typeof node !== 'object' || node === null) return;
    if (isRow(node) && node.fact) note(textOf(node.fact), node.value);
    if (isRow(node) && isRow(node.having)) for (const entry of Object.entries(node.having)) note(...entry);
    for (const [key, inner] of Object.entries(node)) visit(inner, [...path, key]);
  };
  visit({ ...pack, tables: null, places: null }, []);
  return found;
}
