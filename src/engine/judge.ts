import type { Almanac, Engine, Rule, RuleResult, TopLevelCondition } from 'json-rules-engine';
import { compare, expand, PRESENT, type Condition } from '../facts/conditions.js';
import { OPERATORS } from '../facts/operators.js';
import { resolve, type Scope } from '../facts/scope.js';
import { settle } from '../facts/store.js';
import type { Value } from '../facts/values.js';
import { rulesEngine } from '../support/libraries.js';
import { once, remember } from '../support/memo.js';

/** An evaluated condition. Parts skipped by short-circuiting have no `result`. */
export type Judged = { result?: boolean } & (
  | { all: Judged[] }
  | { any: Judged[] }
  | { not: Judged }
  | { fact: string; operator: string; value: Value; factResult?: Value; valueResult?: Value }
);

/** Reads facts from the scope's cache, because the library's own cache can confuse two facts. */
function almanacFor(scope: Scope): Almanac {
  const almanac = new (rulesEngine().Almanac)();
  almanac.factValue = <T>(path: string) => settle(() => resolve(path, scope) as T);
  return almanac;
}

const engine = once(() => {
  const created = new (rulesEngine().Engine)();
  for (const name of [PRESENT, ...Object.keys(OPERATORS)]) {
    created.addOperator(name, (fact: Value, value: Value) => compare(name, fact, value));
  }
  return created;
});

// Descending priorities make the library short-circuit, so facts in later parts are never computed.
function inOrder(condition: Condition): Condition {
  const ranked = (parts: Condition[]): Condition[] =>
    parts.map((part, at) => ({ ...inOrder(part), priority: parts.length - at }));
  if ('all' in condition) return { all: ranked(condition.all) };
  if ('any' in condition) return { any: ranked(condition.any) };
  return 'not' in condition ? { not: inOrder(condition.not) } : condition;
}

// Rules are evaluated one by one, because runs of a whole engine cannot overlap.
type RunnableRule = Rule & { setEngine(engine: Engine): RunnableRule; evaluate(almanac: Almanac): Promise<RuleResult> };
const rules = new Map<Value, RunnableRule>();

function ruleFor(written: Value): RunnableRule {
  const conditions = { all: [inOrder(expand(written))] } as TopLevelCondition;
  return (new (rulesEngine().Rule)({ conditions, event: { type: 'holds' } }) as RunnableRule).setEngine(engine());
}

/** Evaluates a condition with json-rules-engine and returns it annotated with the values that it compared. */
export async function judge(written: Value, scope: Scope): Promise<Judged> {
  const { conditions } = await remember(rules, written, () => ruleFor(written)).evaluate(almanacFor(scope));
  return (conditions as unknown as { all: [Judged] }).all[0];
}
