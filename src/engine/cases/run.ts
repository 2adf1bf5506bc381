import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { defaultNames, targetsNamed, type Target } from '../../packs/authoring/targets.js';
import { Catalog } from '../../packs/catalog.js';
import { compilePack } from '../../packs/compile.js';
import { packName, placeOf, sourceOf, type Pack } from '../../packs/pack.js';
import { formatPlace, messageOf, UsageError, type Place } from '../../support/errors.js';
import { UNEVALUATED } from '../findings.js';
import { foldersOf, locateNamed } from '../locate.js';
import { planMigration } from '../migration/plan.js';
import type { CheckResult } from '../report.js';
import { checkSubject } from '../run.js';
import { subjectAt, type Subject, type SubjectOptions } from '../subject.js';
import { loadCases, sampleOf, type PackCase } from './load.js';
import { buildProject } from './project.js';

export interface CaseResult extends Place {
  pack: string;
  name: string;
  status: 'pass' | 'fail';
  problems: string[];
}

export interface PackTestReport {
  status: 'pass' | 'fail';
  packs: { name: string; status: 'pass' | 'fail' }[];
  cases: CaseResult[];
  /** The pack's own rules that no case triggers, as `check/rule`. */
  uncovered: (Place & { pack: string; rule: string })[];
}

export interface PackTestOptions {
  cwd?: string;
  /** Run only the cases whose name or file name contains this text. This skips the coverage check. */
  only?: string;
}

interface Judged {
  checks: CheckResult[];
  /** The migration's messages, if the case ran one. */
  account: string[];
}

const findingsOf = (checks: CheckResult[]) =>
  checks.flatMap(({ name, findings }) => findings.map((finding) => ({ ...finding, id: `${name}/${finding.rule}` })));

function problemsIn(
  { checks, account }: Judged,
  { fails = [], warns = [], passes = [], skips = [], says }: PackCase,
): string[] {
  const findings = findingsOf(checks);
  const problems: string[] = [];
  for (const [severity, expected] of Object.entries({ fail: fails, warn: warns })) {
    const found = findings.filter((finding) => finding.severity === severity);
    const missing = expected.filter((name) => !found.some(({ id, rule }) => name === id || name === rule));
    const unexpected = found.filter(({ id, rule }) => !expected.includes(id) && !expected.includes(rule));
    problems.push(
      ...missing.map((name) => `${name} did not ${severity}`),
      ...unexpected.map(({ id, message }) => `${id} ${severity}s: ${message}`),
    );
  }
  const skipped = checks.filter(({ status }) => status === 'skip');
  problems.push(
    ...findings
      .filter(({ message }) => message.startsWith(UNEVALUATED) && !says)
      .map(({ id, message }) => `${id} ${message}`),
    ...passes
      .filter((name) => !checks.some((check) => check.name === name && check.status === 'pass'))
      .map((name) => `${name} did not pass`),
    ...skips.filter((name) => !skipped.some((check) => check.name === name)).map((name) => `${name} was not skipped`),
  );
  // If every check was skipped, the case would pass without testing anything.
  if (checks.length === skipped.length && skips.length === 0)
    problems.push(`nothing was judged: ${skipped[0]?.detail ?? ''}`);
  const messages = [
    ...account,
    ...checks.map(({ detail }) => detail),
    ...findings.map((each) => `${formatPlace(each)} ${each.message} ${each.fix}`),
  ];
  if (says !== undefined && !messages.some((text) => text.includes(says)))
    problems.push(`nothing says "${says}" in: ${messages.join(' | ')}`);
  return [...new Set(problems)];
}

type CaseSetup = Pick<PackCase, 'steps' | 'dir' | 'mode'>;

