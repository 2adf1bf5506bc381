const OPENING = /^\s*(`{3,}|~{3,})[ \t]*\w*[ \t]*\n/;

/** Splits off a code fence around data, as when pasted from a chat. With no fence, `before` and `after` are empty. */
export function splitAtFence(text: string): { before: string; data: string; after: string } {
  const [before = '', fence = ''] = OPENING.exec(text) ?? [];
  const end = text.trimEnd().lastIndexOf('\n') + 1;
  const after = text.slice(end);
  if (before === '' || end < before.length || after.trim() !== fence) return { before: '', data: text, after: '' };
  return { before, data: text.slice(before.length, end), after };
}

/** The data without its fence, with line numbers preserved. */
export function unfenced(text: string): string {
  const { before, data } = splitAtFence(text);
  return before.replace(/[^\n]/g, '') + data;
}
