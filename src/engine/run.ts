import { evaluate } from '../facts/expression.js';
import { say } from '../facts/template.js';
import type { Row } from '../facts/values.js';
import { packName, type Pack } from '../packs/pack.js';
import type { Check } from '../packs/schema.js';
import { UsageError } from '../support/errors.js';
import { suggest } from '../support/suggest.js';
import { excusesFor, type Excuses } from './excuses.js';
import { isFolderless } from './opt-in.js';
import { runCheck, withFindings } from './check.js';
import type { Location } from './locate.js';
import { LockedRules } from './locked.js';
import { ifReadable } from './readable.js';
import { inForce, worstOf, type CheckResult, type Report, type Status, type SwitchedOff } from './report.js';
import { openAmongOthers, subjectAt, subjectUnderRules, type Subject, type SubjectOptions } from './subject.js';
import { switchedOff } from './switches.js';

export interface CheckOptions extends SubjectOptions {
  /** Run these checks and no others. */
  only?: readonly string[];
  /** Like `only`, but ignores checks that the pack lacks or a policy switches off. */
  among?: readonly string[];
  /** Run these checks even where a policy leaves them out. */
  overrideChecks?: readonly string[];
  /** Run every check, whatever a policy leaves out. */
  allChecks?: boolean;
  /** Add an explanation to each failing check, or with `all` to every check. */
  explain?: boolean | 'all';
  /** Time each check. They then run one after another, and a fact counts toward the first that needs it. */
  profile?: boolean;
  /** Called with each result as soon as it is ready. */
  onResult?: (result: CheckResult) => void;
  /** Run the proofs first, and trust no receipt. */
  prove?: boolean;
  /** Called with each progress line of the proofs. */
  onProofProgress?: (line: string) => void;
  /** Take the config, packs and policies from this branch or commit. */
  rulesFrom?: string;
  /** What may suppress a finding. Defaults to the baseline and the exceptions; gates pass `none`. */
  excuses?: 'exceptions' | 'none';
}

/** The checks and rules that stay switched off. A check requested by name always runs. */
function stillOff(off: SwitchedOff[], { only, overrideChecks = [], allChecks }: CheckOptions): SwitchedOff[] {
  const checkOf = (name: string): string => name.replace(/\/.*/, '');
  return off.filter(
    ({ name }) =>
      !allChecks &&
      !overrideChecks.includes(checkOf(name)) &&
      (!only || (name.includes('/') && only.includes(checkOf(name)))),
  );
}

function selectChecks(
  pack: Pack,
  off: SwitchedOff[],
  { only, among, overrideChecks = [] }: CheckOptions,
): [string, Check][] {
  const known = Object.keys(pack.checks);
  const unknown = [...(only ?? []), ...overrideChecks].find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new UsageError(`${packName(pack)} has no check "${unknown}"`, suggest(unknown, known));
  if (only?.length === 0) throw new UsageError('No check was named, so nothing was checked', suggest('', known));
  const groups = Object.keys(pack.groups);
  const rank = ({ group }: Check): number => (group === undefined ? groups.length : groups.indexOf(group));
  const isOn = (name: string): boolean => !off.some((each) => each.name === name);
  return Object.entries(pack.checks)
    .filter(
      ([name]) =>
        isOn(name) &&
        (among?.includes(name) ?? true) &&
        (!only || only.includes(name) || overrideChecks.includes(name)),
    )
    .map(([name, check]): [string, Check] => {
      const rules = Object.entries(check.rules).filter(([rule]) => isOn(`${name}/${rule}`));
      return [name, off.length === 0 ? check : { ...check, rules: Object.fromEntries(rules) }];
    })
    .sort(([, a], [, b]) => rank(a) - rank(b));
}

async function runChecks(
  { pack, facts, part }: Subject,
  off: SwitchedOff[],
  locked: LockedRules,
  excuses: Excuses | undefined,
  options: CheckOptions,
): Promise<CheckResult[]> {
  const { explain = false } = options;
  const selected = selectChecks(pack, off, options).filter(
    ([, { wholeProject = false }]) =>
      part === undefined || isFolderless(pack) || [part === 'project', 'also'].includes(wholeProject),
  );
  const run = async ([name, check]: [string, Check]): Promise<CheckResult> => {
    const judged = await runCheck(name, check, pack, facts, explain, await locked.findingsOf(name));
    const result = excuses ? withFindings(judged, excuses.withoutExcused(name, check, judged.findings)) : judged;
    options.onResult?.(result);
    return result;
  };
  if (!options.profile) return Promise.all(selected.map(run));
  const results: CheckResult[] = [];
  for (const [name, check] of selected) {
    const start = performance.now();
    const result = await run([name, check]);
    results.push({ ...result, ms: Number((performance.now() - start).toFixed(2)) });
  }
  return results;
}

