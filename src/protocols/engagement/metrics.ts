import type { SubjectOptions } from '../../engine/subject.js';
import { textOf, type Row } from '../../facts/values.js';
import { numberIn, sumOf, tallyBy } from '../../support/tally.js';
import { metricsFile, readMetrics, type MetricsPlace } from './metrics-file.js';
import { openOrEmpty } from './open.js';

export interface Totals {
  engagements: number;
  verdicts: number;
  accepted: number;
  rejected: number;
  accepted_first_time: number;
  /** The mean iteration of an ACCEPT. */
  mean_iterations: number | null;
  blockers: number;
  tokens_used: number;
  duration_s: number;
}

export interface Metrics extends Totals {
  file: string;
  by_domain: Record<string, Totals>;
  unreadable_lines: number[];
}

function totalsOf(all: readonly Row[]): Totals {
  const withVerdict = (word: string): Row[] =>
    all.filter(({ verdict = null }) => textOf(verdict).toLowerCase().startsWith(word));
  const [accepted, rejected] = [withVerdict('accept'), withVerdict('reject')];
  return {
    engagements: new Set(all.map(({ engagement }) => engagement)).size,
    verdicts: accepted.length + rejected.length,
    accepted: accepted.length,
    rejected: rejected.length,
    accepted_first_time: accepted.filter((line) => numberIn(line, 'iter') === 1).length,
    mean_iterations: accepted.length === 0 ? null : Number((sumOf(accepted, 'iter') / accepted.length).toFixed(2)),
    blockers: sumOf(all, 'blocking_count'),
    tokens_used: sumOf(all, 'tokens_used'),
    duration_s: sumOf(all, 'duration_s'),
  };
}

/** Sums up a project's metrics lines. It needs no engagement. */
export async function sumMetrics(
  options: SubjectOptions & MetricsPlace & { engagement?: string } = {},
): Promise<Metrics> {
  const subject = await openOrEmpty(options);
  const file = metricsFile(subject, options);
  const { lines: all, unreadable } = readMetrics(subject, file);
  const lines = all.filter(({ engagement }) => options.engagement === undefined || engagement === options.engagement);
  const by_domain = tallyBy(lines, ({ domain = null }) => textOf(domain) || 'unknown', totalsOf);
  return { file, ...totalsOf(lines), by_domain, unreadable_lines: unreadable };
}
