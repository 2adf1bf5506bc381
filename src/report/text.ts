import { failingIn, type CheckResult, type Report } from '../engine/report.js';
import { explanationLines } from './explanation.js';
import { othersLines } from './others.js';
import { rulesLines } from './rules.js';
import { counted, MARKS, paint, printable, showPlace, type Display } from './terminal.js';

const MOST_FINDINGS = 20;

function checkLines(check: CheckResult, root: string, display: Display): string[] {
  const { name, status, about, detail, findings } = check;
  const title = paint(display, status, `${MARKS[status]} ${status.toUpperCase()} ${name}`);
  if (findings.length === 0) return [`${title}  ${printable(detail)}`];
  const shown = findings.slice(0, MOST_FINDINGS);
  const lines = shown.flatMap((finding, at) => {
    const warningLabel = finding.severity === status ? '' : paint(display, 'warn', 'warning: ');
    const fix =
      shown[at + 1]?.fix === finding.fix ? [] : [`    ${paint(display, 'dim', 'fix:')} ${printable(finding.fix)}`];
    return [`  ${showPlace(display, root, finding)}  ${warningLabel}${printable(finding.message)}`, ...fix];
  });
  const more =
    findings.length > shown.length ? [`  … and ${findings.length - shown.length} more; --json lists them all`] : [];
  return [`${title}  ${paint(display, 'dim', about)}`, ...lines, ...more];
}

export function summaryOf({
  status,
  fail_count,
  warn_count,
  pass_count,
  skip_count,
  others = [],
  ...rest
}: Report): string {
  if (rest.folder === rest.root && others.length > 0) {
    const count = (wanted: string): number => others.filter((other) => other.status === wanted).length;
    const own = fail_count + warn_count > 0 ? `; the change has ${fail_count} failed and ${warn_count} warned` : '';
    return `${status.toUpperCase()}: ${counted(others.length, 'folder')} checked, ${count('fail')} failed, ${count('warn')} warned${own}${hiddenCounts([rest, ...others])}`;
  }
  const failed = others.filter((other) => other.status === 'fail').length;
  const elsewhere = failed === 0 ? '' : `; ${counted(failed, 'other folder')} failed`;
  return `${status.toUpperCase()}: ${fail_count} failed, ${warn_count} warned, ${pass_count} passed, ${skip_count} skipped${elsewhere}${hiddenCounts([rest, ...others])}`;
}

export function hiddenCounts(reports: readonly Pick<Report, 'baseline_count' | 'excused'>[]): string {
  const inBaseline = reports.reduce((sum, { baseline_count = 0 }) => sum + baseline_count, 0);
  const excused = reports.flatMap((report) => report.excused ?? []).length;
  return `${inBaseline > 0 ? `; ${inBaseline} in the baseline` : ''}${excused > 0 ? `; ${excused} excused` : ''}`;
}

function profileLines({ checks }: Report): string[] {
  const timed = checks.flatMap(({ name, ms }) => (ms === undefined ? [] : [{ name, ms }])).sort((a, b) => b.ms - a.ms);
  return timed.map(({ name, ms }) => `${ms.toFixed(1).padStart(8)} ms  ${name}`);
}

// A short run, as with --only, is shown in full.
const SHOWN_IN_FULL = 5;

/** Failures first, then warnings, and the rest in one line. */
export function renderText(report: Report, display: Display, isPart = false): string {
  // For a project-level report, merge in the results of its folders.
  const parts = report.folder === report.root ? (report.others ?? []) : [];
  const statuses =
    report.checks.length > SHOWN_IN_FULL || parts.length > 0 || isPart
      ? ['fail', 'warn']
      : ['fail', 'warn', 'pass', 'skip'];
  const blocks = statuses
    .flatMap((status) => [report, ...parts].flatMap(({ checks }) => checks.filter((check) => check.status === status)))
    .map((check) => [
      ...checkLines(check, report.root, display),
      ...(check.explanation
        ? ['', ...explanationLines(check.explanation, display).map((line) => line && `  ${line}`)]
        : []),
    ]);
  const header = `${paint(display, 'bold', report.headline)} ${paint(display, 'dim', `(${report.pack}, ${report.mode})`)}`;
  const all = [
    [header, ...rulesLines(report, display)],
    ...blocks,
    [report, ...parts].flatMap(({ excused = [] }) =>
      excused.map(({ check, file, message, reason, until }) =>
        paint(
          display,
          'dim',
          `Excused${until === null ? '' : ` until ${until}`}, ${check}, ${file}: ${message} (${reason})`,
        ),
      ),
    ),
    profileLines(report),
    othersLines(
      (parts.length > 0 ? [] : (report.others ?? [])).map((other) => ({ ...other, failing: failingIn(other) })),
      display,
    ),
    [paint(display, report.status, summaryOf(report))],
  ];
  return `${all
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`;
}
