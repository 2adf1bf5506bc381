import cliTruncate from 'cli-truncate';
import stringWidth from 'string-width';
import wrapAnsi from 'wrap-ansi';
import { MARKS, paint, type Display, type Style } from '../../report/terminal.js';
import type { Mark } from '../rows.js';

/** A part of the screen. Widths are in cells, of which a Chinese character takes two. */
export interface Area extends Display {
  width: number;
  height: number;
}

const LOOKS: Record<Mark, [sign: string, style: Style]> = {
  fail: [MARKS.fail, 'fail'],
  warn: [MARKS.warn, 'warn'],
  pass: [MARKS.pass, 'pass'],
  skip: [MARKS.skip, 'skip'],
  open: ['○', 'place'],
  waiting: ['…', 'dim'],
  unticked: ['[ ]', 'place'],
  ticked: ['[x]', 'pass'],
};

export const signOf = (mark: Mark): string => LOOKS[mark][0];
export const marked = (area: Area, mark: Mark, text = ''): string =>
  paint(area, LOOKS[mark][1], `${signOf(mark)}${text}`);

/** Pads or truncates to exactly `width` cells. */
export function fit(text: string, width: number): string {
  const spaced = text.replaceAll('\t', '  ');
  let shown = spaced;
  // A wide character at the cut leaves the result one cell too long.
  for (let cut = width; stringWidth(shown) > Math.max(0, width); cut -= 1) shown = cliTruncate(spaced, cut);
  return shown + ' '.repeat(Math.max(0, width - stringWidth(shown)));
}

export function wrap(text: string, width: number, indent = ''): string[] {
  const own = /^ */.exec(text)?.[0] ?? '';
  const margin = (indent + own).slice(0, Math.floor(width / 2));
  return wrapAnsi(text.slice(own.length).replaceAll('\t', '  '), Math.max(1, width - margin.length), { hard: true })
    .split('\n')
    .map((line) => margin + line);
}

/** Parts side by side, in as many lines as they need. */
export function flow(parts: readonly string[], width: number): string[] {
  const lines: string[] = [];
  for (const part of parts) {
    const joined = `${lines.at(-1) ?? ''}  ${part}`;
    if (lines.length > 0 && stringWidth(joined) <= width) lines[lines.length - 1] = joined;
    else lines.push(part);
  }
  return lines;
}

/** A horizontal line with text at each end. */
export function rule(area: Area, left: string, right = ''): string {
  const [start, end] = [left && `${left} `, right && ` ${right}`];
  return `${start}${paint(area, 'dim', '─'.repeat(Math.max(0, area.width - stringWidth(start + end))))}${end}`;
}

/** The visible lines at a scroll offset. The last line says how many more follow. */
export function scrolledTo(area: Area, lines: readonly string[], scroll: number, keys: string): string[] {
  const from = Math.max(0, Math.min(scroll, lines.length - area.height));
  const hidden = lines.length - from - area.height;
  const shown = lines.slice(from, from + area.height);
  return hidden > 0 && area.height > 1
    ? [...shown.slice(0, -1), paint(area, 'dim', `↓ ${hidden + 1} more lines (${keys})`)]
    : shown;
}
