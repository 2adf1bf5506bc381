export interface FrontFence {
  /** 0-based lines of the two fences. */
  open: number;
  close: number | null;
  language: string;
}

export function fenceOf(lines: readonly string[]): FrontFence | null {
  const open = lines.findIndex((line) => line.trim() !== '');
  const opening = /^\s*-{3,}\s*(\w*)\s*$/.exec(lines[open] ?? '');
  if (!opening) return null;
  const close = lines.findIndex((line, at) => at > open && /^\s*(-{3,}|\.{3})\s*$/.test(line));
  return { open, close: close === -1 ? null : close, language: opening[1] ?? '' };
}
