import type { Report } from '../engine/report.js';
import type { NextStep } from '../engine/status.js';
import { renderForAgent } from './agent.js';
import { renderGithub } from './github.js';
import { renderJson } from './json.js';
import { renderSarif } from './sarif.js';
import { renderMarkdown } from './markdown.js';
import { renderText, summaryOf } from './text.js';

export const FORMATS = ['text', 'json', 'sarif', 'github', 'markdown', 'agent'] as const;
export type Format = (typeof FORMATS)[number];

export interface FormatOptions {
  /** The text format shows paths relative to this. Defaults to the current folder. */
  cwd?: string;
  /** SARIF and GitHub paths are relative to this. By default `cwd`. */
  workspace?: string;
  colour?: boolean;
}

export function formatReport(
  report: Report & { next_step?: NextStep },
  format: Format = 'text',
  options: FormatOptions = {},
): string {
  const { cwd = process.cwd(), workspace = cwd, colour = false } = options;
  switch (format) {
    case 'text':
      return renderText(report, { cwd, colour });
    case 'json':
      return renderJson(report);
    case 'agent':
      return renderForAgent([report, ...(report.others ?? [])], report.status, cwd, report.next_step);
    case 'sarif':
      return renderSarif([report, ...(report.others ?? [])], workspace);
    case 'github':
      return renderGithub([...(report.others ?? []), report], workspace);
    case 'markdown':
      return renderMarkdown([report, ...(report.others ?? [])], summaryOf(report), workspace);
  }
}
