import { remember } from '../support/memo.js';
import type { Scope } from './context.js';
import { select, type Value } from './values.js';

export type { Scope };

export const DEFAULT_ITEM_NAME = 'item';
const REFERENCE = /^\$([A-Za-z][\w-]*(?:\.[\w-]+)*)$/;
const splitPaths = new Map<string, string[]>();

export function bind(outer: Scope, name: string, value: Value): Scope {
  return { context: outer.context, lookUp: (wanted) => (wanted === name ? value : outer.lookUp(wanted)) };
}

/** The path in `$fact.field`, or undefined for any other value. */
export function referenceIn(value: Value | undefined): string | undefined {
  return typeof value === 'string' && value.startsWith('$') ? REFERENCE.exec(value)?.[1] : undefined;
}

export function resolve(path: string, scope: Scope): Value {
  const steps = remember(splitPaths, path, () => path.split('.'));
  let value = scope.lookUp(steps[0] ?? path);
  for (let at = 1; at < steps.length; at += 1) value = select(value, steps[at] ?? '');
  return value;
}
