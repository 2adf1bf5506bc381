export interface FrontFence {
  /** 0-based lines of the two fences. */
  open: number;
  close: number | null;
  /** The line after the frontmatter and a code fence around it. */
  bodyStart: number;
  language: string;
}

const DASHES = /^\s*-{3,}\s*(\w*)\s*$/;
const CLOSING_DASHES = /^\s*(-{3,}|\.{3})\s*$/;
// Frontmatter that was pasted from a chat is inside a code fence, with or without its dashes.
const CODE_FENCE = /^\s*`{3,}\s*(ya?ml)?\s*$/i;

export function fenceOf(lines: readonly string[]): FrontFence | null {
  const first = lines.findIndex((line) => line.trim() !== '');
  const codeFence = CODE_FENCE.exec(lines[first] ?? '');
  const open = codeFence && DASHES.test(lines[first + 1] ?? '') ? first + 1 : first;
  const dashes = DASHES.exec(lines[open] ?? '');
  if (!dashes && codeFence?.[1] === undefined) return null;
  const close = lines.findIndex((line, at) => at > open && (dashes ? CLOSING_DASHES : CODE_FENCE).test(line));
  const bodyStart = close + (open > first && CODE_FENCE.test(lines[close + 1] ?? '') ? 2 : 1);
  return { open, close: close === -1 ? null : close, bodyStart, language: dashes?.[1] ?? '' };
}
