import { paint, printable } from '../../report/terminal.js';
import type { ScrollLimits } from '../keys.js';
import type { Page } from '../rows.js';
import type { Snapshot } from '../session.js';
import { focusOf, type Focus, type State } from '../state.js';
import { detailLines } from './detail.js';
import { dialogLines, footerLine } from './dialog.js';
import { headerLines, tabLine } from './header.js';
import { listLines } from './list.js';
import { fit, marked, rule, scrolledTo, wrap, type Area } from './text.js';

export interface Pane {
  lines: string[];
  width: number;
}

/** The screen as lines cut to size. `panes` are drawn side by side. */
export interface Frame {
  header: string[];
  panes: Pane[];
  footer: string;
  limits: ScrollLimits;
}

const SIDE_BY_SIDE_FROM = 130;
const LIST_WHILE_EXPLAINING = 3;

function filled(lines: readonly string[], { width, height }: Pick<Area, 'width' | 'height'>): Pane {
  return { width, lines: Array.from({ length: Math.max(0, height) }, (_none, at) => fit(lines[at] ?? '', width)) };
}

function detailTitle({ row, findingAt }: Focus, explained: boolean, area: Area): string {
  const count = row?.check?.findings.length ?? 0;
  const title = row
    ? marked(area, row.mark, ` ${row.check ? `${row.mark.toUpperCase()} ` : ''}${row.cells[0] ?? ''}`)
    : '';
  return rule(area, title, explained ? 'explanation' : count > 1 ? `finding ${findingAt + 1} of ${count}` : '');
}

export function frameOf(
  { board, error }: Snapshot,
  pages: readonly Page[],
  state: State,
  explanation: string[] | null,
  screen: Area,
): Frame {
  const focus = focusOf(state, pages);
  const top = board
    ? [...headerLines(board, screen).slice(0, Math.floor(screen.height / 4)), tabLine(pages, focus, state, screen)]
    : [rule(screen, paint(screen, 'bold', 'agency'))];
  const header = filled(top, { ...screen, height: Math.min(top.length, screen.height - 1) }).lines;
  const body = { ...screen, height: screen.height - header.length - 1 };
  const chrome = { header, footer: fit(footerLine(state, focus, screen), screen.width) };
  const limitsOf = (lines: readonly string[], { height }: Area, page = 1): ScrollLimits => ({
    page,
    scroll: Math.max(0, lines.length - height),
  });

  const dialog = state.dialog?.kind === 'search' ? null : state.dialog;
  if (dialog || !board || !focus.page) {
    const statusLines = error ? [...error, '', 'This screen checks again by itself.'] : ['Checking…'];
    const lines = dialog
      ? dialogLines(dialog, body)
      : statusLines.flatMap((line) => wrap(printable(line), body.width, ' '));
    return {
      ...chrome,
      panes: [filled(scrolledTo(body, lines, state.scroll, dialog ? 'j/k' : 'J/K'), body)],
      limits: limitsOf(lines, body),
    };
  }

  const isWide = screen.width >= SIDE_BY_SIDE_FROM;
  const listHeight = Math.min(
    explanation ? LIST_WHILE_EXPLAINING : Infinity,
    focus.page.rows.length + new Set(focus.page.rows.map(({ under }) => under)).size + 1,
    Math.ceil(body.height / 2),
  );
  const list = isWide ? { ...body, width: Math.floor(body.width * 0.48) } : { ...body, height: listHeight };
  const detail = isWide
    ? { ...body, width: body.width - list.width - 3, height: body.height - 1 }
    : { ...body, height: body.height - list.height - 1 };
  const detailText =
    explanation?.flatMap((line) => wrap(line, detail.width)) ?? detailLines(focus, board.subject, detail);
  const left = filled(listLines(focus.page, focus.rows, focus.at, list), list);
  const right = filled(
    [detailTitle(focus, explanation !== null, detail), ...scrolledTo(detail, detailText, state.scroll, 'J/K')],
    { ...detail, height: detail.height + 1 },
  );
  const divider = filled(
    left.lines.map(() => paint(screen, 'dim', ' │')),
    { ...body, width: 3 },
  );
  return {
    ...chrome,
    panes: isWide ? [left, divider, right] : [{ width: body.width, lines: [...left.lines, ...right.lines] }],
    limits: limitsOf(detailText, detail, list.height),
  };
}
