import path from 'node:path';
import type { Value } from '../facts/values.js';
import { packName, sourceOf, type Pack, type PolicyInForce } from '../packs/pack.js';
import { PACKS_FOLDER } from '../packs/project.js';
import type { Place } from '../support/errors.js';
import { PACKAGE_ROOT } from '../support/install.js';

export type Severity = 'fail' | 'warn';
export type Status = Severity | 'pass' | 'skip';

/** `file` is relative to the project root. `line` is null for a folder, or a file that is absent. */
export interface Finding extends Place {
  rule: string;
  severity: Severity;
  message: string;
  fix: string;
  /** The arguments of an `agency` command that carries out the fix, given the folder. */
  remedy?: string[];
}

/** A condition with the values that it saw. `holds` is null where it was not reached. */
export type ExplainedCondition = { holds: boolean | null } & (
  | { group: 'all' | 'any' | 'not'; parts: ExplainedCondition[] }
  | { fact: string; saw: Value; operator: string; valueFrom: string | null; value: Value }
);

/** One evaluation of a rule: for an item, or for the whole folder. */
export interface ExplainedCase {
  item: string | null;
  status: Status;
  conditions: Partial<Record<'when' | 'require' | 'forbid' | 'warnWhen', ExplainedCondition>>;
}

export interface ExplainedRule {
  rule: string;
  source: Place;
  /** The rule as the pack has it. */
  definition: Value;
  cases: ExplainedCase[];
}

/** One of the pack's cases: the edits that it makes to a fixture. */
export interface Example {
  name: string;
  source: Place;
  from: string | null;
  edits: Record<string, unknown>;
}

export interface Examples {
  failing: Example | null;
  passing: Example | null;
}

export interface Explanation {
  why: string | null;
  /** Set only by `agency explain`. */
  examples?: Examples;
  source: Place;
  gates: { gate: string; source: Place; condition: ExplainedCondition }[];
  rules: ExplainedRule[];
}

export interface CheckResult {
  name: string;
  about: string;
  /** Why the check matters, if the pack gives a reason. */
  why?: string;
  group: string | null;
  status: Status;
  detail: string;
  /** Empty unless there are findings. */
  fix: string;
  findings: Finding[];
  explanation?: Explanation;
  /** With `profile`. */
  ms?: number;
}

export interface SwitchedOff {
  /** `check` or `check/rule`. */
  name: string;
  policy: string;
  reason: string;
}

/** The pack and policies that were applied. */
export interface InForce {
  pack: string;
  /** The pack's folder, or null for a built-in pack. */
  pack_folder: string | null;
  policies: PolicyInForce[];
}

export function inForce(pack: Pack): InForce {
  const folder = sourceOf(pack);
  const isShipped = folder.startsWith(path.join(PACKAGE_ROOT, PACKS_FOLDER, path.sep));
  return { pack: packName(pack), pack_folder: isShipped ? null : folder, policies: pack.policies };
}

export interface Report extends InForce {
  /** The keys that the pack adds. */
  [key: string]: unknown;
  switched_off: SwitchedOff[];
  /**
   * The number of findings that the baseline hides. This and `excused` need a baseline or exceptions in the project.
   */
  baseline_count?: number;
  excused?: (Finding & { check: string; reason: string; until: string | null })[];
  headline: string;
  /** Both absolute. */
  root: string;
  folder: string;
  mode: string;
  status: Status;
  checks_run: number;
  pass_count: number;
  fail_count: number;
  warn_count: number;
  skip_count: number;
  checks: CheckResult[];
  /** Reports for the project's other protocols, if no folder was named. If one fails, `status` is `fail`. */
  others?: Report[];
}

export const failingIn = ({ checks }: Pick<Report, 'checks'>): string[] =>
  checks.filter(({ status }) => status === 'fail').map(({ name }) => name);

export const WORST_FIRST: Status[] = ['fail', 'warn', 'pass', 'skip'];

export function worstOf(statuses: readonly Status[], otherwise: Status): Status {
  return WORST_FIRST.find((status) => statuses.includes(status)) ?? otherwise;
}
