import type { Finding } from '../engine/report.js';
import type { Choice, Item } from '../engine/views.js';
import type { Place } from '../support/errors.js';
import { CHECKLIST, filterRows, type Page, type Row } from './rows.js';

export type Dialog =
  | { kind: 'help' }
  | { kind: 'search' }
  | { kind: 'choose'; title: string; choices: Choice[] }
  | { kind: 'ask'; title: string; run: string[]; question: string; flag: string; answer: string }
  | { kind: 'confirm'; title: string; run: string[] }
  | { kind: 'running'; run: string[] }
  | { kind: 'output'; lines: string[] };

export interface State {
  page: string;
  /** Each page's selected row, with its index as a fallback if the row disappears. */
  selected: Record<string, { id: string; at: number } | undefined>;
  finding: number;
  /** Lines of the detail or the dialog that are scrolled past. */
  scroll: number;
  failuresOnly: boolean;
  search: string;
  explaining: boolean;
  dialog: Dialog | null;
  /** Shown in the footer for a moment. */
  notice: string | null;
}

export type Effect =
  | { kind: 'quit' }
  | { kind: 'suspend' }
  | { kind: 'mode' }
  | { kind: 'refresh' }
  | { kind: 'edit'; place: Place }
  | { kind: 'open'; folder: string }
  | { kind: 'tick'; item: Item }
  | { kind: 'run'; run: string[] };

export const START: State = {
  page: CHECKLIST,
  selected: {},
  finding: 0,
  scroll: 0,
  failuresOnly: false,
  search: '',
  explaining: false,
  dialog: null,
  notice: null,
};

/** The page, row and finding that a state selects. */
export interface Focus {
  page: Page | undefined;
  rows: Row[];
  at: number;
  row: Row | undefined;
  findingAt: number;
  finding: Finding | undefined;
  place: Place | undefined;
}

export function focusOf(state: State, pages: readonly Page[]): Focus {
  const page = pages.find(({ name }) => name === state.page) ?? pages[0];
  const rows = filterRows(page?.rows ?? [], state.failuresOnly, state.search);
  const selected = page && state.selected[page.name];
  const wanted = selected
    ? [rows.findIndex(({ id }) => id === selected.id), Math.min(selected.at, rows.length - 1)]
    : ['fail', 'warn'].map((mark) => rows.findIndex((row) => row.mark === mark));
  const at = wanted.find((index) => index >= 0) ?? 0;
  const row = rows[at];
  const findings = row?.check?.findings ?? [];
  const findingAt = Math.max(0, Math.min(state.finding, findings.length - 1));
  const finding = findings[findingAt];
  return { page, rows, at, row, findingAt, finding, place: finding ?? row?.viewed?.place ?? undefined };
}

/** Pins the row that a page opened on, so that it stays selected when its status changes. */
export function pinned(state: State, pages: readonly Page[]): State {
  const { page, row, at } = focusOf(state, pages);
  const isSettled = page?.rows.every(({ mark }) => mark !== 'waiting');
  return page && row && isSettled && !state.selected[page.name]
    ? { ...state, selected: { ...state.selected, [page.name]: { id: row.id, at } } }
    : state;
}
