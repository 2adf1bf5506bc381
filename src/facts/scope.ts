import { remember } from '../support/memo.js';
import type { Scope } from './context.js';
import { select, type Value } from './values.js';

export type { Scope };

/** A part of a pack as a function. Each part is compiled once, when it is first needed. */
export type Compiled<T = Value> = (scope: Scope) => T;

/** Puts off compiling until the first call, since a run reaches only some branches. */
export function onFirstUse<T>(compile: () => Compiled<T>): Compiled<T> {
  let compiled: Compiled<T> | undefined;
  return (scope) => (compiled ??= compile())(scope);
}

export const DEFAULT_ITEM_NAME = 'item';
const REFERENCE = /^\$([A-Za-z][\w-]*(?:\.[\w-]+)*)$/;
const compiledPaths = new Map<string, Compiled>();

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

/** Compiles a path such as `fact.field`. */
export function compilePath(path: string): Compiled {
  return remember(compiledPaths, path, (): Compiled => {
    const [name = '', first, ...rest] = path.split('.');
    if (first === undefined) return (scope) => scope.lookUp(name);
    if (rest.length === 0) return (scope) => select(scope.lookUp(name), first);
    return (scope) => rest.reduce(select, select(scope.lookUp(name), first));
  });
}

export const resolve = (path: string, scope: Scope): Value => compilePath(path)(scope);
