import type { Document } from 'yaml';
import { messageOf } from '../support/errors.js';
import { yaml } from '../support/libraries.js';
import { isPast, LIMITS } from '../support/limits.js';
import { unfenced } from './code-fence.js';
import { isTooDeep, TOO_DEEP } from './json.js';

export type DataPath = readonly (string | number)[];

export interface ParsedYaml {
  data: unknown;
  errors: { message: string; line: number }[];
  /** The line of every key and list item, by `pathKey`. */
  lines: Map<string, number>;
}

export const pathKey = (path: DataPath): string => path.join('\t');

const DEEP_BLOCK = new RegExp(`^ {${LIMITS.nesting * 4}}|^[ ]*(?:[-?] +){${LIMITS.nesting}}`, 'm');

/** The size or nesting limit that the text exceeds, if any. */
export function limitPassedBy(text: string): string | undefined {
  if (isPast(text, LIMITS.yamlMegabytes)) return `it is larger than ${LIMITS.yamlMegabytes} MB`;
  return DEEP_BLOCK.test(text) || isTooDeep(text.replace(/'[^'\n]*'/g, '')) ? TOO_DEEP : undefined;
}

/** Throws a ReferenceError on an alias that is unknown, that holds itself, or that expands past the limit. */
export function dataOf(document: Document): unknown {
  const data: unknown = document.toJS({ maxAliasCount: LIMITS.yamlAliases });
  const open = new Set<unknown>();
  const visit = (value: unknown): void => {
    if (typeof value !== 'object' || value === null) return;
    if (open.has(value)) throw new ReferenceError('an alias stands inside its own anchor');
    if (open.size >= LIMITS.nesting) throw new ReferenceError(TOO_DEEP);
    open.add(value);
    Object.values(value).forEach(visit);
    open.delete(value);
  };
  visit(data);
  return data;
}

/** Advice for an error at a value that YAML takes only in quotes. */
function quotingHint(text: string, offset: number): string {
  const [scoped] = /^@[^\s,\]}]*/.exec(text.slice(offset, offset + 200)) ?? [];
  if (scoped !== undefined) return `. Quote it, as "${scoped}"`;
  const before = text.slice(Math.max(0, offset - 200), offset + 2);
  return /: +\{\{[^\n]*$/.test(before) ? '. Quote a value that starts with {{' : '';
}

function parseAsWritten(text: string): ParsedYaml {
  const limit = limitPassedBy(text);
  if (limit !== undefined) return { data: null, errors: [{ message: limit, line: 1 }], lines: new Map() };
  const { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } = yaml();
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false, merge: true });
  const lineAt = (offset = 0): number => lineCounter.linePos(offset).line;
  const lines = new Map<string, number>();
  const errors = [...document.errors, ...document.warnings].map(({ message, pos }) => ({
    message: message + quotingHint(text, pos[0]),
    line: lineAt(pos[0]),
  }));

  const note = (path: DataPath, marker: unknown, node: unknown): void => {
    if (isNode(marker)) lines.set(pathKey(path), lineAt(marker.range?.[0]));
    if (isScalar(node) && typeof node.value === 'string' && node.value.includes('\b'))
      errors.push({
        message: 'In double quotes \\b is a backspace. Write a pattern in single quotes',
        line: lineAt(node.range?.[0]),
      });
    if (isSeq(node))
      node.items.forEach((item, at) => {
        note([...path, at], item, item);
      });
    if (!isMap(node)) return;
    for (const { key, value } of node.items) {
      if (isScalar(key)) note([...path, String(key.value)], key, value);
      else
        errors.push({
          message: 'A key must be plain text; quote a value that starts with {{',
          line: lines.get(pathKey(path)) ?? 1,
        });
    }
  };
  note([], document.contents, document.contents);

  try {
    return { data: errors.length > 0 ? null : dataOf(document), errors, lines };
  } catch (error) {
    return { data: null, errors: [{ message: messageOf(error), line: 1 }], lines };
  }
}

const PASTED_SPACES = /^[ \u00a0]*(?:-[ \u00a0]+)?(?:[\w-]+:[ \u00a0]+)?/gm;

/** Parses YAML, accepting no-break spaces pasted from a web page and a code fence pasted from a chat. */
export const parseYaml = (text: string): ParsedYaml =>
  parseAsWritten(
    unfenced(text.includes('\u00a0') ? text.replace(PASTED_SPACES, (lead) => lead.replaceAll('\u00a0', ' ')) : text),
  );
