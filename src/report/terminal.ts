import path from 'node:path';
import type { Status } from '../engine/report.js';
import { CONTROLS, hexOf } from '../files/controls.js';
import { toPosix } from '../files/tree.js';
import { formatPlace, type Place } from '../support/errors.js';

export interface Display {
  /** Paths are shown relative to this. */
  cwd: string;
  colour: boolean;
}

const STYLES = { fail: 31, warn: 33, pass: 32, skip: 2, dim: 2, bold: 1, place: 36, selected: 7 };
export type Style = keyof typeof STYLES;
export const MARKS: Record<Status, string> = { fail: '✖', warn: '▲', pass: '✔', skip: '–' };

// CI runners obey `::error` at the start of a line, and `##[error]` or `##vso[task]` anywhere in it.
const RUNNER_COMMAND = /:(?=:)(?<=^\s{0,80}:)|#(?=#(?:vso)?\[)/gi;
const escaped = (character: string): string => `\\u${hexOf(character)}`;

/**
 * Escapes untrusted text, so that it cannot move the cursor, change colours, start a line or issue a CI runner command.
 */
export const printable = (text: string): string => text.replace(CONTROLS, escaped).replace(RUNNER_COMMAND, escaped);

export function paint({ colour }: Display, style: Style, text: string): string {
  return colour ? `\x1b[${STYLES[style]}m${printable(text)}\x1b[0m` : printable(text);
}

export function pathFrom(folder: string, root: string, file: string): string {
  return toPosix(path.relative(folder, path.resolve(root, file))) || '.';
}

/** Formats a location as a path that opens from the current folder. */
export function showPlace(display: Display, root: string, { file, line }: Place): string {
  const relative = pathFrom(display.cwd, root, file);
  return paint(
    display,
    'place',
    formatPlace({ file: relative.startsWith('../../../') ? path.resolve(root, file) : relative, line }),
  );
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** Rows of cells, lined up. */
export function columns(rows: readonly string[][]): string[] {
  const widths = (rows[0] ?? []).map((_cell, at) => Math.max(...rows.map((row) => printable(row[at] ?? '').length)));
  return rows.map((row) =>
    row
      .map((cell, at) => printable(cell).padEnd(widths[at] ?? 0))
      .join('  ')
      .trimEnd(),
  );
}

/** A text of several lines, each made printable. */
export const linesOf = (text: string | null): string[] => text?.split('\n').map(printable) ?? [];

export const warningLines = (display: Display, warnings: readonly string[]): string[] =>
  warnings.map((warning) => paint(display, 'warn', `${MARKS.warn} ${warning}`));

export const showFile = (display: Display, file: string): string => showPlace(display, '', { file, line: null });
