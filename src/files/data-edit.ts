import { isDeepStrictEqual } from 'node:util';
import { InputError } from '../support/errors.js';
import { yaml } from '../support/libraries.js';
import { splitAtFence } from './code-fence.js';
import { changesBetween } from './data-changes.js';
import { isYaml, parseData } from './data.js';
import { withJsonChange } from './json-splice.js';
import { foldKey } from './typography.js';
import { withYamlChange, YAML_STYLE } from './yaml-splice.js';

export const dataText = (file: string, data: unknown): string =>
  isYaml(file) ? yaml().stringify(data, YAML_STYLE) : `${JSON.stringify(data, null, 2)}\n`;

/** The keys and values of a data file. One that is empty has none. */
export function fieldsIn(file: string, text: string): Record<string, unknown> {
  if (text.trim() === '') return {};
  const { data, error, line } = parseData(file, text);
  if (error === null && typeof data === 'object' && data !== null && !Array.isArray(data))
    return data as Record<string, unknown>;
  throw new InputError(
    `${file}:${line} cannot be read: ${error ?? 'it holds no keys and values'}`,
    { file, line },
    'Fix it, or restore it from git.',
  );
}

/** The fallback when anchors or aliases prevent an in-place edit. Keeps comments and numbers, but not the layout. */
function rewrittenYaml(text: string, fields: Record<string, unknown>): string {
  const document = yaml().parseDocument(text, { compat: 'yaml-1.1', intAsBigInt: true });
  for (const [key, value] of Object.entries(fields)) document.set(key, value);
  return document.toString({ lineWidth: 0 });
}

/** A data file's text with some top-level keys set. Only the values that differ are written, and all else stays as typed. */
export function withFields(file: string, text: string, fields: object): string {
  const existing = fieldsIn(file, text);
  const asTyped = (key: string): string => Object.keys(existing).find((each) => foldKey(each) === foldKey(key)) ?? key;
  const given = JSON.parse(JSON.stringify(fields)) as Record<string, unknown>;
  const wanted = Object.fromEntries(Object.entries(given).map(([key, value]) => [asTyped(key), value]));
  const merged = { ...existing, ...wanted };
  if (text.trim() === '') return dataText(file, merged);
  const { before, data, after } = splitAtFence(text);
  const edited = changesBetween(existing, merged).reduce(isYaml(file) ? withYamlChange : withJsonChange, data);
  if (isDeepStrictEqual(parseData(file, edited).data, merged)) return before + edited + after;
  if (isYaml(file)) return before + rewrittenYaml(data, wanted) + after;
  throw new InputError(`${file} cannot be edited in place`, { file, line: 1 }, 'Remove the key that it has twice.');
}
