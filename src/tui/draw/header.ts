import stringWidth from 'string-width';
import { WORST_FIRST } from '../../engine/report.js';
import { paint, printable } from '../../report/terminal.js';
import type { Board } from '../board.js';
import type { Page } from '../rows.js';
import type { Focus, State } from '../state.js';
import { flow, marked, rule, wrap, type Area } from './text.js';

export function headerLines({ standing, checks, report, subject }: Board, area: Area): string[] {
  const { fields, pack, policies, turn, next, command } = standing;
  const off = report?.switched_off.length ? ` (${report.switched_off.length} off)` : '';
  const [[, name] = ['', report?.headline ?? ''], ...others] = Object.entries(fields);
  const labelled = [
    ...others,
    ['Pack', pack],
    ...(policies.length > 0 ? [['Policy', policies.map((each) => each.name).join(', ') + off]] : []),
    ['Mode', subject.mode],
  ];
  const totals = WORST_FIRST.map((status) =>
    marked(area, status, ` ${checks.filter((check) => check.status === status).length} ${status}`),
  ).join('  ');
  const running = report ? '' : `  ${marked(area, 'waiting', ' more to come')}`;
  const facts = flow(
    [
      paint(area, 'bold', name),
      ...labelled.map(([label = '', value = '']) => `${paint(area, 'dim', label)} ${printable(value)}`),
      totals + running,
    ],
    area.width,
  );
  const step = `${paint(area, 'bold', turn === null ? 'Next:' : `Next, the ${turn}:`)} ${printable(next)}`;
  const advice =
    report === null
      ? ['Some checks are still running.']
      : flow(
          [step, ...(command === null || command === 'agency check' ? [] : [paint(area, 'place', command)])],
          area.width,
        );
  return [
    ...facts,
    ...advice.flatMap((line) =>
      advice.length === 1 && area.height > 30 ? wrap(line, area.width).slice(0, 2) : [line],
    ),
  ];
}

/** The view tabs and the active filters. */
export function tabLine(
  pages: readonly Page[],
  { page, rows, at }: Focus,
  { failuresOnly, search }: State,
  area: Area,
): string {
  const tabs = (short: boolean): string =>
    pages
      .map((each, index) =>
        each === page
          ? paint(area, 'selected', `[${each.title}]`)
          : printable(short ? ` ${index + 1} ` : ` ${each.title} `),
      )
      .join('');
  const notes = [
    failuresOnly ? 'failures only' : '',
    search && `/${printable(search)}`,
    `${Math.min(at + 1, rows.length)}/${rows.length}`,
  ]
    .filter(Boolean)
    .join('  ');
  return rule(area, tabs(stringWidth(tabs(false) + notes) + 2 > area.width), notes);
}