/** Runs `work` in a temporary project. Each call of `open` reads the folder afresh. */
async function inProject<T>(
  test: CaseSetup,
  pack: Pack,
  catalog: Catalog,
  work: (open: () => Subject, options: SubjectOptions) => Promise<T>,
): Promise<T> {
  const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'agency-case-')));
  try {
    const { root, env } = await buildProject(scratch, test.steps);
    const folder = path.resolve(root, test.dir ?? foldersOf({ pack, root })[0] ?? pack.folder.at[0] ?? '.');
    const location = (pack.optIn ? undefined : locateNamed(folder, [pack])) ?? { pack, root, folder };
    const options = { mode: test.mode ?? 'ready', env, startsProjectPrograms: true };
    return await work(() => subjectAt({ ...location, pack, catalog }, options), options);
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

/** Runs `work` on the pack's sample project, if it has one. */
export async function withSample(
  pack: Pack,
  catalog: Catalog,
  work: (subject: Subject) => Promise<void>,
): Promise<void> {
  const steps = sampleOf(pack);
  if (steps) await inProject({ steps }, pack, catalog, (open) => work(open()));
}

function judgeCase(test: PackCase, pack: Pack, catalog: Catalog): Promise<Judged> {
  return inProject(test, pack, catalog, async (open, options) => {
    const plan = test.migrate ? await planMigration(open(), options) : undefined;
    plan?.draft.commit();
    const account = plan ? [plan.inferred ?? '', ...[...plan.changes, ...plan.todo].map(({ message }) => message)] : [];
    return { checks: (await checkSubject(open(), { only: test.checks })).checks, account };
  });
}

function ownRules(pack: Pack, { policy }: Target): (Place & { rule: string })[] {
  return Object.entries(pack.checks)
    .flatMap(([check, { rules }]) =>
      Object.keys(rules).map((rule) => ({
        rule: `${check}/${rule}`,
        ...placeOf(pack.places, ['checks', check, 'rules', rule]),
      })),
    )
    .filter(({ file }) => (policy ? file === policy.file : path.dirname(file) === sourceOf(pack)));
}

async function testTarget(
  target: Target,
  catalog: Catalog,
  only: string | undefined,
  report: PackTestReport,
): Promise<void> {
  const pack = compilePack(target.pack, catalog, target.policy ? [target.policy.request] : []);
  const name = target.policy ? target.name : packName(pack);
  const covered = new Set<string>();
  const cases: CaseResult[] = [];
  for (const test of loadCases(pack, target.policy?.file)) {
    if (!`${path.basename(test.place.file)} ${test.name}`.includes(only ?? '')) continue;
    const judged = await judgeCase(test, pack, catalog).catch((error: unknown) => messageOf(error));
    const problems = typeof judged === 'string' ? [judged] : problemsIn(judged, test);
    if (problems.length === 0 && typeof judged !== 'string')
      for (const { id } of findingsOf(judged.checks)) covered.add(id);
    cases.push({ pack: name, name: test.name, ...test.place, status: problems.length > 0 ? 'fail' : 'pass', problems });
  }
  const uncovered = only === undefined ? ownRules(pack, target).filter(({ rule }) => !covered.has(rule)) : [];
  const failed = uncovered.length > 0 || cases.some(({ status }) => status === 'fail');
  report.packs.push({ name, status: failed ? 'fail' : 'pass' });
  report.cases.push(...cases);
  report.uncovered.push(...uncovered.map((rule) => ({ pack: name, ...rule })));
  if (failed) report.status = 'fail';
}

/**
 * Runs the cases of packs or policies, each in a temporary project. A policy is tested on its newest compatible pack.
 */
export async function testPacks(
  names: readonly string[] = [],
  { cwd = process.cwd(), only }: PackTestOptions = {},
): Promise<PackTestReport> {
  const catalog = new Catalog(cwd, { cwd });
  // Fail early on an invalid config, which would otherwise hide the packs that it names.
  await catalog.config();
  const report: PackTestReport = { status: 'pass', packs: [], cases: [], uncovered: [] };
  for (const name of names.length > 0 ? names : defaultNames(catalog)) {
    for (const target of targetsNamed(name, catalog, cwd).slice(-1)) await testTarget(target, catalog, only, report);
  }
  if (only !== undefined && report.cases.length === 0) throw new UsageError(`No case matches "${only}"`);
  return report;
}
