import { findingsOf, refuseFor, type Editing } from '../../../engine/editing.js';
import { proveAll } from '../../../engine/proofs/run.js';
import { inForce, type InForce } from '../../../engine/report.js';
import type { Subject, SubjectOptions } from '../../../engine/subject.js';
import type { Row } from '../../../facts/values.js';
import { asInline, bullets } from '../../../files/markdown/quote.js';
import { refuseWhileRunning } from '../../../files/lock.js';
import { policyNames } from '../../../packs/pack.js';
import { Refusal, UsageError } from '../../../support/errors.js';
import { fileOf, has, openEngagement, read, refuseIfWorse, type Read } from '../contract.js';
import { deliverPendingMetrics, draftMetrics, type MetricsPlace } from '../metrics-file.js';
import { REVIEW_JOB, editActive } from '../open.js';
import { logVerdict, message, render } from '../texts.js';
import { draftStamp, stampOf } from '../witness/stamps.js';
import { adjudicationLines } from './adjudication.js';

export interface VerdictOptions extends Omit<SubjectOptions, 'mode'>, MetricsPlace {
  blocker?: readonly string[];
  /** Answers to the review's signals, each as `NAME=MARKER: reason`. */
  signal?: readonly string[];
  note?: string;
  /** For the metrics line. */
  director?: string;
  tokens?: number;
  duration?: number;
  onProgress?: (line: string) => void;
}

export interface Verdict extends InForce {
  status: 'recorded';
  verdict: 'ACCEPT' | 'REJECT';
  /** The iteration that was judged, and the counter now. */
  iteration: number;
  counter: number;
  escalation: 'repeated' | 'budget-spent' | 'budget-near' | null;
  /** For the user. */
  message: string | null;
  /** The strength of the evidence for each criterion. */
  criteria: NonNullable<Read<'shownGrades'>>;
  warnings: string[];
}

// These checks validate the REJECT record itself, not the work.
const CHECKS_OF_A_REJECT = [
  'verdict-canonical',
  'iteration-counter',
  'slot-language',
  'human-directive',
  'director-verdict',
] as const;

async function draftVerdict(
  session: Editing,
  verdict: Verdict['verdict'],
  { blocker = [], signal = [], note }: VerdictOptions,
): Promise<void> {
  const { subject } = session;
  const numbered = blocker.map((text, at) => `${at + 1}. ${asInline(text)}`);
  const answers = await adjudicationLines(subject, signal);
  const parts = [
    note?.trim() ? await render(subject, 'note', { text: asInline(note) }) : '',
    answers.length > 0 ? await render(subject, 'adjudication', { items: answers.join('\n') }) : '',
    numbered.length > 0 ? await render(subject, 'blockers', { items: numbered.join('\n') }) : '',
  ];
  await logVerdict(session, verdict, parts.filter(Boolean).join('\n\n'));
}

async function escalationAfter(
  afterVerdict: Subject,
  judged: number,
  blockers: readonly string[],
): Promise<Pick<Verdict, 'escalation' | 'message'>> {
  const repeated = (await read(afterVerdict, 'repeatedBlockers')).filter(({ iteration }) => iteration === judged);
  const left = (await read(afterVerdict, 'lastAllowedIteration')) - judged;
  const items = (texts: readonly string[]) => ({ items: bullets(texts.map((text) => text.replace(/\s+/g, ' '))) });
  if (repeated.length > 0)
    return {
      escalation: 'repeated',
      message: await message(afterVerdict, 'repeated', items(repeated.map(({ text }) => text))),
    };
  if (left > 1) return { escalation: null, message: null };
  return {
    escalation: left === 1 ? 'budget-near' : 'budget-spent',
    message: await message(afterVerdict, left === 1 ? 'budgetNear' : 'budgetSpent', items(blockers)),
  };
}

async function reject(
  session: Editing,
  iteration: number,
  options: VerdictOptions,
): Promise<Pick<Verdict, 'escalation' | 'message'>> {
  const { subject, draft } = session;
  // Running the command twice must not use up an iteration.
  if ((await read(subject, 'lastVerdict')) && !(await has(subject, 'due')))
    throw new Refusal(`There is no handoff for iteration ${iteration} to reject`, 'The last one has its verdict.');
  if (await read(subject, 'isRejectedHandoff'))
    throw new Refusal(
      `The handoff is the one that was rejected in iteration ${iteration - 1}`,
      'It has its verdict. Draft the next one with `agency handoff --force`.',
    );
  await draftVerdict(session, 'REJECT', options);
  draft.write(await fileOf(subject, 'counterFile'), `${iteration + 1}\n`);
  await refuseIfWorse(session, CHECKS_OF_A_REJECT, 'This REJECT would not pass the gate');
  return escalationAfter(session.afterwards(), iteration, options.blocker ?? []);
}

