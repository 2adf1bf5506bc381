import type { Survey } from '../engine/all.js';
import { renderForAgent } from './agent.js';
import type { Format, FormatOptions } from './format.js';
import { escapeData, renderGithub } from './github.js';
import { renderJson } from './json.js';
import { renderSarif } from './sarif.js';
import { counted, linesOf, MARKS, paint, printable, showFile, type Display } from './terminal.js';
import { renderMarkdown } from './markdown.js';
import { hiddenCounts, renderText } from './text.js';

const summaryOf = ({ status, folders_checked, fail_count, warn_count, errors, reports }: Survey): string =>
  `${status.toUpperCase()}: ${counted(folders_checked, 'folder')} checked, ${fail_count} failed, ${warn_count} warned${errors.length > 0 ? `; ${errors.length} could not be checked` : ''}${hiddenCounts(reports)}`;

/** One line per folder, plus the full report of any with findings, excuses or switched-off checks. */
function surveyText(survey: Survey, display: Display): string {
  const folders = survey.reports.map((report) => {
    const line = `${paint(display, report.status, MARKS[report.status])} ${showFile(display, report.folder)}`;
    const isQuiet =
      report.fail_count + report.warn_count + report.switched_off.length + (report.excused?.length ?? 0) === 0;
    return isQuiet
      ? `${line}  ${printable(report.pack)}`
      : `${line}\n${renderText(report, display, true).replace(/^(?=.)/gm, '    ')}`;
  });
  const errors = survey.errors.flatMap(({ folder, error }) => [
    `${paint(display, 'fail', MARKS.fail)} ${showFile(display, folder)}`,
    ...linesOf(error).map((line) => `    ${line}`),
  ]);
  return `${[...folders, ...errors, '', paint(display, survey.status, summaryOf(survey))].join('\n')}\n`;
}

export function formatSurvey(survey: Survey, format: Format = 'text', options: FormatOptions = {}): string {
  const { cwd = process.cwd(), workspace = cwd, colour = false } = options;
  if (format === 'json') return renderJson(survey);
  if (format === 'sarif') return renderSarif(survey.reports, workspace, survey.errors);
  if (format === 'text') return surveyText(survey, { cwd, colour });
  if (format === 'markdown') return renderMarkdown(survey.reports, summaryOf(survey), workspace, survey.errors);
  if (format === 'agent')
    return [
      renderForAgent(survey.reports, survey.status, cwd),
      ...survey.errors.map(({ folder, error }) => `${printable(`ERROR ${folder}: ${error}`)}\n`),
    ].join('');
  const errors = survey.errors.map(({ folder, error }) => `::error::${escapeData(`${folder}: ${error}`)}\n`);
  return [...errors, renderGithub(survey.reports, workspace), `${summaryOf(survey)}\n`].join('');
}
