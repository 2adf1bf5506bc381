import fs from 'node:fs';
import path from 'node:path';
import { defaultNames, targetsNamed, type Target } from '../packs/authoring/targets.js';
import { Catalog } from '../packs/catalog.js';
import { compilePack } from '../packs/compile.js';
import { PackError, placeOf, sourceOf, type Complain, type Pack, type Problem } from '../packs/pack.js';
import { verifyPack } from '../packs/verify/index.js';
import { verifyKinds } from '../packs/verify/kinds.js';
import { pathsRead } from '../packs/verify/usage.js';
import { CASES_FOLDER, loadCases } from './cases/load.js';
import type { Needs } from './contract/index.js';
import { contractProblems, namesNeeded } from './contract/lint.js';
import { needs as neededToProve } from './proofs/contract.js';
import { inForce, worstOf, type Severity, type Status } from './report.js';

export interface LintReport {
  status: Status;
  linted: string[];
  problems: (Problem & { severity: Severity })[];
}

/** Warns of unused names and unread files. Built-in packs are exempt: they define names for other packs to use. */
function warningsFor(pack: Pack, { policy }: Target, needs: Needs | undefined): Problem[] {
  if (!policy && inForce(pack).pack_folder === null) return [];
  const usedByCode = (needs ? [needs, neededToProve] : [neededToProve]).flatMap(namesNeeded);
  const paths = [
    ...pathsRead(pack),
    ...[...usedByCode, ...Object.keys(pack.published ?? {})].map((path) => path.split('.')),
  ];
  const referredTo = Object.values(pack.references).flatMap((to) => (typeof to === 'string' ? to.split('.', 1) : []));
  const read = new Set([...paths.map(([name]) => name), ...referredTo, pack.agentRoles]);
  const needed = new Set(Object.values(pack.checks).flatMap(({ needs = [] }) => needs));
  const unused = (section: 'tables' | 'facts' | 'gates', used: Set<unknown>): Problem[] =>
    Object.keys(pack[section])
      .filter((name) => !used.has(name))
      .map((name) => ({
        ...placeOf(pack.places, [section, name]),
        message: `Nothing uses "${name}"`,
        help: 'Use it, or remove it.',
      }));
  const isOwn = ({ file }: Problem): boolean => (policy ? file === policy.file : path.dirname(file) === sourceOf(pack));
  const unread = (policy ? [] : (fs.readdirSync(sourceOf(pack), { recursive: true }) as string[]))
    .filter((file) => /\.ya?ml$/i.test(file) && !['.', CASES_FOLDER].includes(path.dirname(file)))
    .map((file) => ({
      file: path.join(sourceOf(pack), file),
      line: null,
      message: 'This file is not read',
      help: `Move it beside pack.yaml, or into ${CASES_FOLDER}/.`,
    }));
  return [
    ...[...unused('tables', read), ...unused('facts', read), ...unused('gates', needed)].filter(isOwn),
    ...unread,
  ];
}

/** Errors that loading tolerates because an earlier release accepted them. */
function strictProblems(pack: Pack): Problem[] {
  const problems: Problem[] = [];
  const lintError: Complain = (path, message, help) => problems.push({ ...placeOf(pack.places, path), message, help });
  verifyPack(pack, pack.switches, () => null, lintError);
  verifyKinds(pack, lintError);
  return problems;
}

/** Loads packs or policies, and their cases, strictly. With no names: the project's own, and its config. */
export async function lintPacks(
  names: readonly string[],
  contracts: readonly Needs[],
  { cwd = process.cwd() } = {},
): Promise<LintReport> {
  const catalog = new Catalog(cwd, { cwd });
  const problems = new Map<string, LintReport['problems'][number]>();
  const note = (found: readonly Problem[], severity: Severity): void => {
    for (const problem of found) problems.set(JSON.stringify(problem), { ...problem, severity });
  };
  const attempt = async (work: () => unknown): Promise<void> => {
    try {
      await work();
    } catch (error) {
      if (!(error instanceof PackError)) throw error;
      note(error.problems, 'fail');
    }
  };
  const reportOn = (linted: string[]): LintReport => {
    const all = [...problems.values()];
    const severities = all.map(({ severity }) => severity);
    return { status: worstOf(severities, 'pass'), linted, problems: all };
  };
  const needsOf = ({ protocol }: Pack): Needs | undefined => contracts.find((each) => each.protocol === protocol);
  const verify = async (pack: Pack): Promise<void> => {
    const [needs, strict] = [needsOf(pack), strictProblems(pack)];
    note([...strict, ...(needs ? await contractProblems(pack, needs, catalog) : [])], 'fail');
  };
  const lint = async (target: Target, all: Target[]): Promise<void> => {
    const pack = compilePack(target.pack, catalog, target.policy ? [target.policy.request] : []);
    // A policy's cases and additions are checked only against the protocol of its last target.
    if (target.protocol !== all.at(-1)?.protocol) return;
    note(warningsFor(pack, target, needsOf(pack)), 'warn');
    loadCases(pack, target.policy?.file);
    await verify(pack);
  };

  const { configFile } = catalog.project;
  const isConfig = (name: string): boolean => path.resolve(cwd, name) === configFile;
  // Pack names are resolved through the config, so stop if it is invalid.
  await attempt(catalog.config);
  if (problems.size > 0) return reportOn([path.basename(configFile ?? '')]);

  const linted = names.length > 0 ? names.filter((name) => !isConfig(name)) : defaultNames(catalog);
  for (const name of linted)
    await attempt(async () => {
      const targets = targetsNamed(name, catalog, cwd);
      for (const target of targets) await lint(target, targets);
    });
  if ((names.length === 0 || names.some(isConfig)) && configFile !== undefined) {
    linted.push(path.basename(configFile));
    for (const name of catalog.names())
      await attempt(async () => {
        const pack = await catalog.inForce(name);
        if (pack.policies.length > 0 || inForce(pack).pack_folder !== null) await verify(pack);
      });
  }
  return reportOn(linted);
}
