// Records today's findings, so that only new ones count.
import path from 'node:path';
import { dataText } from '../files/data-edit.js';
import { toPosix } from '../files/tree.js';
import { writeAtomically } from '../files/write.js';
import type { Baseline } from '../packs/baseline.js';
import { Catalog } from '../packs/catalog.js';
import { BASELINE_NAME } from '../packs/project.js';
import { UsageError } from '../support/errors.js';
import { checkAll } from './all.js';
import { leastExcuse, withoutLineNumbers } from './excuses.js';
import { projectRootOf } from './opt-in.js';
import type { SubjectOptions } from './subject.js';

export interface BaselineOptions extends Omit<SubjectOptions, 'dir'> {
  /** Only remove entries whose findings are fixed; add none. */
  prune?: boolean;
}

export interface BaselineReport {
  status: 'recorded';
  file: string;
  /** `count` is the number of entries written, `dropped` the number of old entries removed. */
  count: number;
  dropped: number;
  /** The checks with findings that a baseline cannot hold. */
  left_out: string[];
}

const HEAD =
  '# Findings that were there when the rules were adopted. `agency baseline --prune` drops the fixed ones.\n';

export async function recordBaseline(options: BaselineOptions = {}): Promise<BaselineReport> {
  const cwd = path.resolve(options.cwd ?? '');
  const catalog = new Catalog(cwd, options);
  const file = catalog.project.baselineFile ?? path.join(projectRootOf(cwd, catalog), BASELINE_NAME);
  if (options.prune && catalog.project.baselineFile === undefined)
    throw new UsageError(`There is no ${BASELINE_NAME} to prune`);
  const { reports, errors } = await checkAll({ ...options, dir: path.dirname(file), excuses: 'exceptions' });
  if (errors[0])
    throw new UsageError(`${errors[0].folder} cannot be checked: ${errors[0].error}`, 'Nothing was changed.');

  const keyOf = (place: string, { rule, message }: Baseline[string][number]): string =>
    JSON.stringify([place, rule, message]);
  const unmatched = Object.entries(await catalog.baseline()).flatMap(([place, entries]) =>
    entries.map((entry) => keyOf(place, entry)),
  );
  const [kept, leftOut] = [new Map<string, Baseline[string]>(), new Set<string>()];
  for (const report of reports) {
    const pack = await catalog.at(report.root).inForce(report.pack_folder ?? report.pack);
    for (const { name, findings } of report.checks)
      for (const finding of findings) {
        const check = pack.checks[name];
        if (!pack.excusable || !check || leastExcuse(check, finding) !== 'baseline') {
          leftOut.add(name);
          continue;
        }
        const place = toPosix(path.relative(path.dirname(file), path.resolve(report.root, finding.file))) || '.';
        const entry = { rule: `${name}/${finding.rule}`, message: withoutLineNumbers(finding.message) };
        const at = unmatched.indexOf(keyOf(place, entry));
        if (at !== -1) unmatched.splice(at, 1);
        if (at !== -1 || !options.prune) kept.set(place, [...(kept.get(place) ?? []), entry]);
      }
  }
  const findings = Object.fromEntries([...kept].sort(([a], [b]) => (a < b ? -1 : 1)));
  writeAtomically(file, HEAD + dataText(file, { findings }));
  return {
    status: 'recorded',
    file,
    count: [...kept.values()].flat().length,
    dropped: unmatched.length,
    left_out: [...leftOut],
  };
}
