import type { Report } from '../engine/report.js';
import { rulesLines } from './rules.js';
import { pathFrom, printable } from './terminal.js';
import { summaryOf } from './text.js';

const LEVELS = { fail: 'error', warn: 'warning' };

export const escapeData = (text: string): string => printable(text).replaceAll('%', '%25');
const escapeProperty = (text: string): string => escapeData(text).replaceAll(':', '%3A').replaceAll(',', '%2C');

/** Workflow commands that GitHub Actions shows as annotations. Paths are relative to `workspace`. */
export function renderGithub(report: Report, workspace: string): string {
  const annotations = report.checks.flatMap(({ name, findings }) =>
    findings.map(({ rule, severity, message, fix, file, line }) => {
      const properties = [
        `file=${escapeProperty(pathFrom(workspace, report.root, file))}`,
        ...(line === null ? [] : [`line=${line}`]),
        `title=${escapeProperty(`${name}/${rule}`)}`,
      ];
      return `::${LEVELS[severity]} ${properties.join(',')}::${escapeData(message)}%0AFix: ${escapeData(fix)}`;
    }),
  );
  const notices =
    report.switched_off.length === 0
      ? []
      : [`::notice::Switched off by a policy: ${escapeData(report.switched_off.map(({ name }) => name).join(', '))}`];
  const rules = [`Judged by ${report.pack}`, ...rulesLines(report, { cwd: workspace, colour: false })];
  return `${[...annotations, ...notices, ...rules, summaryOf(report)].join('\n')}\n`;
}
