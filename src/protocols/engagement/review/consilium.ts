import { subjectAt, type Subject, type SubjectOptions } from '../../../engine/subject.js';
import { Refusal } from '../../../support/errors.js';
import { edit, fileOf, openEngagement, read, type Read } from '../contract.js';
import { message } from '../texts.js';
import { summaryText } from './summary.js';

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
  signals: Read<'answerable'>;
  summary: string;
  /** The three choices, for the user. */
  message: string;
}

/** The engagement's subject with the iteration under review as its input. */
export async function atRound(subject: Subject, options: RoundOptions): Promise<Subject> {
  if (!('consilium' in subject.pack.checks))
    throw new Refusal(`Version ${subject.pack.version} has no acceptance review`, 'Run `agency migrate`.');
  const now = await read(subject, 'iteration');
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

/** Merges the reviews of an iteration into the summary. */
export function consilium(options: RoundOptions = {}): Promise<Consilium> {
  return edit(options, async (session) => {
    const { draft } = session;
    const subject = await atRound(session.subject, options);
    const iter = await read(subject, 'roundNumber');
    const round = await read(subject, 'currentRound');
    if (!round) throw new Refusal(`Iteration ${iter} has no review`, 'Run `agency adversary`.');
    const [signals, aggregate] = [(await read(subject, 'currentSignals')) ?? [], await read(subject, 'aggregate')];
    const file = await fileOf(subject, 'summaryFile');
    const ofKind = (kind: string): string[] => signals.filter((signal) => signal.kind === kind).map(({ name }) => name);
    const summary = await summaryText(subject, round, signals);
    draft.write(file, withSummary(draft.text(file), summary));
    return {
      iter,
      reviewers: round.reviews.length,
      unique_findings: round.findings.length,
      convergent_critical: await read(subject, 'convergentCritical.count'),
      cross_family_disagreements: ofKind('disagreement').length,
      naive_only_catches: ofKind('naive-catch').length,
      too_clean_flags: ofKind('too-clean'),
      aggregate_verdict: aggregate.verdict,
      rationale: aggregate.rationale,
      summary_path: subject.facts.context.tree.absolute(draft.locate(file)),
      missing: await read(subject, 'missingReviewers.key'),
      signals,
      summary,
      message: await message(subject, 'choices'),
    };
  });
}
