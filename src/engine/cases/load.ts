import path from 'node:path';
import type { z } from 'zod/v3';
import { namesIn, statOf } from '../../files/read.js';
import { conformFile } from '../../packs/conform.js';
import { PackError, placeOf, type Pack, type Places } from '../../packs/pack.js';
import type { Place } from '../../support/errors.js';
import { remember } from '../../support/memo.js';
import { suggest } from '../../support/suggest.js';
import { caseFileSchema, type Setup, type WrittenCase } from './schema.js';

export const CASES_FOLDER = 'tests';

export interface PackCase extends WrittenCase {
  name: string;
  place: Place;
  /** The setups to apply in order: the base fixture first, the case itself last. */
  steps: Setup[];
}

function caseFilesIn(parent: string): string[] {
  const folder = path.join(parent, CASES_FOLDER);
  const names = namesIn(folder).filter((name) => /\.ya?ml$/i.test(name));
  return names.sort().map((name) => path.join(folder, name));
}

type CaseFile = z.output<typeof caseFileSchema> & { places: Places };
// Cached, because every pack and policy that extends a pack reads its case files again.
const caseFiles = new Map<string, CaseFile>();

const readCaseFile = (file: string): CaseFile =>
  remember(caseFiles, `${file} ${statOf(file)?.ctimeMs ?? ''}`, () => {
    const { content, places } = conformFile(caseFileSchema, file, 'test');
    return { ...content, places };
  });

type Fixtures = Map<string, Setup>;

const fixturesIn = (files: readonly { fixtures: Record<string, Setup> }[]): Fixtures =>
  new Map(files.flatMap((file) => Object.entries(file.fixtures)));

function stepsOf(setup: Setup, fixtures: Fixtures, place: Place, seen: string[] = []): Setup[] {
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
  return [...stepsOf(fixture, fixtures, place, [...seen, from]), setup];
}

/** The steps that build a pack's sample project. Undefined if the pack was copied without its tests. */
export function sampleOf({ lineage, sample, places }: Pack): Setup[] | undefined {
  const fixtures = fixturesIn(lineage.flatMap(caseFilesIn).map(readCaseFile));
  return fixtures.has(sample ?? '') ? stepsOf({ from: sample }, fixtures, placeOf(places, ['sample'])) : undefined;
}

/** Loads the pack's own cases, or with `policy` those in the test file named after that policy. */
export function loadCases({ lineage }: Pack, policy?: string): PackCase[] {
  const ofPolicy = (file: string) =>
    caseFilesIn(path.dirname(file)).filter((each) => path.parse(each).name === path.parse(file).name);
  const groups = [...lineage.map(caseFilesIn), ...(policy === undefined ? [] : [ofPolicy(policy)])];
  const own = (groups.pop() ?? []).map(readCaseFile);
  const fixtures = fixturesIn([...(own.length === 0 ? [] : groups.flat().map(readCaseFile)), ...own]);
  return own.flatMap(({ cases, from, checks, places }) =>
    Object.entries(cases).map(([name, written]) => {
      const place = placeOf(places, ['cases', name]);
      return { checks, ...written, name, place, steps: stepsOf({ from, ...written }, fixtures, place) };
    }),
  );
}