async function accept(
  session: Editing,
  options: VerdictOptions,
  proven: Row,
): Promise<Pick<Verdict, 'escalation' | 'message' | 'warnings'>> {
  const { subject, draft } = session;
  await draftVerdict(session, 'ACCEPT', options);
  const counter = await fileOf(subject, 'counterFile');
  if (!draft.exists(counter)) draft.write(counter, `${await read(subject, 'iteration')}\n`);
  const findings = await findingsOf(session.afterwards({ mode: 'ready' }, proven));
  refuseFor(
    findings.filter(({ severity }) => severity === 'fail'),
    'The gate would fail this ACCEPT',
    'No verdict was recorded.',
  );
  const reportedChecks = (await read(subject, 'warningsAtAccept')) ?? [];
  await draftStamp(session, (await read(subject, 'acceptStampName')) ?? '', await stampOf(subject));
  const listing = async (
    name: 'accepted' | 'deferred',
    fact: 'deliveredItems.text' | 'backedDeferrals.criteria.text',
  ): Promise<string[]> => {
    const texts = await read(subject, fact);
    return name === 'deferred' && texts.length === 0 ? [] : [await message(subject, name, { items: bullets(texts) })];
  };
  const sections = [
    ...(await listing('accepted', 'deliveredItems.text')),
    ...(await listing('deferred', 'backedDeferrals.criteria.text')),
  ];
  const stale = (await read(subject, 'staleJudges')).map((name) => `${name} last ran before the last change.`);
  const remarks = findings.filter(({ check }) => reportedChecks.includes(check)).map(({ message: text }) => `${text}.`);
  return { escalation: null, message: sections.join('\n'), warnings: [...stale, ...remarks] };
}

async function metricsOf(subject: Subject, verdict: string, options: VerdictOptions): Promise<Row> {
  const [iter, domain] = [await read(subject, 'iteration'), await read(subject, 'domain')];
  const outputs = await read(subject, 'outputs');
  const rerun = outputs.filter(({ iteration }) => iter > 1 && iteration === iter);
  return {
    engagement: await read(subject, 'engagementName'),
    domain,
    director: options.director ?? `${domain ?? 'agency'}-director`,
    iter,
    verdict,
    blocking_count: options.blocker?.length ?? 0,
    reran_validators: [...new Set(rerun.map(({ validator }) => validator))],
    duration_s: options.duration ?? null,
    tokens_used: options.tokens ?? null,
    policies: policyNames(subject.pack),
  };
}

/** Runs the proofs before taking the lock, since they are slow. The gate detects files changed in between. */
async function proveFirst(options: VerdictOptions): Promise<Row> {
  // Editing first finishes what a killed run left. The proofs then run outside the lock, since they may take long.
  await editActive(options, ({ subject }) => {
    refuseWhileRunning(subject.folder, REVIEW_JOB);
    return Promise.resolve();
  });
  return proveAll(await openEngagement(options), options);
}

/** Appends the verdict on the current iteration, and its metrics line. */
export async function giveVerdict(kind: 'accept' | 'reject', given: VerdictOptions = {}): Promise<Verdict> {
  const blocker = (given.blocker ?? []).filter((text) => text.trim() !== '');
  if (kind === 'reject' && blocker.length === 0) throw new UsageError('A REJECT needs --blocker TEXT, once for each');
  if (kind === 'accept' && blocker.length > 0)
    throw new UsageError('An ACCEPT has no blockers', 'What cannot be verified is a REJECT.');
  const options = { ...given, blocker };
  const proven = kind === 'accept' ? await proveFirst(options) : {};
  return editActive(options, async (session) => {
    refuseWhileRunning(session.subject.folder, REVIEW_JOB);
    const { subject, draft } = session;
    const iteration = await read(subject, 'iteration');
    const criteria = (await read(subject, 'shownGrades')) ?? [];
    const outcome: Partial<Verdict> & Pick<Verdict, 'escalation' | 'message'> = await (kind === 'accept'
      ? accept(session, options, proven)
      : reject(session, iteration, options));
    const warnings = [
      ...(outcome.warnings ?? []),
      ...draftMetrics(session, options, await metricsOf(subject, kind, options)),
    ];
    draft.commit();
    return {
      status: 'recorded',
      verdict: kind === 'accept' ? 'ACCEPT' : 'REJECT',
      iteration,
      counter: iteration + Number(kind === 'reject'),
      ...outcome,
      criteria,
      warnings: [...warnings, ...deliverPendingMetrics(subject.folder)],
      ...inForce(subject.pack),
    };
  });
}
