import { holds } from '../facts/conditions.js';
import type { Scope } from '../facts/scope.js';
import { settle } from '../facts/store.js';
import { say } from '../facts/template.js';
import type { Pack } from '../packs/pack.js';
import type { Check } from '../packs/schema.js';
import { explanationOf, type Trace } from './explain.js';
import { findingFrom, unevaluated, withoutRepeats } from './findings.js';
import { judge } from './judge.js';
import { worstOf, type CheckResult, type Finding } from './report.js';
import { judgeRule } from './rule.js';

const FINDINGS_IN_DETAIL = 5;

type Outcome = Pick<CheckResult, 'status' | 'detail' | 'fix' | 'findings'>;

function outcomeOf(all: Finding[]): Outcome {
  const findings = withoutRepeats([
    ...all.filter((f) => f.severity === 'fail'),
    ...all.filter((f) => f.severity === 'warn'),
  ]);
  const shown = findings.slice(0, FINDINGS_IN_DETAIL);
  const more = findings.length > shown.length ? [`and ${findings.length - shown.length} more`] : [];
  return {
    status: worstOf(
      findings.map(({ severity }) => severity),
      'pass',
    ),
    detail: [...shown.map(({ message }) => message), ...more].join('; '),
    fix: [...new Set(shown.map(({ fix }) => fix))].join(' '),
    findings,
  };
}

/** Returns the outcome of the first gate that does not hold, or undefined if all hold. */
async function passGates(check: Check, pack: Pack, facts: Scope, trace: Trace): Promise<Outcome | undefined> {
  for (const name of check.needs ?? []) {
    const gate = pack.gates[name];
    if (!gate) throw new Error(`The pack has no gate "${name}"`);
    if (trace.complete) trace.gates.set(name, await judge(gate.when, facts));
    if (await settle(() => holds(gate.when, facts))) continue;
    const { otherwise, fix, remedy, at } = gate;
    if (fix === undefined)
      return { status: 'skip', detail: await settle(() => say(otherwise, facts)), fix: '', findings: [] };
    return outcomeOf([
      await settle(() =>
        findingFrom({ rule: name, severity: 'fail', message: otherwise, fix, remedy, at: [at, check.at] }, facts),
      ),
    ]);
  }
  return undefined;
}

const newTrace = (complete: boolean): Trace => ({ complete, gates: new Map(), rules: new Map() });

export async function judgeCheck(
  name: string,
  check: Check,
  pack: Pack,
  facts: Scope,
  trace = newTrace(false),
): Promise<Outcome> {
  const findings: Finding[] = [];
  try {
    const stopped = await passGates(check, pack, facts, trace);
    if (stopped) return stopped;
    for (const [ruleName, rule] of Object.entries(check.rules)) {
      const cases = await judgeRule(ruleName, rule, check, facts, trace.complete);
      trace.rules.set(ruleName, cases);
      for (const { finding } of cases) if (finding) findings.push(finding);
    }
    const outcome = outcomeOf(findings);
    const detail = outcome.detail || (await settle(() => say(check.pass ?? check.about, facts)));
    const note = await settle(() => say(check.note ?? '', facts));
    return { ...outcome, detail: note === '' ? detail : `${detail} (${note})` };
  } catch (error) {
    return outcomeOf([...findings, unevaluated(name, error, facts)]);
  }
}

export async function runCheck(
  name: string,
  check: Check,
  pack: Pack,
  facts: Scope,
  explain: boolean | 'all',
  lockedFindings: readonly Finding[],
): Promise<CheckResult> {
  const trace = newTrace(explain !== false);
  const outcome = await judgeCheck(name, check, pack, facts, trace);
  const result = {
    name,
    ...(lockedFindings.length === 0 ? outcome : outcomeOf([...lockedFindings, ...outcome.findings])),
    about: check.about,
    ...(check.why !== undefined && { why: check.why }),
    group: check.group ?? null,
  };
  return explain === 'all' || (explain && result.status === 'fail')
    ? { ...result, explanation: explanationOf(name, check, pack, trace) }
    : result;
}

/** Recomputes a result from the findings that remain after excuses. */
export function withFindings(result: CheckResult, findings: Finding[]): CheckResult {
  const hidden = result.findings.length - findings.length;
  const outcome = outcomeOf(findings);
  return result.findings.length === 0
    ? result
    : { ...result, ...outcome, detail: hidden === 0 ? result.detail : outcome.detail || `${hidden} excused` };
}
