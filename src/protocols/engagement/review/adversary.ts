import { commandOf, missingPrograms, refuseIfMissing } from '../../../agents/runner/agent.js';
import { runJob, type Job } from '../../../agents/runner/job.js';
import type { Subject, SubjectOptions } from '../../../engine/subject.js';
import { withScratchFolder } from '../../../files/scratch.js';
import { messageOf, Refusal } from '../../../support/errors.js';
import { stopIfInterrupted } from '../../../support/interrupt.js';
import { once } from '../../../support/memo.js';
import { failuresOf, has, openEngagement, read } from '../contract.js';
import type { MetricsPlace } from '../metrics-file.js';
import { REVIEW_JOB } from '../open.js';
import { stampOf } from '../witness/stamps.js';
import { makeBlindCopy } from './blind-copy.js';
import { consilium, openRound, type Consilium, type RoundOptions } from './consilium.js';
import { runPass, type Pass } from './passes.js';
import { finishedPasses, planReview, type RoleChoice, type Finished, type PlannedRole } from './plan.js';

export interface AdversaryOptions extends RoundOptions, RoleChoice, MetricsPlace {
  /** Say what would run, and run nothing. */
  dryRun?: boolean;
  /** Merge the reviews once all are in. On unless false. */
  synth?: boolean;
  onProgress?: (line: string) => void;
}

export interface RoleResult {
  role: string;
  /** `kept` where an earlier run had finished it. */
  status: 'reviewed' | 'kept' | 'failed' | 'planned';
  /** The passes that this call runs, or would. */
  passes: number[];
  command: string[];
  verdict: string | null;
  file: string | null;
  error: string | null;
  tokens_used: number | null;
}

export interface Review {
  status: 'reviewed' | 'failed' | 'dry-run' | 'not-needed';
  iter: number;
  roles: RoleResult[];
  consilium: Consilium | null;
  warnings: string[];
}

interface Run {
  job: Job;
  subject: Subject;
  iteration: number;
  options: AdversaryOptions;
  warnings: Set<string>;
  blindCopy: () => Promise<string>;
}

function planned({ agent, first, second }: PlannedRole): RoleResult {
  const passes = second ? [] : first ? [2] : [1, 2];
  const { verdict = null, file = null } = second ?? {};
  return {
    role: agent.role,
    status: second ? 'kept' : 'planned',
    passes,
    command: commandOf(agent, 'FOLDER'),
    verdict,
    file,
    error: null,
    tokens_used: null,
  };
}

async function review(
  role: PlannedRole,
  peerDone: Promise<RoleResult> | undefined,
  { job, subject, iteration, options, warnings, blindCopy }: Run,
): Promise<RoleResult> {
  const result = planned(role);
  const reportProgress = (line: string): void => options.onProgress?.(`${result.role}: ${line}`);
  const run = async (pass: Omit<Pass, 'iteration' | 'job'>): Promise<Finished> => {
    reportProgress(`pass ${pass.number} has begun`);
    const outcome = await runPass(subject, role, { ...pass, iteration, job }, options);
    if (outcome.tokens !== null) result.tokens_used = (result.tokens_used ?? 0) + outcome.tokens;
    for (const warning of outcome.warnings) warnings.add(warning);
    if (outcome.error !== undefined) throw new Error(`in pass ${pass.number}, ${outcome.error}`);
    reportProgress(`pass ${pass.number} says ${outcome.finished.verdict}`);
    return outcome.finished;
  };
  if (role.second) return result;
  try {
    if (peerDone) reportProgress(`waits for ${role.after ?? ''}`);
    if ((await peerDone)?.status === 'failed') throw new Error(`it builds on ${role.after ?? ''}, which failed`);
    const peer =
      role.after === undefined
        ? undefined
        : (await finishedPasses(await openRound({ ...options, dir: subject.folder, iter: iteration }), role.after))
            .second;
    const own = role.first ?? (await run({ number: 1, cwd: await blindCopy() }));
    const { verdict, file } = await run({ number: 2, cwd: subject.root, own, peer });
    return { ...result, status: 'reviewed', verdict, file };
  } catch (error) {
    stopIfInterrupted();
    reportProgress(`failed: ${messageOf(error)}`);
    return { ...result, status: 'failed', error: messageOf(error) };
  }
}

function reviewAll(plan: readonly PlannedRole[], run: Omit<Run, 'blindCopy'>): Promise<RoleResult[]> {
  return withScratchFolder((folder) => {
    const blindCopy = once(() => makeBlindCopy(run.subject, folder).then(() => folder));
    const started = new Map<string | undefined, Promise<RoleResult>>();
    for (const role of plan) started.set(role.agent.role, review(role, started.get(role.after), { ...run, blindCopy }));
    return Promise.all(started.values());
  });
}

async function warningsBeforeReview(subject: Subject, iteration: number, options: SubjectOptions): Promise<string[]> {
  if ((await read(subject, 'verdicts.iteration')).includes(iteration))
    throw new Refusal(`Iteration ${iteration} already has its verdict`);
  if (!(await has(subject, 'due')))
    throw new Refusal(`There is no handoff for iteration ${iteration} to review`, 'Run `agency status`.');
  const failing = new Set((await failuresOf(await openEngagement(options))).map(({ check }) => check));
  return failing.size === 0
    ? []
    : [`The gate fails (${[...failing].join(', ')}), so no review can get this handoff accepted as it is.`];
}

/** Runs two passes per role: a blind one, then one with access to all files. */
export async function adversary(options: AdversaryOptions = {}): Promise<Review> {
  const subject = await openRound(options);
  const iter = await read(subject, 'roundNumber');
  const plan = await planReview(subject, options);
  if (plan.length === 0) return { status: 'not-needed', iter, roles: [], consilium: null, warnings: [] };
  const toRun = plan.filter(({ second }) => !second).map(({ agent }) => agent);
  const warnings = new Set(toRun.length > 0 ? await warningsBeforeReview(subject, iter, options) : []);
  const missing = missingPrograms(toRun, subject.facts.context.env).map(
    (program) => `The program ${program} is not installed.`,
  );
  if (options.dryRun)
    return { status: 'dry-run', iter, roles: plan.map(planned), consilium: null, warnings: [...warnings, ...missing] };
  refuseIfMissing(toRun, subject.facts.context.env);

  for (const warning of warnings) options.onProgress?.(warning);
  // Read the stamp now, so that every pass records the files as they were at the start of the review.
  await stampOf(subject);
  const roles = await runJob(subject.folder, REVIEW_JOB, options, (job) =>
    reviewAll(plan, { job, subject, iteration: iter, options, warnings }),
  );
  const failed = roles.some(({ status }) => status === 'failed');
  const round = { ...options, dir: subject.folder, iter };
  const isComplete =
    !failed &&
    (options.role === undefined || (await read(await openRound(round), 'missingReviewers.key')).length === 0);
  const merged = isComplete && options.synth !== false ? await consilium(round) : null;
  return { status: failed ? 'failed' : 'reviewed', iter, roles, consilium: merged, warnings: [...warnings] };
}
