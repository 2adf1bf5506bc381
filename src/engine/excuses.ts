// Findings that the project has excused, by its baseline or by an exception in its config.
import path from 'node:path';
import { toPosix } from '../files/tree.js';
import type { Exception } from '../packs/config.js';
import type { Check } from '../packs/schema.js';
import { today } from '../support/clock.js';
import { UNEVALUATED } from './findings.js';
import type { Finding } from './report.js';
import type { Subject } from './subject.js';

export interface Excused extends Finding {
  check: string;
  reason: string;
  until: string | null;
}

export interface Excuses {
  /** Returns the findings that are not excused. */
  withoutExcused(name: string, check: Check, findings: readonly Finding[]): Finding[];
  /** Whether an unexpired exception covers the finding. Each exception is used only once. */
  useException(name: string, finding: Pick<Finding, 'rule' | 'file' | 'message'>): boolean;
  /** The findings excused so far. */
  tally: { baseline_count: number; excused: Excused[] };
}

/** Masks line numbers, so that a baseline entry still matches after lines move. */
export const withoutLineNumbers = (message: string): string => message.replace(/\b(lines? )\d+/g, '$1N');

/** The weakest excuse that can suppress a finding. Evaluation errors have none, as they could hide any problem. */
export const leastExcuse = (check: Check, { rule, message }: Finding): NonNullable<Check['excusedBy']> =>
  message.startsWith(UNEVALUATED) || check.rules[rule]?.locked || !Object.hasOwn(check.rules, rule)
    ? 'nothing'
    : (check.excusedBy ?? 'baseline');

export async function excusesFor(
  { pack, catalog, root }: Subject,
  withBaseline: boolean,
): Promise<Excuses | undefined> {
  const { configFile, baselineFile } = catalog.project;
  if (!pack.excusable || (configFile ?? baselineFile) === undefined) return undefined;
  const unused = [...((await catalog.config()).exceptions ?? [])];
  const baseline = withBaseline ? await catalog.baseline() : {};
  if (unused.length === 0 && baselineFile === undefined) return undefined;
  const from = (own: string | undefined, file: string): string =>
    toPosix(path.relative(path.dirname(catalog.origin(own ?? '')), path.resolve(root, file))) || '.';
  const [tally, used]: [Excuses['tally'], Set<object>] = [{ baseline_count: 0, excused: [] }, new Set()];

  const exceptionFor = (
    name: string,
    { rule, file, message }: Pick<Finding, 'rule' | 'file' | 'message'>,
  ): Exception | undefined =>
    unused
      .filter((each) => !used.has(each) && [name, `${name}/${rule}`].includes(each.check))
      .filter(
        (each) =>
          path.posix.normalize(each.file.replaceAll('\\', '/')) === from(configFile, file) &&
          message.includes(each.message ?? ''),
      )
      .sort((a, b) => (b.until ?? '9').localeCompare(a.until ?? '9'))[0];

  function isInBaseline(name: string, { rule, file, message }: Finding): boolean {
    const key = from(baselineFile, file);
    const entries = Object.hasOwn(baseline, key) ? baseline[key] : [];
    const entry = entries?.find(
      (each) => !used.has(each) && each.rule === `${name}/${rule}` && each.message === withoutLineNumbers(message),
    );
    if (entry) used.add(entry);
    tally.baseline_count += Number(entry !== undefined);
    return entry !== undefined;
  }

  return {
    tally,
    useException(name, finding) {
      const exception = exceptionFor(name, finding);
      if (exception) used.add(exception);
      return exception !== undefined && (exception.until ?? today()) >= today();
    },
    withoutExcused: (name, check, findings) =>
      findings.flatMap((finding) => {
        const least = leastExcuse(check, finding);
        if (least === 'nothing') return [finding];
        const exception = exceptionFor(name, finding);
        if (!exception) return least === 'baseline' && isInBaseline(name, finding) ? [] : [finding];
        used.add(exception);
        const { reason, until = null } = exception;
        if (until !== null && until < today())
          return [{ ...finding, fix: `Its exception ended on ${until}. ${finding.fix}` }];
        tally.excused.push({ check: name, ...finding, reason, until });
        return [];
      }),
  };
}
