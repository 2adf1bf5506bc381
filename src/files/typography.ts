/** Undoes what word processors and chat tools do to plain text: curly quotes, odd spaces, invisible marks. */
export function straighten(text: string): string {
  if (!/[^\n -~]/.test(text)) return text;
  return text
    .normalize()
    .replace(/[“”„‟«»]/g, '"')
    .replace(/[‘’‚‛‹›]/g, "'")
    .replace(/[\t\u00a0\u2000-\u200a\u202f\u3000]/g, ' ')
    .replace(/[\u2010\u2011]/g, '-')
    .replace(/[\u200b\u00ad\u2060]|\ufe0f/g, '')
    .replaceAll('：', ':');
}

/** `Due-Date`, `due date` and `DUE_DATE` are one key. */
export function foldKey(key: string): string {
  return key
    .trim()
    .toLowerCase()
    .replace(/[\s-]+/g, '_');
}
