import { fenceOf } from './front-fence.js';

export interface Comment {
  line: number;
  text: string;
}

export interface Visibility {
  /** The lines with frontmatter, code fences and comments blanked, so line numbers hold. */
  visible: string[];
  /** The lines inside code fences; every other line is empty. */
  fenced: string[];
  comments: Comment[];
  /** A fence that the file never closes. */
  openFence: string | undefined;
}

const FENCE_OPENING = /^[\s>]*(?:(?:[-*+]|\d+[.)])\s+)?(`{3,}(?!.*`)|~{3,})/;
const SPAN_OR_COMMENT = /(`+)[^`].*?\1|<!--/g;

function closesFence(line: string, fence: string): boolean {
  const mark = line.replace(/^[\s>]+/, '').trimEnd();
  return mark.startsWith(fence) && /^(`+|~+)$/.test(mark);
}

function commentStart(line: string): number {
  if (!line.includes('<!--')) return -1;
  return [...line.matchAll(SPAN_OR_COMMENT)].find(([found]) => found === '<!--')?.index ?? -1;
}

/** Cuts the first comment that opens on a line out of `lines`. A comment that never closes is ordinary text. */
function cutComment(lines: string[], at: number): Comment | null {
  const line = lines[at] ?? '';
  const start = commentStart(line);
  if (start === -1) return null;
  const parts = [line.slice(start + '<!--'.length)];
  while (!parts.at(-1)?.includes('-->')) {
    const next = lines[at + parts.length];
    if (next === undefined) return null;
    parts.push(next);
  }
  const whole = parts.join('\n');
  const end = whole.indexOf('-->');
  const last = at + parts.length - 1;
  lines.fill('', at, last + 1);
  lines[at] = line.slice(0, start);
  lines[last] = `${lines[last] ?? ''}${whole.slice(end + '-->'.length)}`;
  return { line: at + 1, text: whole.slice(0, end).trim() };
}

// A file may also open with a horizontal rule: frontmatter has keys and no sections.
function frontmatterLength(lines: readonly string[]): number {
  const fence = fenceOf(lines);
  if (fence?.close == null) return 0;
  const block = lines.slice(fence.open, fence.close).join('\n');
  return /^\s*[\w -]+:/m.test(block) && !/^#{2,} /m.test(block) ? fence.bodyStart : 0;
}

/** Separates a document's own text from its frontmatter, code fences and comments. */
export function separateHidden(lines: readonly string[]): Visibility {
  const visible = [...lines];
  const fenced = lines.map(() => '');
  const comments: Comment[] = [];
  const bodyStart = frontmatterLength(lines);
  visible.fill('', 0, bodyStart);
  let fence: string | undefined;
  for (let at = bodyStart; at < lines.length; at += 1) {
    const line = visible[at] ?? '';
    if (fence === undefined) {
      fence = FENCE_OPENING.exec(line)?.[1];
      if (fence !== undefined) visible[at] = '';
      for (let comment; (comment = cutComment(visible, at));) comments.push(comment);
    } else {
      if (closesFence(line, fence)) fence = undefined;
      else fenced[at] = line;
      visible[at] = '';
    }
  }
  return { visible, fenced, comments, openFence: fence };
}
