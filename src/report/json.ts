import { printable } from './terminal.js';

/** Escapes control characters, since JSON also goes to terminals and CI logs. Parsed values are unchanged. */
export const renderJson = (value: unknown): string =>
  `${JSON.stringify(value, null, 2)
    .replace(/.+/g, printable)
    .replace(/[\u2028\u2029]/g, printable)}\n`;
