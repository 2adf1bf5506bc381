import { holds } from '../facts/conditions.js';
import { evaluate } from '../facts/expression.js';
import { bind, DEFAULT_ITEM_NAME, type Scope } from '../facts/scope.js';
import { rethrowIfWaiting, settle } from '../facts/store.js';
import { listOf, type Value } from '../facts/values.js';
import type { Check, Rule } from '../packs/schema.js';
import { findingFrom, unevaluated } from './findings.js';
import { judge, type Judged } from './judge.js';
import type { ExplainedCase, Finding, Status } from './report.js';

type Role = keyof ExplainedCase['conditions'];

export interface Case {
  item: Value | undefined;
  status: Status;
  conditions: Partial<Record<Role, Judged>>;
  finding?: Finding;
}

async function statusOf(rule: Rule, scope: Scope, conditions: Case['conditions']): Promise<Status> {
  const isTrue = async (role: Role): Promise<boolean> =>
    (conditions[role] = await judge(rule[role] ?? null, scope)).result === true;
  if (rule.when !== undefined && !(await isTrue('when'))) return 'skip';
  if (rule.require === undefined ? !(await isTrue('forbid')) : await isTrue('require')) return 'pass';
  return rule.warnWhen !== undefined && (await isTrue('warnWhen')) ? 'warn' : (rule.severity ?? 'fail');
}

async function judgeCase(
  name: string,
  rule: Rule,
  check: Pick<Check, 'at'>,
  facts: Scope,
  item?: Value,
): Promise<Case> {
  const itemName = rule.as ?? DEFAULT_ITEM_NAME;
  const scope = item === undefined ? facts : bind(facts, itemName, item);
  const conditions: Case['conditions'] = {};
  try {
    const status = await statusOf(rule, scope, conditions);
    if (status === 'pass' || status === 'skip') return { item, status, conditions };
    const at = [rule.at, item === undefined ? undefined : `$${itemName}`, check.at];
    const finding = await settle(() => findingFrom({ ...rule, rule: name, severity: status, at }, scope));
    return { item, status, conditions, finding };
  } catch (error) {
    return { item, status: 'fail', conditions, finding: unevaluated(name, error, facts) };
  }
}

/** A fast pre-check that skips passing items, because json-rules-engine is slow. */
function mayGiveFinding({ when, require, forbid = null }: Rule, scope: Scope): boolean {
  try {
    return (
      (when === undefined || holds(when, scope)) &&
      (require === undefined ? holds(forbid, scope) : !holds(require, scope))
    );
  } catch (error) {
    rethrowIfWaiting(error);
    return true;
  }
}

/** Evaluates a rule once, or once per item. `everyItem` includes passing items, for explanations. */
export async function judgeRule(
  name: string,
  rule: Rule,
  check: Pick<Check, 'at'>,
  facts: Scope,
  everyItem: boolean,
): Promise<Case[]> {
  const mayFail = (item?: Value): boolean =>
    everyItem || mayGiveFinding(rule, item === undefined ? facts : bind(facts, rule.as ?? DEFAULT_ITEM_NAME, item));
  try {
    const items = await settle(() =>
      (rule.each === undefined ? [undefined] : listOf(evaluate(rule.each, facts))).filter(mayFail),
    );
    const cases: Case[] = [];
    for (const item of items) cases.push(await judgeCase(name, rule, check, facts, item));
    return cases;
  } catch (error) {
    return [{ item: undefined, status: 'fail', conditions: {}, finding: unevaluated(name, error, facts) }];
  }
}
