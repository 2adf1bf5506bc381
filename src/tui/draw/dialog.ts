import { paint, printable } from '../../report/terminal.js';
import { HELP } from '../keys.js';
import type { Dialog, Focus, State } from '../state.js';
import { commandLine } from './detail.js';
import { flow, marked, wrap, type Area } from './text.js';

const CURSOR = '▏';

function helpLines(area: Area): string[] {
  const legend = (['fail', 'warn', 'pass', 'skip', 'open', 'unticked'] as const).map((mark) =>
    marked(area, mark, ` ${mark === 'unticked' ? 'for you to tick' : mark}`),
  );
  return [...HELP.map(([keys, does]) => `${paint(area, 'bold', keys.padEnd(11))}${does}`), legend.join('  ')];
}

function contentOf(dialog: Dialog, area: Area): string[] {
  switch (dialog.kind) {
    case 'help':
      return helpLines(area);
    case 'choose':
      return [
        paint(area, 'bold', dialog.title),
        '',
        ...dialog.choices.map(({ title }, at) => `${at + 1}. ${printable(title)}`),
      ];
    case 'ask':
      return [
        paint(area, 'bold', dialog.title),
        '',
        printable(dialog.question),
        `> ${printable(dialog.answer)}${CURSOR}`,
      ];
    case 'confirm':
      return [
        printable(dialog.title),
        '',
        paint(area, 'place', commandLine(dialog.run)),
        '',
        paint(area, 'bold', 'Run it? (y/n)'),
      ];
    case 'running':
      return [`Running ${commandLine(dialog.run)} …`];
    case 'output':
      return dialog.lines.map(printable);
    case 'search':
      return [];
  }
}

export const dialogLines = (dialog: Dialog, area: Area): string[] =>
  contentOf(dialog, area).flatMap((line) => wrap(line, area.width, ' '));

const DIALOG_KEYS: Record<Dialog['kind'], string[]> = {
  help: ['j/k scroll', 'Esc back'],
  output: ['j/k scroll', 'Esc back'],
  search: ['Enter keep', 'Esc clear'],
  choose: ['1-9 choose', 'Esc cancel'],
  ask: ['Enter go on', 'Esc cancel'],
  confirm: ['y run', 'n cancel'],
  running: ['Ctrl-C quit'],
};

/** The keys that do something here, the most useful first. */
function keysFor({ page, row, finding, place }: Focus): (string | false)[] {
  if (!page) return ['R check again'];
  return [
    page.decide !== null && 'd decide',
    finding?.remedy !== undefined && 'r remedy',
    row?.item !== undefined && 'Space tick',
    'j/k move',
    'Tab view',
    place !== undefined && 'o open',
    row?.check !== undefined && 'e explain',
    'f failures',
    '/ search',
    'm mode',
    (row?.check?.findings.length ?? 0) > 1 && 'h/l finding',
    'n next failure',
    'J/K scroll',
    'R check again',
  ];
}

export function footerLine({ dialog, notice, search }: State, focus: Focus, area: Area): string {
  if (notice !== null) return paint(area, 'warn', notice);
  const drawn = (hints: (string | false)[]): string[] =>
    hints.filter((hint) => hint !== false).map((hint) => hint.replace(/^\S+/, (key) => paint(area, 'bold', key)));
  if (dialog)
    return [
      ...(dialog.kind === 'search' ? [`/${printable(search)}${CURSOR}`] : []),
      ...drawn(DIALOG_KEYS[dialog.kind]),
    ].join('  ');
  const always = ['? help', 'q quit'];
  return [flow(drawn(keysFor(focus)), area.width - always.join('  ').length - 2)[0], ...drawn(always)].join('  ');
}
