// The report for an agent. Tokens cost money, so it lists only what the agent has to do.
import type { Report } from '../engine/report.js';
import type { NextStep } from '../engine/status.js';
import { nextStepLines } from './next-step.js';
import { printable, showPlace, type Display } from './terminal.js';

const MOST_FINDINGS = 10;

function findingLines({ checks, root }: Report, severity: 'fail' | 'warn', display: Display): string[] {
  return checks.flatMap(({ name, findings }) => {
    const own = findings.filter((finding) => finding.severity === severity);
    const shown = own.slice(0, MOST_FINDINGS);
    return [
      ...shown.flatMap((finding, at) => [
        `${severity.toUpperCase()} ${name} ${showPlace(display, root, finding)}: ${printable(finding.message)}`,
        ...(shown[at + 1]?.fix === finding.fix ? [] : [`  fix: ${printable(finding.fix)}`]),
      ]),
      ...(own.length > shown.length ? [`  … and ${own.length - shown.length} more`] : []),
    ];
  });
}

export function renderForAgent(reports: readonly Report[], status: string, cwd: string, next?: NextStep): string {
  const display = { cwd, colour: false };
  return `${[
    status.toUpperCase(),
    ...(['fail', 'warn'] as const).flatMap((severity) =>
      reports.flatMap((report) => findingLines(report, severity, display)),
    ),
    // After a failure, omit the obvious next step of fixing it and checking again.
    ...(next && !(status === 'fail' && next.command?.startsWith('agency check')) ? nextStepLines(next, display) : []),
  ].join('\n')}\n`;
}
