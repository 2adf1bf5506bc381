import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Subject, SubjectOptions } from '../../engine/subject.js';
import { isRow, textOf, type Row } from '../../facts/values.js';
import { encodeText, styleOf } from '../../files/encode.js';
import { foldKeys, parseJson } from '../../files/json.js';
import { splitLines } from '../../files/lines.js';
import { readText, statOf } from '../../files/read.js';
import { bytesAt } from '../../files/write.js';
import { utcTime } from '../../support/clock.js';
import { messageOf, UsageError } from '../../support/errors.js';
import { openOrImagine } from './open.js';

export interface MetricsPlace {
  /** The folder under `projectsRoot`. By default the project's path with hyphens, as Claude Code names it. */
  project?: string;
  /** By default ~/.claude/projects. */
  projectsRoot?: string;
  cwd?: string;
}

export function metricsFile({ root, facts }: Subject, { project, projectsRoot, cwd = '' }: MetricsPlace): string {
  if (project !== undefined && /[/\\]|^\.*$/.test(project))
    throw new UsageError(`--project is the name of one folder, and cannot be "${project}"`);
  const { HOME, USERPROFILE } = facts.context.env;
  const parent = projectsRoot ?? path.join(HOME ?? USERPROFILE ?? os.homedir(), '.claude/projects');
  return path.resolve(cwd, parent, project ?? root.replace(/[^A-Za-z\d]/g, '-'), 'metrics.jsonl');
}

/** Returns a warning if it fails: a verdict does not depend on its metrics. */
export function appendMetrics(subject: Subject, place: MetricsPlace, line: Row): string[] {
  try {
    const file = metricsFile(subject, place);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    const lineBreak = statOf(file) && !/(^|\n)$/.test(readText(file)) ? '\n' : '';
    const ts = utcTime();
    fs.appendFileSync(
      file,
      encodeText(`${lineBreak}${JSON.stringify({ ts, ...line })}\n`, { ...styleOf(bytesAt(file)), mark: false }),
    );
    return [];
  } catch (error) {
    return [`The metrics line was not written: ${messageOf(error)}`];
  }
}

export function readMetrics(file: string): { lines: Row[]; unreadable: number[] } {
  const parsed = splitLines(statOf(file) ? readText(file) : '').map((line) =>
    line.trim() === '' ? undefined : foldKeys(parseJson(line).data),
  );
  return {
    lines: parsed.filter(isRow),
    unreadable: parsed.flatMap((line, at) => (line === undefined || isRow(line) ? [] : [at + 1])),
  };
}

export const numberIn = (line: Row, key: string): number => Number(line[key]) || 0;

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
  const sum = (lines: readonly Row[], key: string): number =>
    lines.reduce((total, line) => total + numberIn(line, key), 0);
  const [accepted, rejected] = [withVerdict('accept'), withVerdict('reject')];
  return {
    engagements: new Set(all.map(({ engagement }) => engagement)).size,
    verdicts: accepted.length + rejected.length,
    accepted: accepted.length,
    rejected: rejected.length,
    accepted_first_time: accepted.filter((line) => numberIn(line, 'iter') === 1).length,
    mean_iterations: accepted.length === 0 ? null : Number((sum(accepted, 'iter') / accepted.length).toFixed(2)),
    blockers: sum(all, 'blocking_count'),
    tokens_used: sum(all, 'tokens_used'),
    duration_s: sum(all, 'duration_s'),
  };
}

/** Sums up a project's metrics lines. It needs no engagement. */
export async function sumMetrics(
  options: SubjectOptions & MetricsPlace & { engagement?: string } = {},
): Promise<Metrics> {
  const file = metricsFile(await openOrImagine(options), options);
  const { lines: all, unreadable } = readMetrics(file);
  const lines = all.filter(({ engagement }) => options.engagement === undefined || engagement === options.engagement);
  const domainOf = ({ domain = null }: Row): string => textOf(domain) || 'unknown';
  const domains = [...new Set(lines.map(domainOf))].map(
    (domain) => [domain, totalsOf(lines.filter((line) => domainOf(line) === domain))] as const,
  );
  return { file, ...totalsOf(lines), by_domain: Object.fromEntries(domains), unreadable_lines: unreadable };
}
