// Runs one proof and interprets its result.
import fs from 'node:fs';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { namesIn, readTextOrNull, statOf } from '../../files/read.js';
import { added, type TestCounts } from '../../files/test-results/counts.js';
import { countsInJUnit } from '../../files/test-results/junit.js';
import { countsInOutput } from '../../files/test-results/summaries.js';
import { withoutSecrets } from '../../support/secrets.js';
import { runLine, type Running } from './command.js';
import type { Proof } from './contract.js';

const LAST_LINES = 40;
const LONGEST_LINE = 400;
const MOST_NAMES = 50;
const HIDES_EXIT_CODE = /((?:\|\||;) *(?:true|exit 0|:)|\|\| *echo|\| *(?:tail|head|tee|cat))(?![\w-])[^|&;'"]*$/;

export interface Attempt {
  status: 'pass' | 'fail';
  /** In a few words. */
  summary: string;
  exit_code: number | null;
  seconds: number;
  /** Null if the command is not a test run, or its runner is not recognised. */
  counts: Omit<TestCounts, 'failing'> | null;
  failing: string[];
  /** The last lines, with secrets hidden. */
  output: string[];
}

/** Maps each report file to its change time. `report` may be a file or a folder. */
function reportFiles(report: string): Map<string, bigint> {
  const files = statOf(report)?.isDirectory()
    ? namesIn(report)
        .filter((name) => /\.(xml|tap)$/.test(name))
        .map((name) => path.join(report, name))
    : [report];
  return new Map(
    files.filter((file) => statOf(file)?.isFile()).map((file) => [file, fs.statSync(file, { bigint: true }).ctimeNs]),
  );
}

/** Ignores report files that this run did not write, since they are stale. */
function countsInReport(report: string, earlier: Map<string, bigint>): TestCounts | null {
  const texts = [...reportFiles(report)]
    .filter(([file, time]) => earlier.get(file) !== time)
    .map(([file]) => readTextOrNull(file) ?? '');
  const each = texts.map((text) => (/^\s*</.test(text) ? countsInJUnit(text) : countsInOutput(text)));
  return each.includes(null) ? null : added(each.flatMap((counts) => counts ?? []));
}

export async function attempt(proof: Proof, running: Omit<Running, 'seconds'>): Promise<Attempt> {
  const report = proof.report === null ? undefined : path.join(running.cwd, proof.report);
  const earlier = report === undefined ? new Map<string, bigint>() : reportFiles(report);
  const { exitCode, trouble, seconds, output } = await runLine(proof.run, { ...running, seconds: proof.seconds });
  const found = report === undefined ? countsInOutput(output) : countsInReport(report, earlier);
  const { failing = [], ...counts } = found ?? { format: '', passed: 0, failed: 0, skipped: 0 };
  const passSummary = `${counts.passed} passed${counts.skipped > 0 ? `, ${counts.skipped} skipped` : ''}`;
  const hiding = /\bpipefail\b/.test(proof.run) ? undefined : HIDES_EXIT_CODE.exec(proof.run)?.[1];
  const failure = [
    trouble === 'timeout' && `it was ended at its timeout of ${proof.seconds} s`,
    counts.failed > 0 &&
      `${counts.failed} failed, ${passSummary}${exitCode === 0 ? ', although it exited with 0' : ''}`,
    exitCode !== 0 && (exitCode === null ? 'it was killed' : `it exited with ${exitCode}`),
    report !== undefined && !found && `it wrote no readable report at ${proof.report ?? ''}`,
    found !== null && counts.passed === 0 && 'no test passed',
    found === null && hiding !== undefined && `\`${hiding}\` hides its exit code, and it showed no count of tests`,
  ].find((each) => each !== false);
  const sanitize = (text: string): string => withoutSecrets(stripVTControlCharacters(text), running.env);
  const lines = sanitize(output.slice(-LAST_LINES * LONGEST_LINE * 4))
    .split(/\r\n?|\n/)
    .filter((line) => line.trim() !== '');
  return {
    status: failure === undefined ? 'pass' : 'fail',
    summary: failure ?? (found ? passSummary : 'it exited with 0, and showed no count of tests'),
    exit_code: exitCode,
    seconds: Number(seconds.toFixed(1)),
    counts: found && counts,
    failing: failing.slice(0, MOST_NAMES).map(sanitize),
    output: lines.slice(-LAST_LINES).map((line) => line.slice(0, LONGEST_LINE)),
  };
}
