import { InputError } from '../support/errors.js';
import { yaml } from '../support/libraries.js';
import { isYaml, parseData } from './data.js';
import { foldKey } from './typography.js';

export const dataText = (file: string, data: unknown): string =>
  isYaml(file)
    ? yaml().stringify(data, { lineWidth: 0, aliasDuplicateObjects: false, compat: 'yaml-1.1' })
    : `${JSON.stringify(data, null, 2)}\n`;

/** The keys and values of a data file. One that is empty has none. */
export function fieldsIn(file: string, text: string): Record<string, unknown> {
  if (text.trim() === '') return {};
  const { data, error, line } = parseData(file, text);
  if (error === null && typeof data === 'object' && data !== null && !Array.isArray(data))
    return data as Record<string, unknown>;
  throw new InputError(
    `${file}:${line} cannot be read: ${error ?? 'it holds no keys and values'}`,
    { file, line },
    'Mend it, or restore it from git.',
  );
}

/** A data file's text with some top-level keys set. The others stay, and in YAML so do the comments. */
export function withFields(file: string, text: string, fields: object): string {
  const existing = fieldsIn(file, text);
  const asTyped = (key: string): string => Object.keys(existing).find((each) => foldKey(each) === foldKey(key)) ?? key;
  const changes = Object.entries(fields).map(([key, value]: [string, unknown]) => [asTyped(key), value] as const);
  if (!isYaml(file) || text.trim() === '') return dataText(file, { ...existing, ...Object.fromEntries(changes) });
  const document = yaml().parseDocument(text, { compat: 'yaml-1.1' });
  for (const [key, value] of changes) document.set(key, value);
  return document.toString({ lineWidth: 0 });
}
