// The hosts' JSON files.
import type { ParseError } from 'jsonc-parser';
import { isRow, type Row, type Value } from '../../facts/values.js';
import { lineAt } from '../../files/lines.js';
import { UsageError } from '../../support/errors.js';
import { jsonc } from '../../support/libraries.js';

export const orEmptyObject = (text: string): string => (text.trim() === '' ? '{}\n' : text);
export const unlessEmptyObject = (text: string): string => (text.trim() === '{}' ? '' : text);

export const shapeError = (file: string, help: string): UsageError =>
  new UsageError(`${file} does not have the shape that its host reads`, `${help} Nothing was changed.`);

export function settingsIn(file: string, text: string): Row {
  const faults: ParseError[] = [];
  const settings = jsonc().parse(orEmptyObject(text), faults, { allowTrailingComma: true }) as Value;
  const [fault] = faults;
  if (fault)
    throw new UsageError(
      `${file}:${lineAt(text, fault.offset)} is not valid JSON`,
      'Fix it, and try again. Nothing was changed.',
    );
  if (!isRow(settings)) throw shapeError(file, 'It has to be an object.');
  return settings;
}

/** The line of the first comment or trailing comma that a host would reject. */
export function strictJsonErrorLine(text: string, allowsComments: boolean): number | undefined {
  const faults: ParseError[] = [];
  jsonc().parse(orEmptyObject(text), faults, { disallowComments: !allowsComments });
  return faults[0] && lineAt(text, faults[0].offset);
}
