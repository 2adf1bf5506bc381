import stringWidth from 'string-width';
import { paint, printable } from '../../report/terminal.js';
import type { Page, Row } from '../rows.js';
import { fit, marked, signOf, wrap, type Area } from './text.js';

const WIDEST_COLUMN = 0.45;
const LONGEST_CELL = 400;

const cellOf = (text = ''): string => printable(text.slice(0, LONGEST_CELL));

/** The rows around the selected one, under their headings. */
export function listLines(page: Page, rows: readonly Row[], at: number, area: Area): string[] {
  if (rows.length === 0)
    return wrap(
      printable(page.rows.length === 0 ? page.empty : 'No row matches. Esc shows them all.'),
      area.width,
      '  ',
    );
  const entries = rows.flatMap((row, index) =>
    row.under !== null && row.under !== rows[index - 1]?.under ? [row.under, row] : [row],
  );
  const height = area.height - Math.min(1, page.headings.length);
  const from = Math.max(
    0,
    Math.min(entries.findIndex((entry) => entry === rows[at]) - Math.floor(height / 2), entries.length - height),
  );

  const signWidth = rows.reduce((most, { mark }) => Math.max(most, signOf(mark).length), 1);
  const widths = (rows[0]?.cells ?? []).slice(0, -1).map((_cell, column) =>
    Math.min(
      Math.floor(area.width * WIDEST_COLUMN),
      rows.reduce(
        (most, { cells }) => Math.max(most, stringWidth(cellOf(cells[column]))),
        page.headings[column]?.length ?? 0,
      ),
    ),
  );
  const lined = (cells: readonly string[]): string[] =>
    cells.map((cell, column) => (column < widths.length ? fit(cellOf(cell), widths[column] ?? 0) : cellOf(cell)));
  const draw = (entry: Row | string): string => {
    if (typeof entry === 'string') return paint(area, 'bold', entry);
    const gap = ' '.repeat(signWidth - signOf(entry.mark).length + 1);
    const [name = '', ...rest] = lined(entry.cells);
    if (entry === rows[at])
      return paint(area, 'selected', fit(`› ${signOf(entry.mark)}${gap}${[name, ...rest].join('  ')}`, area.width));
    const text = rest.join('  ');
    return `  ${marked(area, entry.mark)}${gap}${name}  ${entry.viewed || entry.mark === 'fail' || entry.mark === 'warn' ? text : paint(area, 'dim', text)}`;
  };
  const headings =
    page.headings.length > 0
      ? [paint(area, 'dim', `${' '.repeat(signWidth + 3)}${lined(page.headings).join('  ')}`)]
      : [];
  return [...headings, ...entries.slice(from, from + height).map(draw)];
}
