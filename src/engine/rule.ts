import { evaluate } from '../facts/expression.js';
import { bind, DEFAULT_ITEM_NAME, type Scope } from '../facts/scope.js';
import { settle } from '../facts/store.js';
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
  const holds = async (role: Role): Promise<boolean> =>
    (conditions[role] = await judge(rule[role] ?? null, scope)).result === true;
  if (rule.when !== undefined && !(await holds('when'))) return 'skip';
  if (rule.require === undefined ? !(await holds('forbid')) : await holds('require')) return 'pass';
  return rule.warnWhen !== undefined && (await holds('warnWhen')) ? 'warn' : (rule.severity ?? 'fail');
}

async function judgeCase(name: string, rule: Rule, check: Check, facts: Scope, item?: Value): Promise<Case> {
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

/** Judges a rule once, or once for each of its items. */
export async function judgeRule(name: string, rule: Rule, check: Check, facts: Scope): Promise<Case[]> {
  if (rule.each === undefined) return [await judgeCase(name, rule, check, facts)];
  try {
    const cases: Case[] = [];
    for (const item of listOf(await settle(() => evaluate(rule.each, facts))))
      cases.push(await judgeCase(name, rule, check, facts, item));
    return cases;
  } catch (error) {
    return [{ item: undefined, status: 'fail', conditions: {}, finding: unevaluated(name, error, facts) }];
  }
}
