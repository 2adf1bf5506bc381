import type { Finding } from '../../engine/report.js';
import type { Subject } from '../../engine/subject.js';
import { splitLines } from '../../files/lines.js';
import { paint, printable, showPlace } from '../../report/terminal.js';
import { InputError, type Place } from '../../support/errors.js';
import { remember } from '../../support/memo.js';
import type { Focus } from '../state.js';
import { wrap, type Area } from './text.js';

const FINDINGS_AHEAD = 12;
const LONGEST_SOURCE_LINE = 600;
const readLines = new WeakMap<Subject, Map<string, string[]>>();

function linesIn(subject: Subject, file: string): string[] {
  try {
    return remember(
      remember(readLines, subject, () => new Map<string, string[]>()),
      file,
      () => splitLines(subject.facts.context.tree.text(file)),
    );
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

function sourceLines(subject: Subject, { file, line }: Place, area: Area): string[] {
  if (line === null) return [];
  const margin = area.height > 20 ? 2 : 1;
  const first = Math.max(1, line - margin);
  const digits = String(line + margin).length;
  return linesIn(subject, file)
    .slice(first - 1, line + margin)
    .flatMap((text, at) => {
      const shown = printable(text.slice(0, LONGEST_SOURCE_LINE));
      const number = String(first + at).padStart(digits);
      if (first + at !== line) return [paint(area, 'dim', `  ${number} │ ${shown}`)];
      return wrap(shown, area.width - digits - 5)
        .slice(0, 3)
        .map((part, row) => `${row === 0 ? `> ${number}` : ' '.repeat(digits + 2)} │ ${part}`);
    });
}

export const commandLine = (args: readonly string[]): string =>
  printable(['agency', ...args.map((arg) => (/^[\w@./=:,-]+$/.test(arg) ? arg : JSON.stringify(arg)))].join(' '));

function findingLines(finding: Finding, subject: Subject, area: Area): string[] {
  const { severity, message, fix, remedy } = finding;
  return [
    ...wrap(
      `${showPlace(area, subject.root, finding)}  ${paint(area, severity, severity === 'fail' ? 'fail:' : 'warning:')} ${printable(message)}`,
      area.width,
    ),
    ...sourceLines(subject, finding, area),
    ...wrap(`${paint(area, 'bold', 'Fix:')} ${printable(fix)}`, area.width),
    ...(remedy ? wrap(`Press r to run ${paint(area, 'place', commandLine(remedy))}`, area.width) : []),
    '',
  ];
}

/** The detail pane for the selected row. A check's findings start at the selected one. */
export function detailLines({ row, findingAt }: Focus, subject: Subject, area: Area): string[] {
  const plain = (lines: readonly string[]): string[] =>
    lines.flatMap((line) => wrap(printable(line.slice(0, LONGEST_SOURCE_LINE * 4)), area.width));
  if (row?.item)
    return plain([
      row.item.about,
      row.mark === 'ticked' ? 'You have ticked this.' : 'Only a person can judge this. Press Space to tick it.',
      '',
      ...row.item.shows,
    ]);
  if (row?.viewed) {
    const { detail, place } = row.viewed;
    return [
      ...plain(detail),
      ...(place ? [showPlace(area, subject.root, place), ...sourceLines(subject, place, area)] : []),
    ];
  }
  if (!row?.check) return [];
  const { about, detail, findings } = row.check;
  const title = wrap(paint(area, 'dim', about), area.width);
  if (findings.length === 0) return [...title, ...plain([detail])];
  const shown = findings.slice(findingAt, findingAt + FINDINGS_AHEAD);
  const rest = findings.length - findingAt - shown.length;
  return [
    ...title,
    ...shown.flatMap((finding) => findingLines(finding, subject, area)),
    ...(rest > 0 ? [`… and ${rest} more. Press → to see them`, ''] : []),
  ].slice(0, -1);
}
