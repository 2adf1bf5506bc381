import { printable } from './terminal.js';

// `JSON.stringify` has escaped the other control characters, and no line of it starts with `::`.
const UNSAFE = /[\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]|##(?:vso)?\[/gi;

/** Escapes control characters, since JSON also goes to terminals and CI logs. Parsed values are unchanged. */
export const renderJson = (value: unknown): string => `${JSON.stringify(value, null, 2).replace(UNSAFE, printable)}\n`;
