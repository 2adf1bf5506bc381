import type { SubjectOptions } from '../../engine/subject.js';
import { parseTime } from '../../facts/text/time.js';
import { textOf, type Row } from '../../facts/values.js';
import { numberIn, sumOf } from '../../support/tally.js';
import { openEngagement, read, readAll } from './contract.js';
import { metricsFile, readMetrics, type MetricsPlace } from './metrics-file.js';

export interface Budget {
  size: string;
  iter: number;
  tier_budget: number;
  cumulative_budget: number;
  tokens_used: number;
  fraction: number;
  status: 'ok' | 'warn' | 'fail';
  data_source: 'tokens_used' | 'duration_proxy' | 'mixed' | 'none';
  file: string;
  unreadable_lines: number[];
}

/** Compares the engagement's recorded tokens with its tier's budget for the iterations so far. */
export async function budget(options: SubjectOptions & MetricsPlace = {}): Promise<Budget> {
  const subject = await openEngagement(options);
  const {
    engagementName: name,
    domain,
    iteration: iter,
  } = await readAll(subject, 'engagementName', 'domain', 'iteration');
  const { warnAbove, tokensPerSecond } = await read(subject, 'tokenBudget');
  const perIteration = await read(subject, 'tokensPerIteration');
  // Filter by domain and time too: an earlier engagement or a secondary may have the same name.
  const created = parseTime(textOf(await read(subject, 'frontmatter.values.created'))) ?? 0;
  const isOwn = (line: Row): boolean =>
    line.engagement === name &&
    (line.domain ?? domain) === domain &&
    (parseTime(textOf(line.ts ?? null)) ?? created) >= created;

  const file = metricsFile(subject, options);
  const { lines, unreadable } = readMetrics(subject, file);
  const own = lines.filter(isOwn);
  const counted = own.filter((line) => numberIn(line, 'tokens_used') > 0);
  const timed = own.filter((line) => !counted.includes(line) && numberIn(line, 'duration_s') > 0);
  const used = sumOf(counted, 'tokens_used') + Math.round(sumOf(timed, 'duration_s') * tokensPerSecond);
  const share = used / (perIteration * iter);
  return {
    size: await read(subject, 'watchedTier'),
    iter,
    tier_budget: perIteration,
    cumulative_budget: perIteration * iter,
    tokens_used: used,
    fraction: Number(share.toFixed(3)),
    status: share > 1 ? 'fail' : share > warnAbove ? 'warn' : 'ok',
    data_source:
      counted.length > 0 ? (timed.length > 0 ? 'mixed' : 'tokens_used') : timed.length > 0 ? 'duration_proxy' : 'none',
    file,
    unreadable_lines: unreadable,
  };
}
