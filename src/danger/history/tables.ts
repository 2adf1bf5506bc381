// The tables of a database, as the statements of its migrations leave them.
export interface Table {
  /** Each column's type, by its name. Both are in lower case. */
  columns: Map<string, string>;
  isView: boolean;
}

const NAME = String.raw`((?:"[^"]+"|\`[^\`]+\`|\[[^\]]+\]|[\w$.])+)`;
const statement = (source: string): RegExp => new RegExp(`^${source.replaceAll('@', NAME)}`, 'i');
const CREATE = statement(String.raw`CREATE (?:\w+ )?TABLE (IF NOT EXISTS )?@ ?\((.*)\)`);
const VIEW = statement('CREATE (?:OR REPLACE )?(?:MATERIALIZED )?VIEW (?:IF NOT EXISTS )?@');
const ALTER = statement('ALTER TABLE (?:IF EXISTS )?(?:ONLY )?@ (.*)');
const DROP = statement('DROP TABLE (?:IF EXISTS )?@(?: ON CLUSTER \\S+| SYNC)*$');
const COPY = statement(String.raw`INSERT INTO @ ?(?:\([^)]*\) ?)?SELECT (.*) FROM @$`);
const COLUMN = statement(String.raw`@ ?([a-z]\w*(?: varying)?(?: ?\([\d, ]+\))?)?`);
const RETYPE = statement(
  '(?:MODIFY (?:COLUMN )?|CHANGE (?:COLUMN )?@ |ALTER (?:COLUMN )?(?=\\S+ (?:SET DATA )?TYPE ))(.*)',
);
const NO_COLUMN = /^(CONSTRAINT|PRIMARY|FOREIGN|UNIQUE|CHECK|INDEX|KEY)\b/i;

const bare = (name = ''): string =>
  name
    .replace(/["`[\]]/g, '')
    .replace(/^(public|main)\./i, '')
    .toLowerCase();

/** On one line, with no comments. */
export const tidied = (sql: string): string =>
  sql
    .replace(/('[^']*')|--.*|\/\*[^]*?\*\//g, '$1')
    .replace(/\s+/g, ' ')
    .replace(/[\s;]+$/, '')
    .trim();

/** Splits a list at commas outside brackets and strings. */
function itemsOf(list: string): string[] {
  const items = [''];
  let depth = 0;
  for (const [token] of list.matchAll(/'[^']*'|[(),]|[^'(),]+/g)) {
    depth += Number(token === '(') - Number(token === ')');
    if (token === ',' && depth === 0) items.push('');
    else items.push((items.pop() ?? '') + token);
  }
  return items.map((item) => item.trim());
}

function columnOf(definition: string): [string, string][] {
  const [, name, type = ''] = NO_COLUMN.test(definition) ? [] : (COLUMN.exec(definition) ?? []);
  return name === undefined
    ? []
    : [[bare(name), type.toLowerCase().replace('character varying', 'varchar').replaceAll(' ', '')]];
}

export const droppedBy = (sql: string): string | undefined => bare(DROP.exec(sql)?.[1]) || undefined;
export const viewMadeBy = (sql: string): string | undefined => bare(VIEW.exec(sql)?.[1]) || undefined;

export function renameBy(sql: string): { from: string; to: string } | undefined {
  const [, table, action = ''] = ALTER.exec(sql) ?? [];
  const to = statement('RENAME TO @$').exec(action)?.[1];
  return to === undefined ? undefined : { from: bare(table), to: bare(to) };
}

/** An INSERT of every row of another table, with the names that it reads. `*` stands for all. */
export function copyBy(sql: string): { from: string; to: string; read: string[] } | undefined {
  const [, to, selected, from] = COPY.exec(sql) ?? [];
  if (selected === undefined || /^DISTINCT\b/i.test(selected)) return undefined;
  const names = selected.replace(/'[^']*'|\bAS \S+/gi, '').match(/"[^"]+"|`[^`]+`|[\w$]+|^\*/g) ?? [];
  return { from: bare(from), to: bare(to), read: names.map(bare) };
}

/** The columns that a statement gives a new type, each with the name that it had. */
export function retypedBy(sql: string): { table: string; was: string; name: string; type: string }[] {
  const [, table, actions = ''] = ALTER.exec(sql) ?? [];
  return itemsOf(actions).flatMap((action) => {
    const [, was, definition = ''] = RETYPE.exec(action) ?? [];
    return columnOf(definition.replace(/ (SET DATA )?TYPE /i, ' ')).map(([name, type]) => ({
      table: bare(table),
      was: bare(was) || name,
      name,
      type,
    }));
  });
}

function alter({ columns }: Table, action: string): void {
  const [, added] = /^ADD (?:COLUMN )?(?:IF NOT EXISTS )?(.*)/i.exec(action) ?? [];
  for (const [name, type] of columnOf(added ?? '')) columns.set(name, type);
  const [, from, to] = statement('RENAME (?:COLUMN )?@ TO @').exec(action) ?? [];
  if (to !== undefined) columns.set(bare(to), columns.get(bare(from)) ?? '');
  columns.delete(bare(from ?? statement('DROP (?:COLUMN )?(?:IF EXISTS )?@').exec(action)?.[1]));
}

export function apply(tables: Map<string, Table>, sql: string): void {
  const [, ifAbsent, created, definitions = ''] = CREATE.exec(sql) ?? [];
  if (created !== undefined && !(ifAbsent && tables.has(bare(created))))
    tables.set(bare(created), { columns: new Map(itemsOf(definitions).flatMap(columnOf)), isView: false });
  const [view, renamed] = [viewMadeBy(sql), renameBy(sql)];
  if (view !== undefined) tables.set(view, { columns: new Map(), isView: true });
  const [, name, actions = ''] = ALTER.exec(sql) ?? [];
  const table = tables.get(bare(name));
  if (renamed) tables.delete(renamed.to);
  if (table && renamed) tables.set(renamed.to, table);
  else if (table) {
    for (const action of itemsOf(actions)) alter(table, action);
    for (const each of retypedBy(sql)) if (table.columns.delete(each.was)) table.columns.set(each.name, each.type);
  }
  tables.delete(renamed?.from ?? droppedBy(sql) ?? '');
}
