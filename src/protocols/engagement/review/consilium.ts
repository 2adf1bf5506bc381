import { factOf, has } from '../../../engine/reading.js';
import { subjectAt, type Subject, type SubjectOptions } from '../../../engine/subject.js';
import { Refusal } from '../../../support/errors.js';
import type { Signal } from '../closing/adjudication.js';
import { amending, openEngagement } from '../open.js';
import { message } from '../texts.js';
import { summaryText, type Round } from './summary.js';

export interface RoundOptions extends Omit<SubjectOptions, 'mode'> {
  /** The iteration. By default the current one. */
  iter?: number;
}

export interface Consilium {
  iter: number;
  reviewers: number;
  unique_findings: number;
  convergent_critical: number;
  cross_family_disagreements: number;
  naive_only_catches: number;
  too_clean_flags: string[];
  aggregate_verdict: string;
  rationale: string;
  /** Absolute. */
  summary_path: string;
  /** Roles that the size needs and that have no usable review. */
  missing: string[];
  signals: Signal[];
  summary: string;
  /** The three choices, for the user. */
  message: string;
}

const SUMMARY = 'consilium-summary.md';

/** The engagement as seen from the review of one iteration. */
export async function atRound(subject: Subject, options: RoundOptions): Promise<Subject> {
  if (!('consilium' in subject.pack.checks))
    throw new Refusal(`Version ${subject.pack.version} has no acceptance review`, 'Run `agency migrate`.');
  const now = await factOf<number>(subject, 'iteration');
  if ((options.iter ?? now) > now)
    throw new Refusal(`This is iteration ${now}, so there is no iteration ${options.iter ?? now} yet`);
  return subjectAt(subject, options, { input: { iteration: options.iter ?? now } });
}

export const openRound = async (options: RoundOptions): Promise<Subject> =>
  atRound(await openEngagement(options), options);

/** The file with this iteration's block in place of an earlier one of the same title. Other text stays. */
function withSummary(existing: string, summary: string): string {
  const titleOf = (block: string): string => block.split('\n')[0] ?? '';
  const blocks = existing
    .split(/^(?=# )/m)
    .map((block) => block.trimEnd())
    .filter(Boolean);
  return `${[...blocks.filter((block) => titleOf(block) !== titleOf(summary)), summary].join('\n\n')}\n`;
}

/** Merges the reviews of an iteration into consilium-summary.md. */
export function consilium(options: RoundOptions = {}): Promise<Consilium> {
  return amending(options, async (session) => {
    const { draft } = session;
    const subject = await atRound(session.subject, options);
    const iter = await factOf<number>(subject, 'roundNumber');
    if (!(await has(subject, 'currentRound')))
      throw new Refusal(`Iteration ${iter} has no review`, 'Run `agency adversary`.');
    const round = await factOf<Round>(subject, 'currentRound');
    const signals = await factOf<Signal[]>(subject, 'currentSignals');
    const ofKind = (kind: string): string[] => signals.filter((signal) => signal.kind === kind).map(({ name }) => name);
    const summary = await summaryText(subject, round);
    draft.write(SUMMARY, withSummary(draft.text(SUMMARY), summary));
    return {
      iter,
      reviewers: round.reviews.length,
      unique_findings: round.findings.length,
      convergent_critical: await factOf(subject, 'convergentCritical.count'),
      cross_family_disagreements: ofKind('disagreement').length,
      naive_only_catches: ofKind('naive-catch').length,
      too_clean_flags: ofKind('too-clean'),
      aggregate_verdict: await factOf(subject, 'aggregate.verdict'),
      rationale: await factOf(subject, 'aggregate.rationale'),
      summary_path: subject.facts.context.tree.absolute(draft.locate(SUMMARY)),
      missing: await factOf(subject, 'missingReviewers.key'),
      signals: signals.map(({ kind, name, text }) => ({ kind, name, text })),
      summary,
      message: await message(subject, 'choices'),
    };
  });
}
