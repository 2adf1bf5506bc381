// A summary for a pull request or a job's page.
import type { Unchecked } from '../engine/all.js';
import type { Report } from '../engine/report.js';
import { asCell, asInline } from '../files/markdown/quote.js';
import { formatPlace } from '../support/errors.js';
import { pathFrom } from './terminal.js';

// A comment on GitHub holds 65,536 characters.
const MOST_ROWS = 60;
const RESULTS = { fail: '❌ fails', warn: '⚠️ warns' };

// Keeps GitHub from treating @name as a mention and #123 as an issue link.
const cell = (text: string): string => asCell(text).replace(/(?<=^|\W)([@#])(?=\w)/g, '$1&#8203;');

function table(headings: readonly string[], rows: readonly string[][]): string[] {
  if (rows.length === 0) return [];
  const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
  const more = rows.length > MOST_ROWS ? ['', `… and ${rows.length - MOST_ROWS} more.`] : [];
  return [
    '',
    line(headings),
    line(headings.map(() => '---')),
    ...rows.slice(0, MOST_ROWS).map((row) => line(row.map(cell))),
    ...more,
  ];
}

export function renderMarkdown(
  reports: readonly Report[],
  summary: string,
  workspace: string,
  errors: readonly Unchecked[] = [],
): string {
  const placeOf = (root: string, { file, line }: { file: string; line: number | null }): string =>
    formatPlace({ file: pathFrom(workspace, root, file), line });
  const findings = (['fail', 'warn'] as const).flatMap((severity) =>
    reports.flatMap(({ checks, root }) =>
      checks.flatMap(({ name, findings: own }) =>
        own
          .filter((each) => each.severity === severity)
          .map((each) => [RESULTS[severity], name, placeOf(root, each), each.message, each.fix]),
      ),
    ),
  );
  const unchecked = errors.map(({ folder, error }) => [RESULTS.fail, '', pathFrom(workspace, folder, '.'), error, '']);
  const excused = reports.flatMap(({ excused: own = [], root }) =>
    own.map((each) => [each.check, placeOf(root, each), each.message, each.reason, each.until ?? '']),
  );
  const off = new Set(reports.flatMap(({ switched_off }) => switched_off.map(({ name }) => name)));
  const rules = new Set(reports.flatMap(({ pack, policies }) => [pack, ...policies.map(({ name }) => name)]));
  return `${[
    `## agency: ${summary}`,
    ...table(['Result', 'Check', 'Place', 'Finding', 'Fix'], [...unchecked, ...findings]),
    ...table(['Excused', 'Place', 'Finding', 'Reason', 'Until'], excused),
    '',
    asInline(
      `Judged by ${[...rules].join(', ') || 'nothing'}.${off.size > 0 ? ` Switched off: ${[...off].join(', ')}.` : ''}`,
    ),
  ].join('\n')}\n`;
}
