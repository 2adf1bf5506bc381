import type { Range } from '../source.js';
import { after, before, enclosing, pastClosing } from './brackets.js';

const LINK = /(?:[\w$]+|\))\s*(?:[?&]?\.|->|::)\s*$/;
const MOST_LINKS = 12;

function chainStart(masked: string, nameStart: number): number {
  let start = nameStart;
  for (let links = 0, link; links < MOST_LINKS && (link = before(masked, start, LINK)?.[0]); links += 1) {
    start -= link.length;
    if (masked[start] !== ')') continue;
    start = enclosing(masked, start) ?? start;
    start -= before(masked, start, /[\w$]+$/)?.[0]?.length ?? 0;
  }
  return start;
}

function chainEnd(masked: string, open: number): number {
  let end = pastClosing(masked, open) ?? open + 1;
  for (
    let links = 0, link;
    links < MOST_LINKS && (link = after(masked, end, /\s*(?:\??\.|->)\s*[\w$]+\(/y));
    links += 1
  ) {
    end = pastClosing(masked, end + link[0].length - 1) ?? end + link[0].length;
  }
  return end;
}

/** The whole chain of calls around a name; undefined where the name is defined or only mentioned. */
export function chainAround(masked: string, name: Range, bracketsOptional: boolean): Range | undefined {
  if (masked[name.start] === '"' || masked[name.start] === ' ') return undefined;
  if (
    before(
      masked,
      name.start,
      /\b(?:def|function|func|fn|async|public|private|protected|static|void|import|class)\s+(?:self\.|\([^)]*\)\s*)?$|[^:]:$/,
    )
  )
    return undefined;
  const start = chainStart(masked, name.start);
  const bracket = after(masked, name.end, /[!?]?\s*\(/y);
  if (bracket) {
    const end = chainEnd(masked, name.end + bracket[0].length - 1);
    // A method's definition, or its type.
    return start === name.start && !bracketsOptional && after(masked, end, /\s*\{|:\s*[A-Zv]/y)
      ? undefined
      : { start, end };
  }
  // A method passed as a callback.
  if (!bracketsOptional)
    return start < name.start && masked[start - 1] === '(' && masked[name.end] === ')'
      ? { start, end: name.end }
      : undefined;
  const rest = after(masked, name.end, /[ \t]+(?=[:"\w])(?:.{0,400},\s*\n){0,8}.{0,400}/y)?.[0].trimEnd() ?? '';
  return rest !== '' || start < name.start ? { start, end: name.end + rest.length } : undefined;
}
