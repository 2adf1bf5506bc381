// The counts in what test runners print.
import { stripVTControlCharacters } from 'node:util';
import { added, isScriptFile, type TestCounts } from './counts.js';

type Read = (output: string) => Omit<TestCounts, 'format'> | undefined;

const LONGEST_LINE = 2000;

const captured = (output: string, pattern: RegExp): string[] =>
  [...output.matchAll(pattern)].map(([, text = '']) => text.trim());
const total = (output: string, pattern: RegExp): number =>
  captured(output, pattern).reduce((sum, count) => sum + Number(count), 0);

/** For summaries such as "1 failed, 2 passed". */
function worded(summary: RegExp, failing: RegExp): Read {
  return (output) => {
    const lines = captured(output, summary).join('\n');
    if (lines === '') return undefined;
    return {
      passed: total(lines, /(\d+) (?:passed|passing|xpassed)/g),
      failed: total(lines, /(\d+) (?:failed|failing|errors?)/g),
      skipped: total(lines, /(\d+) (?:skipped|todo|pending|ignored|xfailed)/g),
      failing: captured(output, failing),
    };
  };
}

/** For summaries that count all tests, and then those that did not pass. */
function remainder(all: RegExp, failed: RegExp, skipped: RegExp, failing: RegExp): Read {
  return (output) => {
    if (captured(output, all).length === 0) return undefined;
    const counts = { failed: total(output, failed), skipped: total(output, skipped) };
    return {
      passed: Math.max(0, total(output, all) - counts.failed - counts.skipped),
      ...counts,
      failing: captured(output, failing),
    };
  };
}

