import { printable } from './terminal.js';

// `JSON.stringify` has escaped the other control characters, and no line of it starts with `::`.
const UNSAFE = /[\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]|##(?:vso)?\[/gi;

/** Escapes control characters, since JSON also goes to terminals and CI logs. Parsed values are unchanged. */
export const renderJson = (value: unknown): string => `${JSON.stringify(value, null, 2).replace(UNSAFE, printable)}\n`;

/** The same bytes for an object with a long list. Rendering item by item takes a third of the memory. */
export function renderLongJson<K extends string>(value: Record<K, unknown[]>, key: K): Buffer {
  const [head = '', tail = ''] = renderJson({ ...value, [key]: [] }).split(`\n  "${key}": []`);
  const items = value[key].map((item, at) =>
    Buffer.from(`${at === 0 ? '' : ','}\n${renderJson(item).trimEnd()}`.replaceAll('\n', '\n    ')),
  );
  const close = items.length === 0 ? ']' : '\n  ]';
  return Buffer.concat([Buffer.from(`${head}\n  "${key}": [`), ...items, Buffer.from(close + tail)]);
}
