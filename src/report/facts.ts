import type { FactSheet } from '../engine/facts.js';
import { clip } from '../facts/template.js';
import { textOf, type Value } from '../facts/values.js';
import { yaml } from '../support/libraries.js';
import { printable } from './terminal.js';

const TEXT_LENGTH = 120;

export function renderFacts({ pack, facts, errors }: FactSheet): string {
  const shorten = (_key: unknown, value: unknown): unknown =>
    typeof value === 'string' ? clip(value, TEXT_LENGTH) : value;
  const text = yaml().stringify(JSON.parse(JSON.stringify(facts, shorten)), { lineWidth: 0 });
  const lines = [
    `# Facts of ${pack}. Long texts are cut short; --json has them whole.`,
    ...text.trimEnd().split('\n'),
    ...Object.entries(errors).map(([name, cause]) => `# ${name} could not be computed: ${cause}`),
  ];
  return `${lines.map(printable).join('\n')}\n`;
}

/** Prints strings and numbers unquoted, for use in scripts. */
export function renderValue(value: Value): string {
  const text =
    typeof value === 'object' && value !== null
      ? yaml().stringify(value, { lineWidth: 0, aliasDuplicateObjects: false }).trimEnd()
      : textOf(value);
  return `${text.split('\n').map(printable).join('\n')}\n`;
}
