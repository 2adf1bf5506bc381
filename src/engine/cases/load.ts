import fs from 'node:fs';
import path from 'node:path';
import { statOf } from '../../files/read.js';
import { conform } from '../../packs/conform.js';
import { parseSource } from '../../packs/layer.js';
import { PackError, placeOf, type Problem } from '../../packs/pack.js';
import { readSource } from '../../packs/sources.js';
import type { Place } from '../../support/errors.js';
import { suggest } from '../../support/suggest.js';
import { caseFileSchema, type Setup, type WrittenCase } from './schema.js';

export const CASES_FOLDER = 'tests';

export interface PackCase extends WrittenCase {
  name: string;
  place: Place;
  /** Its fixtures from the first, and last the case itself. */
  steps: Setup[];
}

function readCaseFiles(packFolder: string) {
  const folder = path.join(packFolder, CASES_FOLDER);
  const names = statOf(folder)?.isDirectory() ? fs.readdirSync(folder).filter((name) => /\.ya?ml$/i.test(name)) : [];
  return names.sort().map((name) => {
    const { data, places } = parseSource(readSource(path.join(folder, name)));
    const problems: Problem[] = [];
    const content = conform(caseFileSchema, data, (at, message, help) =>
      problems.push({ ...placeOf(places, at), message, help }),
    );
    if (!content) throw new PackError(problems);
    return { ...content, places };
  });
}

/** The cases beside a pack's rules. `ancestors` are the folders of the packs that it extends, the oldest first. */
export function loadCases(folder: string, ancestors: readonly string[]): PackCase[] {
  const own = readCaseFiles(folder);
  const fixtures = new Map(
    [...ancestors.flatMap(readCaseFiles), ...own].flatMap((file) => Object.entries(file.fixtures)),
  );

  const stepsOf = (setup: Setup, place: Place, seen: string[] = []): Setup[] => {
    const { from } = setup;
    if (from === undefined) return [setup];
    if (seen.includes(from))
      throw new PackError([
        { ...place, message: `Fixtures start from each other in a circle: ${[...seen, from].join(' → ')}` },
      ]);
    const fixture = fixtures.get(from);
    if (!fixture)
      throw new PackError([
        { ...place, message: `There is no fixture "${from}"`, help: suggest(from, [...fixtures.keys()]) },
      ]);
    return [...stepsOf(fixture, place, [...seen, from]), setup];
  };

  return own.flatMap(({ cases, from, checks, places }) =>
    Object.entries(cases).map(([name, written]) => {
      const place = placeOf(places, ['cases', name]);
      return { checks, ...written, name, place, steps: stepsOf({ from, ...written }, place) };
    }),
  );
}
