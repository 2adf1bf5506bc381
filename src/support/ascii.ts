/** Writes each character outside ASCII as a `\u` escape, which JSON and JavaScript both read. */
export const escapeNonAscii = (text: string): string =>
  text.replace(/[^\0-~]/g, (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** JSON that is valid in any file encoding, and is parsed faster. */
export const asciiJson = (value: unknown, indent?: string): string =>
  escapeNonAscii(JSON.stringify(value, null, indent));
