import path from 'node:path';
import { Catalog } from '../../packs/catalog.js';
import { isFinished } from '../locate.js';
import { locateOptedIn, packsThatApply } from '../opt-in.js';
import { UsageError } from '../../support/errors.js';
import { inForce, type InForce } from '../report.js';
import { openSubject, subjectAround, subjectAt, subjectUnderRules, type SubjectOrEmpty } from '../subject.js';
import { failsBefore, type FailsBefore } from './before.js';
import { saveReceipts, proofsToRun, runProofs, type Proving, type Receipt } from './run.js';

export interface ProveOptions extends Omit<Proving, 'mode'> {
  /** By default all. */
  names?: readonly string[];
  /** Also run the change's tests against the base's other files. */
  failsBefore?: boolean;
}

export interface ProofReport extends InForce {
  status: 'pass' | 'fail';
  proofs: Receipt[];
  fails_before: FailsBefore | null;
  /** The folder that holds the receipts. Null if there is no protocol folder and no git repository. */
  receipts: string | null;
}

/** Picks the named or current folder, else the whole project, else an empty folder of the `fallback` pack. */
async function subjectToProve(fallback: string, options: ProveOptions): Promise<SubjectOrEmpty> {
  if (options.dir !== undefined) return { ...(await openSubject(options)), found: true };
  const cwd = path.resolve(options.cwd ?? '');
  const catalog = new Catalog(cwd, options);
  if (options.pack !== undefined && (await catalog.load(options.pack)).optIn)
    return { ...(await openSubject(options)), found: true };
  const around = await subjectAround(cwd, { ...options, fallback });
  if (options.pack !== undefined || (around.found && !isFinished(around.folder, around.pack))) return around;
  const [whole] = locateOptedIn(cwd, catalog, await packsThatApply(catalog, around.found));
  return whole ? { ...(await subjectUnderRules(whole, catalog, options, {})), found: true } : around;
}

/**
 * Runs proofs and saves their receipts. Without a protocol folder, the config's proofs run under the `fallback` pack.
 */
export async function prove(fallback: string, options: ProveOptions = {}): Promise<ProofReport> {
  const { found, ...location } = await subjectToProve(fallback, options);
  const subject = subjectAt(location, options, { isProving: true });
  const proofs = await proofsToRun(subject, options.names);
  const invalid = proofs.find(({ problem }) => problem !== null);
  if (invalid) throw new UsageError(`The proof ${invalid.name} cannot be run: ${invalid.problem ?? ''}`);
  if (proofs.length === 0)
    throw new UsageError(
      'No proof is declared',
      'Add `proofs: { tests: COMMAND }` to the frontmatter of the work, or to agency.config.yaml.',
    );
  const receipts = await runProofs(subject, proofs, options.onProgress);
  const folder = await saveReceipts(subject, proofs, receipts, found && !subject.pack.optIn);
  const havePassed = receipts.every(({ status }) => status === 'pass');
  const testRuns = proofs.filter((_proof, at) => receipts[at]?.counts);
  const before =
    options.failsBefore && havePassed
      ? await failsBefore(subject, testRuns.length > 0 ? testRuns : proofs, options)
      : null;
  const status = havePassed && before?.status !== 'fail' ? 'pass' : 'fail';
  return { status, proofs: receipts, fails_before: before, receipts: folder, ...inForce(subject.pack) };
}
