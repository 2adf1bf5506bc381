import { clip } from '../facts/template.js';
import { isRow, isScalar, textOf, type Value } from '../facts/values.js';
import { placeOf, type Pack } from '../packs/pack.js';
import type { Check } from '../packs/schema.js';
import type { Judged } from './judge.js';
import type { ExplainedCase, ExplainedCondition, Explanation } from './report.js';
import type { Case } from './rule.js';

/** The gates and rules that were evaluated for a check. */
export interface Trace {
  /** Whether items that pass are kept too. */
  complete: boolean;
  gates: Map<string, Judged>;
  rules: Map<string, Case[]>;
}

const NAMING_FIELDS = ['key', 'title', 'path', 'name', 'text', 'value'];
const LABEL_LENGTH = 80;
const MOST_ITEMS = 20;

/** A short label for a value. */
function labelOf(value: Value): string {
  if (!isRow(value)) return clip(textOf(value), LABEL_LENGTH);
  const name = NAMING_FIELDS.map((field) => value[field]).find((field) => isScalar(field) && field !== '');
  const place = [value.file, value.line].filter(isScalar).join(':');
  return [clip(textOf(name ?? (place === '' ? value : null)), LABEL_LENGTH), place && `(${place})`]
    .filter(Boolean)
    .join(' ');
}

/** Shortens a value for display; `agency facts` prints it in full. */
function abridge(value: Value): Value {
  if (typeof value === 'string') return clip(value);
  if (!Array.isArray(value)) return isRow(value) ? labelOf(value) : value;
  const rest = value.length > MOST_ITEMS ? [`… ${value.length - MOST_ITEMS} more`] : [];
  return [...value.slice(0, MOST_ITEMS).map(abridge), ...rest];
}

function explainCondition(judged: Judged): ExplainedCondition {
  const holds = judged.result ?? null;
  if ('all' in judged) return { holds, group: 'all', parts: judged.all.map(explainCondition) };
  if ('any' in judged) return { holds, group: 'any', parts: judged.any.map(explainCondition) };
  if ('not' in judged) return { holds, group: 'not', parts: [explainCondition(judged.not)] };
  const { fact, operator, value, factResult = null, valueResult = null } = judged;
  const valueFrom = isRow(value) ? textOf(value.fact ?? null) : null;
  return {
    holds,
    fact,
    saw: abridge(factResult),
    operator,
    valueFrom,
    value: abridge(valueFrom === null ? value : valueResult),
  };
}

function explainCase({ item, status, conditions }: Case): ExplainedCase {
  const explained = Object.entries(conditions).map(([role, judged]) => [role, explainCondition(judged)] as const);
  return { item: item === undefined ? null : labelOf(item), status, conditions: Object.fromEntries(explained) };
}

export function explanationOf(name: string, check: Check, { places }: Pack, trace: Trace): Explanation {
  return {
    why: check.why ?? null,
    source: placeOf(places, ['checks', name]),
    gates: [...trace.gates].map(([gate, judged]) => ({
      gate,
      source: placeOf(places, ['gates', gate]),
      condition: explainCondition(judged),
    })),
    rules: Object.entries(check.rules).map(([rule, definition]) => ({
      rule,
      source: placeOf(places, ['checks', name, 'rules', rule]),
      definition,
      cases: (trace.rules.get(rule) ?? []).map(explainCase),
    })),
  };
}
