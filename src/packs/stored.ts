// A compiled pack as text that loads fast: one line of JSON for each section, table and fact, parsed on first use.
import { addParsedConditions } from '../facts/conditions.js';
import { asCondition } from '../facts/infix.js';
import type { Row } from '../facts/values.js';
import { asciiJson } from '../support/ascii.js';
import type { Pack, Places } from './pack.js';

/** The first line names what the later lines hold, in their order. */
interface Names {
  sections: string[];
  tables: string[];
  facts: string[];
}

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
  Object.defineProperty(owner, key, {
    enumerable: true,
    get: () => (value ??= read()),
    set: (given: unknown) => (value = given),
  });
}

export function packToText({ tables, facts, ...others }: Omit<Pack, 'places'>): string {
  const sections = Object.fromEntries(Object.entries<unknown>(others).filter(([, value]) => value !== undefined));
  const names: Names = { sections: Object.keys(sections), tables: Object.keys(tables), facts: Object.keys(facts) };
  const values = [sections, tables, facts].flatMap((part): unknown[] => Object.values(part));
  return [asciiJson(names), ...values.map(lineFor)].join('\n');
}

/** `readPlaces` is called only if the places are needed, which in most runs they are not. */
export function packFromText(text: string, readPlaces: () => Places): Pack {
  const lines = text.split('\n');
  const names = JSON.parse(lines[0] ?? '') as Names;
  let count = 0;
  const takeLines = (keys: readonly string[]): object => {
    // With no prototype it starts as a hash table, where adding hundreds of keys is faster.
    const part = Object.create(null) as object;
    keys.forEach((key) => {
      const line = lines[(count += 1)];
      defineLazily(part, key, () => parseLine(line));
    });
    return part;
  };
  const pack = Object.assign(takeLines(names.sections), {
    tables: takeLines(names.tables),
    facts: takeLines(names.facts),
  });
  defineLazily(pack, 'places', readPlaces);
  return pack as Pack;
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
