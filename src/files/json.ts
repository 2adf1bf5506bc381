import type { Node, ParseError } from 'jsonc-parser';
import { jsonc } from '../support/libraries.js';
import { LIMITS } from '../support/limits.js';
import { unfenced } from './code-fence.js';
import { lineAt } from './lines.js';
import { foldKey } from './typography.js';

export interface ParsedJson {
  data: unknown;
  error: string | null;
  line: number;
}

export type JsonPath = readonly (string | number)[];

export function foldKeys(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(foldKeys);
  if (value === null || typeof value !== 'object') return value;
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [foldKey(key), foldKeys(inner)]));
}

/** Also accepts a code fence, comments and a trailing comma. */
function parseLeniently(typed: string): ParsedJson {
  const text = unfenced(typed);
  if (text.trim() === '') return { data: null, error: 'the file is empty', line: 1 };
  const faults: ParseError[] = [];
  const root = jsonc().parseTree(text, faults, { allowTrailingComma: true });
  const [fault] = faults;
  // jsonc-parser's objects have no prototype; cloning gives them one.
  if (!fault) return { data: structuredClone(root && jsonc().getNodeValue(root)), error: null, line: 1 };
  const words = jsonc()
    .printParseErrorCode(fault.error)
    .replace(/\B[A-Z]/g, ' $&');
  return { data: null, error: words.toLowerCase(), line: lineAt(text, fault.offset) };
}

/** Whether brackets outside strings are nested past the limit. Check this first, since parsers recurse. */
export function isTooDeep(text: string): boolean {
  let depth = 0;
  for (const [sign] of text.matchAll(/"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|[[\]{}]/g)) {
    depth += Number('[{'.includes(sign)) - Number(']}'.includes(sign));
    if (depth > LIMITS.nesting) return true;
  }
  return false;
}

export const TOO_DEEP = `it is nested more than ${LIMITS.nesting} deep`;

export function parseJson(text: string): ParsedJson {
  if (isTooDeep(text)) return { data: null, error: TOO_DEEP, line: 1 };
  try {
    return { data: JSON.parse(text), error: null, line: 1 };
  } catch {
    return parseLeniently(text);
  }
}

function childOf(node: Node, step: string | number): Node | undefined {
  if (typeof step === 'number') return node.children?.[step];
  return node.children?.find((pair) => foldKey(String(pair.children?.[0]?.value)) === foldKey(step))?.children?.[1];
}

/** Gives the line of the value at a path, or of the nearest value around it that exists. */
export function jsonLines(text: string): (path: JsonPath) => number {
  const root = jsonc().parseTree(unfenced(text));
  return (path) => {
    let node = root;
    for (const step of path) {
      const child = node && childOf(node, step);
      if (!child) break;
      node = child;
    }
    return lineAt(text, node?.offset ?? 0);
  };
}