const nodeTest: Read = (output) => {
  const count = (word: string): number => total(output, new RegExp(`^[#ℹ] ${word} (\\d+)$`, 'gm'));
  if (!/^[#ℹ] duration_ms /m.test(output)) return undefined;
  const emptyFiles = captured(
    output,
    /^(?:ok \d+ -|✔) ((?:\/|[a-z]:\\|\S+$|\S+(?= \()).*?)(?: \([\d.]+ms\))?$/gim,
  ).filter(isScriptFile);
  return {
    passed: Math.max(0, count('pass') - emptyFiles.length),
    failed: count('fail') + count('cancelled'),
    skipped: count('skipped') + count('todo'),
    failing: captured(output, /^\s*(?:not ok \d+ -|✖) (?!failing tests:|.*# (?:TODO|SKIP))(.*?)(?: \([\d.]+ms\))?$/gm),
  };
};

const tap: Read = (output) => {
  if (!/^(TAP version \d+|1\.\.\d+)/m.test(output) || /^[#ℹ] duration_ms /m.test(output)) return undefined;
  const points = [...output.matchAll(/^((?: {4})*)((?:not )?ok\b.*)/gm)].map(([, indent = '', line = '']) => ({
    depth: indent.length,
    line,
  }));
  const hasBraces = points.some(({ line }) => line.endsWith(' {'));
  // Exclude groups: a group's line either opens a brace or follows its subtests.
  const tests = points
    .filter(({ depth, line }, at) => !line.endsWith(' {') && (hasBraces || (points[at - 1]?.depth ?? 0) <= depth))
    .map(({ line }) => line);
  const hasRun = (line: string): boolean => !/#\s*(skip|todo)/i.test(line);
  const hasFailed = (line: string): boolean => hasRun(line) && line.startsWith('not');
  const failing = tests.filter(hasFailed).map((line) => line.replace(/^not ok\s*\d*\s*-?\s*| # time=.*/g, '') || line);
  const outermost = points.filter(({ depth }) => depth === 0).map(({ line }) => line);
  // Planned tests that never ran count as failures.
  const unfinished = Math.max(total(output, /^1\.\.(\d+)/gm) - outermost.length, Number(/^Bail out!/m.test(output)));
  return {
    passed: tests.filter(hasRun).length - failing.length,
    failed: (failing.length || outermost.filter(hasFailed).length) + unfinished,
    skipped: tests.filter((line) => !hasRun(line)).length,
    failing,
  };
};

const PYTEST_FAILING = /^(?:FAILED|ERROR) (\S+\.py\S*)/gm;
const pytestSummary = worded(
  /^(?:=+ )?((?:(?:\d+ \w+|no tests ran|(?:[\d/]+|no) tests? collected(?: \(.*\))?)(?:, )?)+) in [\d.]+ ?s/gm,
  PYTEST_FAILING,
);

/** With -qq there is no summary, only a mark for each test. */
const pytestMarks: Read = (output) => {
  const marks = captured(output, /^([.FEsxX]+) +\[ *\d+%\]$/gm).join('');
  const count = (pattern: RegExp): number => marks.match(pattern)?.length ?? 0;
  if (marks === '') return undefined;
  return {
    passed: count(/[.X]/g),
    failed: count(/[FE]/g),
    skipped: count(/[sx]/g),
    failing: captured(output, PYTEST_FAILING),
  };
};

/** Extracts the plain output lines from `go test -json` events. */
const withGoEventsUnwrapped = (output: string): string =>
  output.replace(/^\{"Time":.*"Action":"output".*"Output":"(.*)\\n"\}$/gm, (_event, line: string) =>
    line.replaceAll('\\t', '\t'),
  );

const go: Read = (typed) => {
  const output = withGoEventsUnwrapped(typed);
  const packages = captured(output, /^((?:ok|FAIL|\?) *\t\S+.*)/gm);
  if (packages.length === 0) return undefined;
  const named = (word: string): string[] => captured(output, new RegExp(`^\\s*--- ${word}: (\\S+)`, 'gm'));
  const broken = packages.filter((line) => line.startsWith('FAIL'));
  // Without -v it names only the tests that fail, so a package counts as one.
  const passed = /^=== RUN/m.test(output)
    ? named('PASS')
    : packages.filter((line) => line.startsWith('ok') && !line.includes('[no tests to run]'));
  return {
    passed: passed.length,
    failed: Math.max(named('FAIL').length, broken.length),
    skipped: named('SKIP').length,
    failing: named('FAIL'),
  };
};

/** Counts files that failed to load. Runners report them on a separate line, and not as failed tests. */
function withBrokenFiles(read: Read, files: RegExp): Read {
  return (output) => {
    const counts = read(output);
    return counts && { ...counts, failed: counts.failed || total(output, files) };
  };
}

const READERS: Record<string, Read> = {
  'node:test': nodeTest,
  TAP: tap,
  vitest: withBrokenFiles(
    worded(/^ *(Tests {2}.*|No test files found.*)/gm, /^ *FAIL {2}(.+)/gm),
    /^ *Test Files {2}(\d+) failed/gm,
  ),
  jest: withBrokenFiles(
    worded(/^(Tests: .*\d+ total|No tests found.*)/gm, /^ {2}● (?!Console)(.+)/gm),
    /^Test Suites: (\d+) failed/gm,
  ),
  mocha: worded(/^ {2}(\d+ (?:passing|failing|pending))\b/gm, /^ {4,}\d+\) (.+)/gm),
  pytest: (output) => pytestSummary(output) ?? pytestMarks(output),
  unittest: remainder(
    /^Ran (\d+) tests? in /gm,
    /(?<=^FAILED \(.*)(?<!expected )(?:failures|errors)=(\d+)/gm,
    /(?<=^(?:OK|FAILED) \(.*)skipped=(\d+)/gm,
    /^(?:FAIL|ERROR): (\w+ \(.*\))/gm,
  ),
  rspec: remainder(
    /^(\d+) examples?, \d+ failure/gm,
    /^\d+ examples?, (\d+) failure/gm,
    /^\d+ examples?, .*?(\d+) pending/gm,
    /^rspec \S+ # (.+)/gm,
  ),
  minitest: remainder(
    /^(\d+) runs, \d+ assertions/gm,
    /(?<=^\d+ runs, .*)\b(\d+) (?:failures|errors)/gm,
    /^\d+ runs, .* (\d+) skips/gm,
    /(?<=(?:Failure|Error):\n)(\S+#[^\s:]+)/gm,
  ),
  go,
  cargo: worded(/^test result: \w+\. (.*)/gm, /^(?:test )?(.+) (?:\.\.\.|---) FAILED$/gm),
};

/** The tests that an output reports, or null if it is of no known runner. */
export function countsInOutput(typed: string): TestCounts | null {
  const output = typed
    .split(/\r\n?|\n/)
    .map((line) => stripVTControlCharacters(line.slice(0, LONGEST_LINE)).trimEnd())
    .join('\n');
  return added(
    Object.entries(READERS).flatMap(([format, read]) =>
      [read(output) ?? []].flat().map((counts) => ({ format, ...counts })),
    ),
  );
}
