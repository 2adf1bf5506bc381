import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { Catalog } from '../../packs/catalog.js';
import { compilePack } from '../../packs/compile.js';
import { packName, placeOf, type Pack } from '../../packs/pack.js';
import { formatPlace, messageOf, UsageError, type Place } from '../../support/errors.js';
import { UNEVALUATED } from '../findings.js';
import { locateNamed } from '../locate.js';
import type { CheckResult } from '../report.js';
import { checkSubject } from '../run.js';
import { subjectAt } from '../subject.js';
import { loadCases, type PackCase } from './load.js';
import { buildProject } from './project.js';

export interface CaseResult extends Place {
  name: string;
  status: 'pass' | 'fail';
  problems: string[];
}

export interface PackTestReport {
  pack: string;
  status: 'pass' | 'fail';
  cases: CaseResult[];
  /** The pack's own rules that no case makes fail or warn, as `check/rule`. */
  uncovered: (Place & { rule: string })[];
}

export interface PackTestOptions {
  cwd?: string;
  /** Run only the cases whose name or file holds this text. Coverage is then not judged. */
  only?: string;
}

const findingsOf = (checks: CheckResult[]) =>
  checks.flatMap(({ name, findings }) => findings.map((finding) => ({ ...finding, id: `${name}/${finding.rule}` })));

function problemsIn(checks: CheckResult[], { fails = [], warns = [], skips = [], says }: PackCase): string[] {
  const findings = findingsOf(checks);
  const problems: string[] = [];
  for (const [severity, expected] of Object.entries({ fail: fails, warn: warns })) {
    const found = findings.filter((finding) => finding.severity === severity);
    const missing = expected.filter((name) => !found.some(({ id, rule }) => name === id || name === rule));
    const surplus = found.filter(({ id, rule }) => !expected.includes(id) && !expected.includes(rule));
    problems.push(
      ...missing.map((name) => `${name} did not ${severity}`),
      ...surplus.map(({ id, message }) => `${id} ${severity}s: ${message}`),
    );
  }
  const skipped = checks.filter(({ status }) => status === 'skip');
  problems.push(
    ...findings
      .filter(({ message }) => message.startsWith(UNEVALUATED) && !says)
      .map(({ id, message }) => `${id} ${message}`),
    ...skips.filter((name) => !skipped.some((check) => check.name === name)).map((name) => `${name} was not skipped`),
  );
  // A case for a few checks proves nothing if they did not run.
  if (checks.length === skipped.length && skips.length === 0)
    problems.push(`nothing was judged: ${skipped[0]?.detail ?? ''}`);
  const said = [
    ...checks.map(({ detail }) => detail),
    ...findings.map((each) => `${formatPlace(each)} ${each.message} ${each.fix}`),
  ];
  if (says !== undefined && !said.some((text) => text.includes(says)))
    problems.push(`nothing says "${says}" in: ${said.join(' | ')}`);
  return [...new Set(problems)];
}

async function judgeCase(test: PackCase, pack: Pack, catalog: Catalog): Promise<CheckResult[]> {
  const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'agency-case-')));
  try {
    const { root, env } = await buildProject(scratch, test.steps);
    const folder = path.resolve(root, test.dir ?? pack.folder.at[0] ?? '.');
    const location = locateNamed(folder, [pack]) ?? { pack, root, folder };
    const subject = subjectAt(location, catalog, { mode: test.mode ?? 'ready', env });
    return (await checkSubject(subject, { only: test.checks })).checks;
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

function uncoveredRules(pack: Pack, folder: string, covered: ReadonlySet<string>): PackTestReport['uncovered'] {
  return Object.entries(pack.checks)
    .flatMap(([check, { rules }]) =>
      Object.keys(rules).map((rule) => ({
        rule: `${check}/${rule}`,
        ...placeOf(pack.places, ['checks', check, 'rules', rule]),
      })),
    )
    .filter(({ rule, file }) => path.dirname(file) === folder && !covered.has(rule));
}

/** Runs the cases beside a pack's rules, each in a temporary project. */
export async function testPack(
  nameOrPath: string,
  { cwd = process.cwd(), only }: PackTestOptions = {},
): Promise<PackTestReport> {
  const catalog = new Catalog();
  const folder = catalog.resolve(nameOrPath, cwd);
  const { pack, sources } = compilePack(folder, catalog);
  const ancestors = Object.keys(sources).slice(1).reverse();
  const tests = loadCases(folder, ancestors).filter(({ name, place }) =>
    `${path.basename(place.file)} ${name}`.includes(only ?? ''),
  );
  if (only !== undefined && tests.length === 0) throw new UsageError(`No case of ${packName(pack)} matches "${only}"`);

  const covered = new Set<string>();
  const cases: CaseResult[] = [];
  for (const test of tests) {
    const checks = await judgeCase(test, pack, catalog).catch((error: unknown) => messageOf(error));
    const problems = typeof checks === 'string' ? [checks] : problemsIn(checks, test);
    if (problems.length === 0 && typeof checks !== 'string') for (const { id } of findingsOf(checks)) covered.add(id);
    cases.push({ name: test.name, ...test.place, status: problems.length > 0 ? 'fail' : 'pass', problems });
  }
  const uncovered = only === undefined ? uncoveredRules(pack, folder, covered) : [];
  const failed = uncovered.length > 0 || cases.some(({ status }) => status === 'fail');
  return { pack: packName(pack), status: failed ? 'fail' : 'pass', cases, uncovered };
}