export async function checkSubject(subject: Subject, options: CheckOptions): Promise<Report> {
  const { pack, facts, root, folder, mode } = subject;
  const locked = await LockedRules.of(subject);
  const off = stillOff(locked.keptOn(await switchedOff(subject)), options);
  const excuses = options.excuses === 'none' ? undefined : await excusesFor(subject, options.excuses === undefined);
  const checks = await runChecks(subject, off, locked, excuses, options);
  const status = worstOf(
    checks.map((result) => result.status),
    'skip',
  );
  if (status === 'skip' && !options.only && !options.among && (subject.part === undefined || isFolderless(pack)))
    throw new UsageError(`Every check of ${packName(pack)} was skipped or switched off, so nothing was checked`);
  const count = (wanted: Status): number => checks.filter((result) => result.status === wanted).length;
  const added: Row = {};
  for (const [key, expression] of Object.entries(pack.report))
    added[key] = await ifReadable(() => evaluate(expression, facts));
  return {
    ...added,
    ...inForce(pack),
    switched_off: off,
    ...excuses?.tally,
    headline: (await ifReadable(() => say(pack.headline ?? '{{folder.path}}', facts))) ?? facts.context.folder,
    root,
    folder,
    mode,
    status,
    checks_run: checks.length,
    pass_count: count('pass'),
    fail_count: count('fail'),
    warn_count: count('warn'),
    skip_count: count('skip'),
    checks,
  };
}

/** With `prove`, runs the proofs and returns the subject with their results. */
export async function provenIfAsked(subject: Subject, options: CheckOptions): Promise<Subject> {
  if (!options.prove || subject.part === 'folder') return subject;
  const { proveAll } = await import('./proofs/run.js');
  const asked = { isProving: true };
  const proven = await proveAll(subjectAt(subject, options, asked), { onProgress: options.onProofProgress });
  return subjectAt(subject, options, { ...asked, ...proven });
}

/** Runs `work` with the rules of the `rulesFrom` commit, if that option is set. */
export async function underRules<O extends CheckOptions, T>(options: O, work: (options: O) => Promise<T>): Promise<T> {
  const { rulesFrom } = options;
  return rulesFrom === undefined
    ? work(options)
    : (await import('./rules-from.js')).withRulesFrom(rulesFrom, options, work);
}

/** Judges the project's other folders. */
export async function judgeOthers(
  { catalog }: Subject,
  locations: readonly Location[],
  given: CheckOptions,
): Promise<{ subject: Subject; report: Report }[]> {
  const options = { shared: new Map(), ...given };
  const { explain, profile, allChecks, only } = options;
  const judged = [];
  for (const location of locations) {
    const subject = await provenIfAsked(await subjectUnderRules(location, catalog, options, {}), options);
    // Passing `among` avoids the usage error for a folder whose checks are all skipped.
    judged.push({
      subject,
      report: await checkSubject(subject, {
        explain,
        profile,
        allChecks,
        among: only ?? Object.keys(subject.pack.checks),
      }),
    });
  }
  return judged;
}

/** Attaches the other reports. A failure in any fails the whole; a project-level report takes the worst status. */
export function withOthers(report: Report, others: Report[]): Report {
  if (others.length === 0) return report;
  const statuses = others
    .map(({ status }) => status)
    .filter((status) => status === 'fail' || report.folder === report.root);
  return { ...report, status: worstOf([report.status, ...statuses], 'skip'), others };
}

/** Judges a folder by its pack. Without `prove` it writes nothing. */
export const check = (given: CheckOptions = {}): Promise<Report> =>
  underRules({ ...given, shared: new Map() }, async (options) => {
    const { subject, others } = await openAmongOthers(options);
    const isNarrowed = options.only ?? options.among;
    const report = await checkSubject(await provenIfAsked(subject, options), options);
    const judged = await judgeOthers(
      subject,
      isNarrowed ? others.filter(({ part }) => part && subject.part) : others,
      options,
    );
    return withOthers(
      report,
      judged.map((each) => each.report),
    );
  });

/** One check's result, with its rules and the values that each condition saw. */
export async function explain(name: string, options: SubjectOptions = {}): Promise<Report> {
  const { subject } = await openAmongOthers(options);
  const report = await checkSubject(subject, { ...options, only: [name], explain: 'all' });
  if (report.checks.length === 0) throw new UsageError(`${name} judges one folder`, 'Name that folder.');
  const explanation = report.checks[0]?.explanation;
  const { examplesIn } = await import('./cases/examples.js');
  try {
    if (explanation) explanation.examples = examplesIn(subject.pack)(name);
  } catch (error) {
    // Ignore invalid test cases here; lint reports them.
    if (!(error instanceof UsageError)) throw error;
  }
  return report;
}
