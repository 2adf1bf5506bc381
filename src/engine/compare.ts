import type { CheckResult, Finding, Report, Status } from './report.js';
import { check } from './run.js';
import type { SubjectOptions } from './subject.js';

export interface ChangedCheck {
  name: string;
  /** Null where that pack has no such check. */
  before: Status | null;
  after: Status | null;
  /** The findings that only the second pack has. */
  new_findings: Finding[];
}

export interface Comparison {
  folder: string;
  root: string;
  before: Status;
  after: Status;
  changed: boolean;
  checks: ChangedCheck[];
}

const keysOf = (result: CheckResult | undefined): string[] =>
  (result?.findings ?? []).map(({ rule, severity, file, line }) => JSON.stringify([rule, severity, file, line]));

function changedChecks(before: Report, after: Report): ChangedCheck[] {
  const names = new Set([...after.checks, ...before.checks].map(({ name }) => name));
  return [...names].flatMap((name) => {
    const [old, now] = [before, after].map(({ checks }) => checks.find((each) => each.name === name));
    const [oldKeys, newKeys] = [keysOf(old), keysOf(now)];
    if (oldKeys.join() === newKeys.join()) return [];
    const isNew = ({ message }: Finding, at: number): boolean =>
      !old?.findings.some((other, index) => oldKeys[index] === newKeys[at] && other.message === message);
    return [
      {
        name,
        before: old?.status ?? null,
        after: now?.status ?? null,
        new_findings: now?.findings.filter(isNew) ?? [],
      },
    ];
  });
}

/** Checks one folder against two packs, ignoring the version that it declares. */
export async function comparePacks(first: string, second: string, options: SubjectOptions): Promise<Comparison> {
  const [before, after] = [await check({ ...options, pack: first }), await check({ ...options, pack: second })];
  const { folder, root } = after;
  const changed = before.status !== after.status;
  return { folder, root, before: before.status, after: after.status, changed, checks: changedChecks(before, after) };
}
