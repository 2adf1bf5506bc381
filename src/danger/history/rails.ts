// The type that Rails gave a column, by its migrations or its schema.
import { escapePattern } from '../../support/patterns.js';

const WORD = String.raw`[:"'](\w+)["']?`;
const CHANGE = new RegExp(String.raw`^change_column[ (]+${WORD}, *${WORD}, *${WORD}(.*)`);
const USUAL_LIMITS: Record<string, string> = { string: '255', integer: '4', text: '65535' };
const SIZES: Record<string, string> = { tiny: '255', medium: '16777215', long: '4294967295' };

function typeOf(name: string, options: string): string {
  const limit = /\blimit["']?(?::| *=>) *([\d_]+)/.exec(options)?.[1]?.replaceAll('_', '');
  const size = SIZES[/\bsize: :(\w+)/.exec(options)?.[1] ?? ''];
  // MySQL keeps a boolean as an integer of one byte.
  return name === 'integer' && limit === '1' ? 'boolean()' : `${name}(${limit ?? size ?? USUAL_LIMITS[name] ?? ''})`;
}

/** The name that a column had before a text renamed it. */
export const formerName = (text: string, table: string, column: string): string | undefined =>
  new RegExp(String.raw`rename_column[ (]+[:"']${table}\b["']?, *${WORD}, *[:"']${column}\b`).exec(text)?.[1];

export function changedColumn(chain: string): { table: string; column: string; type: string } | undefined {
  const [, table, column, name, options = ''] = CHANGE.exec(chain) ?? [];
  return table && column && name ? { table, column, type: typeOf(name, options) } : undefined;
}

/** The last type that a text gives the column, ignoring `down` methods. */
export function typeIn(text: string, table: string, column: string): string | undefined {
  const is = (name: string): string => String.raw`[:"']${escapePattern(name)}\b["']?`;
  const forward = text.replace(/^( *)def (?:self\.)?down\b[^]*?^\1end\b/gm, '').replace(/^\s*#.*/gm, '');
  const direct = String.raw`(?:add|change)_column[ (]+${is(table)},\s*${is(column)},\s*${WORD}((?:.*,\s*\n)*.*)`;
  const block = String.raw`^( *)(?:create|change)_table[ (]+${is(table)}[^]*?^\3end\b`;
  const inBlock = new RegExp(
    String.raw`\.(?:(?:column|change)[ (]+${is(column)}, *${WORD}|(?!index|remove|rename)(\w+)[ (]+${is(column)})(.*)`,
  );
  return [...forward.matchAll(new RegExp(`${direct}|${block}`, 'gm'))]
    .flatMap(([whole, name, options = '']) => {
      if (name !== undefined) return [typeOf(name, options)];
      const [, named, method, rest = ''] = inBlock.exec(whole) ?? [];
      return (named ?? method) === undefined ? [] : [typeOf(named ?? method ?? '', rest)];
    })
    .at(-1);
}
