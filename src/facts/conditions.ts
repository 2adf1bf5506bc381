import { remember } from '../support/memo.js';
import { longForm } from './infix.js';
import { OPERATORS } from './operators.js';
import { referenceIn, resolve, type Scope } from './scope.js';
import { isPresent, isRow, listOf, textOf, type Value } from './values.js';

/** A json-rules-engine condition. */
export type Condition = { all: Condition[] } | { any: Condition[] } | { not: Condition } | Comparison;
export interface Comparison {
  fact: string;
  operator: string;
  value: Value;
}

/** The operator behind a bare `$fact`. */
export const PRESENT = 'present';

const expanded = new WeakMap<object, Condition>();
const parsed = new Map<string, Condition>();

/** Spells out the shorthands: infix is parsed, a list is `all`, `$fact` asks for presence, and `value: $fact` is `{ fact }`. */
export function expand(written: Value): Condition {
  if (typeof written !== 'object' || written === null) {
    return remember(parsed, textOf(written), () => {
      const fact = referenceIn(written);
      return fact === undefined ? expand(longForm(textOf(written))) : { fact, operator: PRESENT, value: null };
    });
  }
  return remember(expanded, written, (): Condition => {
    if (Array.isArray(written)) return { all: written.map(expand) };
    if (written.all) return { all: listOf(written.all).map(expand) };
    if (written.any) return { any: listOf(written.any).map(expand) };
    if (written.not) return { not: expand(written.not) };
    const { fact = null, operator = null, value = null } = written;
    const reference = referenceIn(value);
    return { fact: textOf(fact), operator: textOf(operator), value: reference ? { fact: reference } : value };
  });
}

export function compare(operator: string, fact: Value, value: Value): boolean {
  if (operator === PRESENT) return isPresent(fact);
  const known = OPERATORS[operator];
  if (!known) throw new Error(`There is no operator "${operator}"`);
  return known.test(fact, value);
}

function test(condition: Condition, scope: Scope): boolean {
  if ('all' in condition) return condition.all.every((part) => test(part, scope));
  if ('any' in condition) return condition.any.some((part) => test(part, scope));
  if ('not' in condition) return !test(condition.not, scope);
  const { fact, operator, value } = condition;
  return compare(operator, resolve(fact, scope), isRow(value) ? resolve(textOf(value.fact ?? null), scope) : value);
}

/**
 * Tests a condition inside a fact, where it may run for every file of a change. json-rules-engine, which
 * evaluates rules, is too slow for that. A property test checks that the two agree.
 */
export function holds(written: Value, scope: Scope): boolean {
  return test(expand(written), scope);
}
