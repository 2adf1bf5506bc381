import type { Scope } from './context.js';
import { select, type Value } from './values.js';

export type { Scope };

export const DEFAULT_ITEM_NAME = 'item';
const REFERENCE = /^\$([A-Za-z][\w-]*(?:\.[\w-]+)*)$/;
const splitPaths = new Map<string, string[]>();

class Binding implements Scope {
  readonly context: Scope['context'];

  constructor(
    private readonly outer: Scope,
    private readonly name: string,
    private readonly value: Value,
  ) {
    this.context = outer.context;
  }

  lookUp(wanted: string): Value {
    return wanted === this.name ? this.value : this.outer.lookUp(wanted);
  }
}

export const bind = (outer: Scope, name: string, value: Value): Scope => new Binding(outer, name, value);

/** The path in `$fact.field`, or undefined for any other value. */
export function referenceIn(value: Value | undefined): string | undefined {
  return typeof value === 'string' && value.startsWith('$') ? REFERENCE.exec(value)?.[1] : undefined;
}

export function resolve(path: string, scope: Scope): Value {
  let steps = splitPaths.get(path);
  if (!steps) splitPaths.set(path, (steps = path.split('.')));
  let value = scope.lookUp(steps[0] ?? path);
  for (let at = 1; at < steps.length; at += 1) value = select(value, steps[at] ?? '');
  return value;
}
