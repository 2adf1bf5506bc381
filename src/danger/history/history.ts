// Decides from earlier migrations whether a migration step is lossless.
import path from 'node:path';
import { remember } from '../../support/memo.js';
import { naturalOrder } from '../../support/order.js';
import type { Operation } from '../operations.js';
import { changedColumn, formerName, typeIn } from './rails.js';
import { apply, copyBy, droppedBy, renameBy, retypedBy, tidied, viewMadeBy, type Table } from './tables.js';

/** The project around a change. Paths are from its root. */
export interface Surroundings {
  namesIn(folder: string): string[];
  textOf(file: string): string | undefined;
  /** Undefined for a file that the change adds. */
  textInBase(file: string): string | undefined;
}

export interface Step {
  /** On one line, with no comments. */
  sql: string;
  line: number;
}

/** `varchar(80)` holds all that `varchar(40)` does. */
function holds(type: string, earlier: string | undefined): boolean {
  const [now, then] = [type, earlier ?? ''].map((each) => /^(\w+)(?:\((\d*)\))?$/.exec(each));
  return type === earlier || (!!now && !!then && now[1] === then[1] && Number(now[2]) >= Number(then[2]));
}

export class History {
  private readonly steps = new Map<string, Step[]>();

  constructor(
    private readonly surroundings: Surroundings,
    /** The statements of a file that make, alter, fill or drop a table, without its rollback. */
    private readonly stepsIn: (file: string, text: string) => Step[],
  ) {}

  losesNothing(file: string, operation: Operation, text: string): boolean {
    const line = operation.source.lineAt(operation.start);
    const retyping = this.retypingBy(file, operation, text);
    if (retyping) return holds(retyping.type, retyping.earlier);
    if (operation.type !== 'statement') return false;
    const sql = tidied(operation.source.text.slice(operation.start, operation.end));
    const [dropped, retyped] = [
      droppedBy(sql),
      /^ALTER TABLE _ (ALTER|MODIFY|CHANGE) /.test(operation.shape) ? retypedBy(sql) : [],
    ];
    if (dropped === undefined && retyped.length === 0) return false;

    const own = this.stepsIn(file, text);
    const at = own.findIndex((step) => step.line === line && step.sql === sql);
    if (at === -1) return false;
    const [before, after] = [own.slice(0, at), own.slice(at + 1)].map((steps) => steps.map((step) => step.sql)) as [
      string[],
      string[],
    ];
    const tables = (): Map<string, Table> => this.tablesBefore(file, before);
    if (dropped === undefined) {
      const known = tables();
      return retyped.every(({ table, was, type }) => holds(type, known.get(table)?.columns.get(was)));
    }
    if (after.some((each) => viewMadeBy(each) === dropped)) return tables().get(dropped)?.isView !== false;
    return before
      .flatMap((each) => copyBy(each) ?? [])
      .some(({ from, to, read }) => {
        // Either the copy is renamed to the old name afterwards, or the old table was renamed first.
        const takesItsPlace = [...before, ...after]
          .map(renameBy)
          .some((each) => each?.from === to && each.to === dropped);
        if (from !== dropped || !takesItsPlace) return false;
        const columns = tables().get(dropped)?.columns;
        return (
          read.includes('*') || (columns !== undefined && [...columns.keys()].every((name) => read.includes(name)))
        );
      });
  }

  private tablesBefore(file: string, own: readonly string[]): Map<string, Table> {
    const tables = new Map<string, Table>();
    for (const earlier of this.earlierThan(file)) {
      const steps = remember(this.steps, earlier, () => this.stepsIn(earlier, this.surroundings.textOf(earlier) ?? ''));
      for (const { sql } of steps) apply(tables, sql);
    }
    for (const sql of own) apply(tables, sql);
    return tables;
  }

  /** Migrations are either files in one folder, or files of the same name in sibling folders. */
  private earlierThan(file: string): string[] {
    const { dir, base, ext } = path.posix.parse(file);
    const isInOwnFolder = !/\d/.test(base);
    const [folder, own] = isInOwnFolder ? [path.posix.dirname(dir), path.posix.basename(dir)] : [dir, base];
    return this.surroundings
      .namesIn(folder)
      .filter(
        (name) =>
          /\d/.test(name) &&
          name !== own &&
          naturalOrder(name, own) < 0 &&
          (isInOwnFolder || name.toLowerCase().endsWith(ext.toLowerCase())),
      )
      .sort(naturalOrder)
      .map((name) => path.posix.join(folder, name, isInOwnFolder ? base : ''));
  }

  /** The new and previous types of a column that a Rails call changes. */
  private retypingBy(file: string, operation: Operation, text: string): { type: string; earlier?: string } | undefined {
    const changed = operation.type === 'call' ? changedColumn(operation.chain) : undefined;
    if (!changed) return undefined;
    const { surroundings } = this;
    const { table, column, type } = changed;
    const own = text
      .split('\n')
      .slice(0, operation.source.lineAt(operation.start) - 1)
      .join('\n');
    // The schema in the work tree already has the new type.
    const schema = surroundings.textInBase(path.posix.join(file, '../../schema.rb'));
    const texts = [schema, ...this.earlierThan(file).map((each) => surroundings.textOf(each)), own];
    const name = formerName(own, table, column) ?? column;
    return { type, earlier: texts.flatMap((each) => typeIn(each ?? '', table, name) ?? []).at(-1) };
  }

  /** Whether a call keeps a column's type and is known to reduce its size. */
  narrows(file: string, operation: Operation, text: string): boolean {
    const { type = '', earlier } = this.retypingBy(file, operation, text) ?? {};
    return earlier !== undefined && earlier !== type && holds(earlier, type);
  }
}
