// Edits JSON text in place, preserving all other bytes. jsonc-parser's own edits reformat neighbouring entries.
import type { Node } from 'jsonc-parser';
import { asciiJson } from '../support/ascii.js';
import { jsonc } from '../support/libraries.js';
import type { DataChange } from './data-changes.js';

export type JsonPath = (string | number)[];

const endOf = ({ offset, length }: Node): number => offset + length;
const spliced = (text: string, from: number, to: number, put = ''): string =>
  text.slice(0, from) + put + text.slice(to);
const indentAt = (text: string, offset: number): string =>
  /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', offset) + 1))?.[0] ?? '';

function nodeAt(text: string, path: JsonPath): Node | undefined {
  const root = jsonc().parseTree(text, [], { allowTrailingComma: true });
  return root && jsonc().findNodeAtLocation(root, path);
}

/** Where the comma after an entry stands, past any comments; -1 with none. */
function commaAfter(text: string, entry: Node): number {
  const scanner = jsonc().createScanner(text, true);
  scanner.setPosition(endOf(entry));
  scanner.scan();
  return text[scanner.getTokenOffset()] === ',' ? scanner.getTokenOffset() : -1;
}

/** Sets a value, creating missing parents. A last path step of -1 appends to a list. */
export function withValue(text: string, path: JsonPath, value: unknown, rendered = asciiJson): string {
  const [parentPath, key = ''] = [path.slice(0, -1), path.at(-1)];
  const [existing, parent] = [key === -1 ? undefined : nodeAt(text, path), nodeAt(text, parentPath)];
  if (!existing && !parent)
    return withValue(text, parentPath, typeof key === 'number' ? [value] : { [key]: value }, rendered);
  const [eol, step] = [/\r?\n/.exec(text)?.[0] ?? '\n', /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  '];
  const laidOut = (indent: string): string => rendered(value, step).replaceAll('\n', eol + indent);
  if (existing) return spliced(text, existing.offset, endOf(existing), laidOut(indentAt(text, existing.offset)));
  if (!parent) return text;

  const label = typeof key === 'number' ? '' : `${rendered(key)}: `;
  const [last, outer] = [parent.children?.at(-1), indentAt(text, parent.offset)];
  if (!last) {
    const at = parent.offset + 1 + text.slice(parent.offset + 1, endOf(parent) - 1).trimEnd().length;
    return spliced(text, at, endOf(parent) - 1, eol + outer + step + label + laidOut(outer + step) + eol + outer);
  }
  if (!text.slice(parent.offset, last.offset).includes('\n'))
    return spliced(text, endOf(last), endOf(last), `, ${label}${rendered(value)}`);
  const indent = indentAt(text, last.offset);
  const entry = eol + indent + label + laidOut(indent);
  // A comment at the end of the last entry's line stays with it.
  const [rest = '', comma] = /^(,)?[ \t]*\/\/.*/.exec(text.slice(endOf(last))) ?? [];
  return spliced(text, endOf(last), endOf(last) + rest.length, comma ? `${rest}${entry},` : `,${rest}${entry}`);
}

/** Removes a value, and any list or object that this leaves empty, except the root. */
export function withoutValue(text: string, path: JsonPath): string {
  const node = nodeAt(text, path);
  const entry = node?.parent?.type === 'property' ? node.parent : node;
  const parent = entry?.parent;
  if (!entry || !parent) return text;
  const siblings = parent.children ?? [];
  const [start, comma] = [text.slice(0, entry.offset).trimEnd().length, commaAfter(text, entry)];
  const previous = siblings[siblings.indexOf(entry) - 1];
  const cut = spliced(comma === -1 ? text : spliced(text, comma, comma + 1), start, endOf(entry));
  if (previous && comma === -1) return spliced(cut, commaAfter(text, previous), commaAfter(text, previous) + 1);
  const close = endOf(parent) - 1 - (text.length - cut.length);
  if (cut.slice(parent.offset + 1, close).trim() !== '') return cut;
  return path.length > 1 ? withoutValue(text, path.slice(0, -1)) : spliced(cut, parent.offset + 1, close);
}

const asTyped = (value: unknown, step?: string): string => JSON.stringify(value, null, step);

export function withJsonChange(text: string, change: DataChange): string {
  if (change.how === 'remove') return withoutValue(text, change.path);
  const next = change.how === 'insert' ? nodeAt(text, change.path) : undefined;
  if (!next) return withValue(text, change.path, change.value, asTyped);
  const gap = /\s*$/.exec(text.slice(Math.max(0, next.offset - 200), next.offset))?.[0] ?? '';
  return withValue(spliced(text, next.offset, next.offset, `null,${gap || ' '}`), change.path, change.value, asTyped);
}
