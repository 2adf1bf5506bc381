// A compiled pack as text that loads fast: one line of JSON for each table, fact and check, parsed on first use.
import { addParsedConditions } from '../facts/conditions.js';
import { asCondition } from '../facts/infix.js';
import type { Row } from '../facts/values.js';
import { asciiJson } from '../support/ascii.js';
import type { Pack, Places } from './pack.js';

const LAZY_SECTIONS = ['tables', 'facts', 'checks'] as const;

type Content = Omit<Pack, 'places'>;

/** On the first line, each lazy section is the list of its names. */
type Head = Record<(typeof LAZY_SECTIONS)[number], string[]>;

/** Every text in a value that is an infix condition, with its parsed form. */
function conditionsIn(value: unknown, found: Row = {}): Row {
  const condition = typeof value === 'string' ? asCondition(value) : undefined;
  if (condition !== undefined) found[value as string] = condition;
  if (typeof value === 'object' && value !== null) for (const inner of Object.values(value)) conditionsIn(inner, found);
  return found;
}

const lineFor = (value: unknown): string => asciiJson([value, conditionsIn(value)]);

function parseLine(line = ''): unknown {
  const [value, conditions] = JSON.parse(line) as [unknown, Row];
  addParsedConditions(conditions);
  return value;
}

function defineLazily(owner: object, key: string, read: () => unknown): void {
  let value: unknown;
  Object.defineProperty(owner, key, { enumerable: true, get: () => (value ??= read()) });
}

export function packToText(content: Content): string {
  const names = Object.fromEntries(LAZY_SECTIONS.map((section) => [section, Object.keys(content[section])]));
  const entries = LAZY_SECTIONS.flatMap((section): unknown[] => Object.values(content[section]));
  return [{ ...content, ...names }, ...entries].map(lineFor).join('\n');
}

/** `readPlaces` is called only if the places are needed, which in most runs they are not. */
export function packFromText(text: string, readPlaces: () => Places): Pack {
  const lines = text.split('\n');
  const pack = parseLine(lines[0]) as Record<string, unknown>;
  let count = 0;
  for (const section of LAZY_SECTIONS) {
    const entries = {};
    for (const name of (pack as Head)[section]) {
      const line = lines[(count += 1)];
      defineLazily(entries, name, () => parseLine(line));
    }
    pack[section] = entries;
  }
  defineLazily(pack, 'places', readPlaces);
  return pack as unknown as Pack;
}

/** Grouped by file, since the file names would otherwise be most of the text. */
export function placesToText(places: Places, nameOf: (file: string) => string = String): string {
  const byFile: Record<string, Record<string, number | null>> = {};
  for (const [key, { file, line }] of Object.entries(places)) (byFile[nameOf(file)] ??= {})[key] = line;
  return asciiJson(byFile);
}

export function placesFromText(text: string, fileOf: (name: string) => string = String): Places {
  const places: Places = {};
  for (const [name, lines] of Object.entries(JSON.parse(text) as Record<string, Record<string, number | null>>)) {
    const file = fileOf(name);
    for (const [key, line] of Object.entries(lines)) places[key] = { file, line };
  }
  return places;
}
