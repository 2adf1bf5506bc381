import fs from 'node:fs';
import path from 'node:path';
import { defaultNames, targetsNamed, type Target } from '../packs/authoring/targets.js';
import { Catalog } from '../packs/catalog.js';
import { compilePack } from '../packs/compile.js';
import { PackError, placeOf, sourceOf, type Pack, type Problem } from '../packs/pack.js';
import { pathsRead } from '../packs/verify/usage.js';
import { CASES_FOLDER, loadCases } from './cases/load.js';
import { inForce, worstOf, type Severity, type Status } from './report.js';

export interface LintReport {
  status: Status;
  linted: string[];
  problems: (Problem & { severity: Severity })[];
}

/** What loads, and is probably not what was meant. The package's commands read more of its packs than rules do. */
function doubtsAbout(pack: Pack, { policy }: Target): Problem[] {
  if (!policy && inForce(pack).pack_folder === null) return [];
  const read = new Set(pathsRead(pack).map(([name]) => name));
  const needed = new Set(Object.values(pack.checks).flatMap(({ needs = [] }) => needs));
  const unused = (section: 'tables' | 'facts' | 'gates', used: Set<unknown>): Problem[] =>
    Object.keys(pack[section])
      .filter((name) => !used.has(name))
      .map((name) => ({
        ...placeOf(pack.places, [section, name]),
        message: `Nothing uses "${name}"`,
        help: 'Use it, or take it out.',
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

/** Loads packs or policies, and their cases, strictly. With no names: the project's own, and its config. */
export async function lintPacks(names: readonly string[] = [], { cwd = process.cwd() } = {}): Promise<LintReport> {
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
  const lint = (target: Target, _at: number, all: Target[]): void => {
    const pack = compilePack(target.pack, catalog, target.policy ? [target.policy.request] : []);
    // A policy's cases are for the last of its packs, and so is what it adds.
    if (target.protocol !== all.at(-1)?.protocol) return;
    note(doubtsAbout(pack, target), 'warn');
    loadCases(pack, target.policy?.file);
  };

  const linted = names.length > 0 ? [...names] : defaultNames(catalog);
  for (const name of linted)
    await attempt(() => {
      targetsNamed(name, catalog, cwd).forEach(lint);
    });
  const { configFile } = catalog.project;
  if (names.length === 0 && configFile !== undefined) {
    linted.push(path.basename(configFile));
    for (const name of catalog.names()) await attempt(() => catalog.inForce(name));
  }
  const all = [...problems.values()];
  return {
    status: worstOf(
      all.map(({ severity }) => severity),
      'pass',
    ),
    linted,
    problems: all,
  };
}
