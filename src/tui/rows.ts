import type { CheckResult, Status } from '../engine/report.js';
import type { Item, View, ViewRow } from '../engine/views.js';
import type { Board } from './board.js';

export type Mark = Status | 'open' | 'waiting' | 'unticked' | 'ticked';

export interface Row {
  /** Stays the same from run to run. */
  id: string;
  mark: Mark;
  under: string | null;
  cells: string[];
  check?: CheckResult;
  item?: Item;
  viewed?: ViewRow;
}

export interface Page extends Omit<View, 'rows'> {
  rows: Row[];
}

// No view of a pack can have this name.
export const CHECKLIST = '#checklist';

function checklistRows({ subject: { pack }, checks, report, items }: Board, ticked: readonly string[]): Row[] {
  const rowsIn = (group: string | null): Row[] => {
    const under = group === null ? 'Other' : (pack.groups[group] ?? group);
    const judged = Object.entries(pack.checks).flatMap(([name, declared]): Row[] => {
      if ((declared.group ?? null) !== group) return [];
      const check = checks.find((each) => each.name === name);
      if (check) return [{ id: name, mark: check.status, under, cells: [name, check.detail], check }];
      return report ? [] : [{ id: name, mark: 'waiting', under, cells: [name, 'still running'] }];
    });
    const personal = items
      .filter((item) => item.group === group)
      .map((item): Row => ({
        id: `#${item.name}`,
        mark: ticked.includes(item.name) ? 'ticked' : 'unticked',
        under,
        cells: [item.name, item.about],
        item,
      }));
    return [...judged, ...personal];
  };
  return [...Object.keys(pack.groups), null].flatMap(rowsIn);
}

function viewRows({ rows }: View): Row[] {
  const seen = new Map<string, number>();
  return rows.map((viewed) => {
    const [name = ''] = viewed.cells;
    seen.set(name, (seen.get(name) ?? 0) + 1);
    return {
      id: `${name} ${seen.get(name) ?? 0}`,
      mark: viewed.status ?? 'open',
      under: viewed.under,
      cells: viewed.cells,
      viewed,
    };
  });
}

export function pagesOf(board: Board, ticked: readonly string[]): Page[] {
  const checklist = {
    name: CHECKLIST,
    title: 'Checklist',
    headings: [],
    empty: '',
    decide: null,
    rows: checklistRows(board, ticked),
  };
  return [checklist, ...board.views.map((view) => ({ ...view, rows: viewRows(view) }))];
}

export function filterRows(rows: readonly Row[], failuresOnly: boolean, search: string): Row[] {
  const wanted = search.toLowerCase();
  const textOf = ({ under, cells, check }: Row): string =>
    [under, ...cells, check?.about, ...(check?.findings ?? []).flatMap(({ file, message }) => [file, message])]
      .join('\n')
      .toLowerCase();
  return rows.filter(
    (row) => (!failuresOnly || row.mark === 'fail') && (wanted === '' || textOf(row).includes(wanted)),
  );
}
