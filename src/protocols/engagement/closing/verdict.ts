import { failuresOf, refuseFor, refuseIfWorse, type Editing } from '../../../engine/editing.js';
import { factOf, has } from '../../../engine/reading.js';
import type { Subject, SubjectOptions } from '../../../engine/subject.js';
import { asInline, bullets } from '../../../files/markdown/quote.js';
import { refuseWhileRunning } from '../../../files/lock.js';
import { timestamp } from '../../../support/clock.js';
import { Refusal, UsageError } from '../../../support/errors.js';
import { appendMetrics, type MetricsPlace } from '../metrics.js';
import { REVIEW_JOB, working } from '../open.js';
import { ACCEPTANCE_LOG, appendToLog, COUNTER, message, render } from '../texts.js';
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
}

export interface Verdict {
  status: 'recorded';
  verdict: 'ACCEPT' | 'REJECT';
  /** The iteration that was judged, and the counter now. */
  iteration: number;
  counter: number;
  escalation: 'repeated' | 'budget-spent' | 'budget-near' | null;
  /** For the user. */
  message: string | null;
  warnings: string[];
}

// A REJECT has to be in order itself, whatever the state of the work.
const CHECKS_OF_A_REJECT = [
  'verdict-canonical',
  'iteration-counter',
  'slot-language',
  'human-directive',
  'director-verdict',
];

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
  const block = await render(subject, 'verdict', {
    time: timestamp(),
    verdict,
    body: parts.filter(Boolean).join('\n\n'),
  });
  await appendToLog(session, ACCEPTANCE_LOG, 'verdictsTitle', block);
}

async function escalationAfter(
  later: Subject,
  judged: number,
  blockers: readonly string[],
): Promise<Pick<Verdict, 'escalation' | 'message'>> {
  const repeated = (await factOf<{ iteration: number; text: string }[]>(later, 'repeatedBlockers')).filter(
    ({ iteration }) => iteration === judged,
  );
  const left = (await factOf<number>(later, 'lastAllowedIteration')) - judged;
  const items = (texts: readonly string[]) => ({ items: bullets(texts.map((text) => text.replace(/\s+/g, ' '))) });
  if (repeated.length > 0)
    return {
      escalation: 'repeated',
      message: await message(later, 'repeated', items(repeated.map(({ text }) => text))),
    };
  if (left > 1) return { escalation: null, message: null };
  return {
    escalation: left === 1 ? 'budget-near' : 'budget-spent',
    message: await message(later, left === 1 ? 'budgetNear' : 'budgetSpent', items(blockers)),
  };
}

async function reject(
  session: Editing,
  iteration: number,
  options: VerdictOptions,
): Promise<Pick<Verdict, 'escalation' | 'message'>> {
  const { subject, draft } = session;
  // Running the command twice must not use up an iteration.
  if ((await has(subject, 'lastVerdict')) && !(await has(subject, 'due')))
    throw new Refusal(`There is no handoff for iteration ${iteration} to reject`, 'The last one has its verdict.');
  await draftVerdict(session, 'REJECT', options);
  draft.write(COUNTER, `${iteration + 1}\n`);
  await refuseIfWorse(session, CHECKS_OF_A_REJECT, 'This REJECT would not pass the gate');
  return escalationAfter(session.afterwards(), iteration, options.blocker ?? []);
}

async function accept(session: Editing, options: VerdictOptions): Promise<Pick<Verdict, 'escalation' | 'message'>> {
  const { subject, draft } = session;
  await draftVerdict(session, 'ACCEPT', options);
  if (!draft.exists(COUNTER)) draft.write(COUNTER, `${await factOf<number>(subject, 'iteration')}\n`);
  refuseFor(await failuresOf(session.afterwards({ mode: 'ready' })), 'The gate would fail this ACCEPT');
  const listing = async (name: string, fact: string): Promise<string[]> => {
    const texts = await factOf<string[]>(subject, fact);
    return name === 'deferred' && texts.length === 0 ? [] : [await message(subject, name, { items: bullets(texts) })];
  };
  const said = [
    ...(await listing('accepted', 'deliveredItems.text')),
    ...(await listing('deferred', 'backedDeferrals.criteria.text')),
  ];
  return { escalation: null, message: said.join('\n') };
}

/** Appends the verdict on the current iteration, and its metrics line. */
export async function giveVerdict(kind: 'accept' | 'reject', given: VerdictOptions = {}): Promise<Verdict> {
  const blocker = (given.blocker ?? []).filter((text) => text.trim() !== '');
  if (kind === 'reject' && blocker.length === 0) throw new UsageError('A REJECT needs --blocker TEXT, once for each');
  if (kind === 'accept' && blocker.length > 0)
    throw new UsageError('An ACCEPT has no blockers', 'What cannot be verified is a REJECT.');
  const options = { ...given, blocker };
  const { subject, result, line, stale } = await working(options, async (session) => {
    refuseWhileRunning(session.subject.folder, REVIEW_JOB);
    const { subject } = session;
    const iteration = await factOf<number>(subject, 'iteration');
    const outcome = await (kind === 'accept' ? accept(session, options) : reject(session, iteration, options));
    const domain = await factOf<string | null>(subject, 'domain');
    const outputs = await factOf<{ validator: string; iteration: number }[]>(subject, 'outputs');
    const line = {
      engagement: await factOf<string>(subject, 'engagementName'),
      domain,
      director: options.director ?? `${domain ?? 'agency'}-director`,
      iter: iteration,
      verdict: kind,
      blocking_count: blocker.length,
      reran_validators: [
        ...new Set(
          outputs.filter((each) => iteration > 1 && each.iteration === iteration).map(({ validator }) => validator),
        ),
      ],
      duration_s: options.duration ?? null,
      tokens_used: options.tokens ?? null,
    };
    const verdict = kind === 'accept' ? 'ACCEPT' : 'REJECT';
    const stale = kind === 'accept' ? await factOf<string[]>(subject, 'staleJudges') : [];
    return {
      subject,
      line,
      stale,
      result: {
        status: 'recorded',
        verdict,
        iteration,
        counter: iteration + Number(kind === 'reject'),
        ...outcome,
      } as const,
    };
  });
  return {
    ...result,
    warnings: [
      ...stale.map((name) => `${name} last ran before the last change.`),
      ...appendMetrics(subject, options, line),
    ],
  };
}
