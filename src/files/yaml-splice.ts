// Edits YAML text in place, preserving all other bytes. The library's own writer would reformat the whole file.
import type { Node, Pair } from 'yaml';
import { yaml } from '../support/libraries.js';
import type { DataChange } from './data-changes.js';

export const YAML_STYLE = { lineWidth: 0, aliasDuplicateObjects: false, compat: 'yaml-1.1' } as const;

interface Entry {
  key: string | number;
  /** From its key or dash to the end of its value. */
  start: number;
  end: number;
}

const spliced = (text: string, from: number, to: number, put = ''): string =>
  text.slice(0, from) + put + text.slice(to);
const lineStart = (text: string, offset: number): number => text.lastIndexOf('\n', offset - 1) + 1;
const lineEnd = (text: string, offset: number): number => `${text}\n`.indexOf('\n', offset);

/** Serialises the value as an item of a flow list, so that commas and brackets get quoted. */
const onOneLine = (value: unknown): string =>
  yaml()
    .stringify([value], {
      ...YAML_STYLE,
      collectionStyle: 'flow',
      flowCollectionPadding: false,
      doubleQuotedAsJSON: true,
      ...(JSON.stringify(value).includes('\\n') && { defaultStringType: 'QUOTE_DOUBLE' }),
    })
    .trim()
    .slice(1, -1);

function entriesOf(text: string, parent: Node): Entry[] {
  const { isCollection, isMap, isSeq } = yaml();
  // A block node's own range includes the line end and trailing comments.
  const endOf = (node: Node): number =>
    (isCollection(node) && !node.flow ? entriesOf(text, node).at(-1)?.end : undefined) ??
    text.slice(0, node.range?.[1]).trimEnd().length;
  const startOf = (node: Node): number => node.range?.[0] ?? 0;
  if (isMap(parent))
    return (parent.items as Pair<Node, Node | null>[]).map(({ key, value }) => ({
      key: String(key.toJSON()),
      start: startOf(key),
      end: endOf(value ?? key),
    }));
  if (!isSeq(parent)) return [];
  const dashes = parent.srcToken?.type === 'block-seq' ? parent.srcToken.items : [];
  return (parent.items as Node[]).map((value, key) => ({
    key,
    start: dashes[key]?.start.find(({ type }) => type === 'seq-item-ind')?.offset ?? startOf(value),
    end: endOf(value),
  }));
}

function inBrackets(text: string, entries: Entry[], entry: Entry | undefined, change: DataChange): string {
  const [key, last] = [change.path.at(-1), entries.at(-1)?.end ?? 0];
  if (change.how === 'remove') {
    const at = entries.findIndex((each) => each === entry);
    const [previous, next] = [entries[at - 1], entries[at + 1]];
    return next ? spliced(text, entry?.start ?? 0, next.start) : spliced(text, previous?.end ?? 0, last);
  }
  const typed = (typeof key === 'string' ? `${onOneLine(key)}: ` : '') + onOneLine(change.value);
  if (!entry) return spliced(text, last, last, `, ${typed}`);
  return change.how === 'set'
    ? spliced(text, entry.start, entry.end, typed)
    : spliced(text, entry.start, entry.start, `${typed}, `);
}

function inBlock(text: string, entries: Entry[], entry: Entry | undefined, change: DataChange): string {
  const [key = '', first] = [change.path.at(-1), entries[0]?.start ?? 0];
  const newLine = `\n${' '.repeat(first - lineStart(text, first))}`;
  if (change.how === 'remove') {
    const { start = 0, end = 0 } = entry ?? {};
    // The first key of a list item shares its line with the dash.
    return entry === entries[0]
      ? spliced(text, start, lineEnd(text, end) + newLine.length)
      : spliced(text, lineStart(text, start) - 1, lineEnd(text, end));
  }
  const typed = yaml()
    .stringify(typeof key === 'string' ? { [key]: change.value } : [change.value], {
      ...YAML_STYLE,
      blockQuote: false,
      doubleQuotedAsJSON: true,
    })
    .trimEnd()
    .replace(/\n(?=.)/g, newLine);
  const end = lineEnd(text, entries.at(-1)?.end ?? 0);
  if (!entry) return spliced(text, end, end, newLine + typed);
  if (change.how === 'insert') return spliced(text, entry.start, entry.start, typed + newLine);
  return spliced(text, entry.start, entry.end, typed);
}

/** Where the path does not lead through maps and lists, as with an alias, the text comes back unchanged. */
export function withYamlChange(text: string, change: DataChange): string {
  const parent: unknown = yaml().parseDocument(text, { keepSourceTokens: true }).getIn(change.path.slice(0, -1), true);
  if (!yaml().isCollection(parent) || parent.items.length === 0) return text;
  const entries = entriesOf(text, parent);
  const entry = entries.find(({ key }) => key === change.path.at(-1));
  return (parent.flow ? inBrackets : inBlock)(text, entries, entry, change);
}
