import { memoByValue } from '../support/memo.js';
import { longForm } from './infix.js';
import { OPERATORS } from './operators.js';
import { compilePath, referenceIn, type Compiled, type Scope } from './scope.js';
import { isPresent, isRow, listOf, textOf, type Row, type Value } from './values.js';

/** A json-rules-engine condition. */
export type Condition = { all: Condition[] } | { any: Condition[] } | { not: Condition } | Comparison;
export interface Comparison {
  fact: string;
  operator: string;
  value: Value;
}

/** The operator behind a bare `$fact`. */
export const PRESENT = 'present';

const parsed = new Map<string, Value>();

/** Takes in infix conditions that were parsed when a pack was compiled, since parsing them is slow. */
export function addParsedConditions(conditions: Row): void {
  for (const text in conditions) parsed.set(text, conditions[text] ?? null);
}

/** Spells out the shorthands: infix is parsed, a list is `all`, `$fact` asks for presence, and `value: $fact` is `{ fact }`. */
export function expand(written: Value): Condition {
  if (Array.isArray(written)) return { all: written.map(expand) };
  if (!isRow(written)) {
    const fact = referenceIn(written);
    if (fact !== undefined) return { fact, operator: PRESENT, value: null };
    return expand(parsed.get(textOf(written)) ?? longForm(textOf(written)));
  }
  if (written.all) return { all: listOf(written.all).map(expand) };
  if (written.any) return { any: listOf(written.any).map(expand) };
  if (written.not) return { not: expand(written.not) };
  const { fact = null, operator = null, value = null } = written;
  const reference = referenceIn(value);
  return { fact: textOf(fact), operator: textOf(operator), value: reference ? { fact: reference } : value };
}

function testAgainst(operator: string, value: Value): (fact: Value) => boolean {
  if (operator === PRESENT) return isPresent;
  const known = OPERATORS[operator];
  if (!known) throw new Error(`There is no operator "${operator}"`);
  return known.against(value);
}

export const compare = (operator: string, fact: Value, value: Value): boolean => testAgainst(operator, value)(fact);

function compileComparison({ fact, operator, value }: Comparison): Compiled<boolean> {
  const left = compilePath(fact);
  if (isRow(value)) {
    const right = compilePath(textOf(value.fact ?? null));
    return (scope) => compare(operator, left(scope), right(scope));
  }
  let test: ((fact: Value) => boolean) | undefined;
  return (scope) => {
    const seen = left(scope);
    return (test ??= testAgainst(operator, value))(seen);
  };
}

function compileExpanded(condition: Condition): Compiled<boolean> {
  if ('fact' in condition) return compileComparison(condition);
  if ('not' in condition) {
    const inner = compileExpanded(condition.not);
    return (scope) => !inner(scope);
  }
  // The first part that gives this result decides the group.
  const decisive = 'any' in condition;
  const parts = ('any' in condition ? condition.any : condition.all).map(compileExpanded);
  return (scope) => {
    for (let at = 0; at < parts.length; at += 1) if (parts[at]?.(scope) === decisive) return decisive;
    return !decisive;
  };
}

/**
 * Compiles a condition inside a fact, where it may run for every file of a change. json-rules-engine, which
 * evaluates rules, is too slow for that. A property test checks that the two agree.
 */
export const compileCondition = (written: Value): Compiled<boolean> => compileExpanded(expand(written));

const compiled = memoByValue(compileCondition);

export const holds = (written: Value, scope: Scope): boolean => compiled(written)(scope);
