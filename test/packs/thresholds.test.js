// Every number that decides a check has cases that fail when the number moves.
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { CLI, Project, REPOSITORY } from '../support/project.mjs';

const DECIDES_NO_CHECK = [
  // Time limits.
  /(\.s|S)econds$/,
  /^stalledAfterMinutes\./,
  // Token budgets, and the fewest tool calls that a segment is granted.
  /^tokenBudget\./,
  /^toolBudget\.least\./,
  // Section numbers, ranks and layers, which name or order things.
  /^handoffSections\.\w+\.number$/,
  /^severityRanks\./,
  /^kinds\.\w+\.level$/,
  // How often a command tries again.
  /^(mostRetries|limits\.(retries|revisions|fixRounds)|runLimits\.\w+)$/,
  // The size or the planning mode that is suggested.
  /^(criteriaPerTier\.\w+|hierarchicalAbove)$/,
  // Where a command cuts what it writes.
  /^(titleLength|layout\.slugLength|searchSigns\.mostRecorded)$/,
];

// Version 3 asks of all work what version 4 asks at size M, so the same cases serve.
const BORROWED = {
  'fullHandoff.iterations': { owner: 'engagement/v4', name: 'tiers.M.iterations' },
  'fullHandoff.concerns': { owner: 'engagement/v4', name: 'tiers.M.concerns' },
};

/** The values next to a number that can change an outcome. */
function neighboursOf({ name, value }) {
  // No size with its extra iteration gets past the cap, so a higher cap changes nothing in version 4.
  if (name === 'iterationBudget.cap') return [value - 1];
  // A segment's calls go up by 3 for each file.
  if (/^toolBudget\.(base|most|advisoryFrom)$/.test(name)) return [value - 3, value + 3];
  const step = Number.isInteger(value) ? 1 : 0.05;
  return [value - step, value + step];
}

const root = path.join(REPOSITORY, 'rulepacks');
const read = (...parts) => parse(fs.readFileSync(path.join(root, ...parts), 'utf8'), { merge: true });

function numbersIn(value, keys = []) {
  if (typeof value === 'number') return [{ keys, name: keys.join('.'), value }];
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, inner]) => numbersIn(inner, [...keys, key]));
}

const yamlIn = (folder) => fs.readdirSync(path.join(root, folder)).filter((file) => file.endsWith('.yaml'));
const folders = fs
  .readdirSync(root, { recursive: true })
  .filter((file) => path.basename(file) === 'pack.yaml')
  .map((file) => path.dirname(file).replaceAll(path.sep, '/'));

// The shared parts are tested through engagement@4, which includes them all.
const numbers = [
  ...folders.flatMap((folder) => yamlIn(folder).map((file) => ({ folder, tables: read(folder, file).tables }))),
  ...yamlIn('parts').map((file) => ({ folder: 'engagement/v4', tables: read('parts', file).tables })),
].flatMap(({ folder, tables }) => numbersIn(tables).map((number) => ({ ...number, folder })));
const thresholds = numbers.filter(({ name }) => !DECIDES_NO_CHECK.some((pattern) => pattern.test(name)));

const caseFiles = new Map(
  folders
    .filter((folder) => fs.existsSync(path.join(root, folder, 'tests/thresholds.yaml')))
    .map((folder) => [folder, read(folder, 'tests/thresholds.yaml')]),
);

/** A case file with the cases of one number alone. */
function casesOf(threshold) {
  const { owner, name } = BORROWED[threshold.name] ?? { owner: threshold.folder, name: threshold.name };
  const { cases = {}, ...rest } = caseFiles.get(owner) ?? {};
  const own = Object.entries(cases).filter(([title]) => title.startsWith(`${name}: `));
  return {
    ...rest,
    cases: Object.fromEntries(own.map(([title, each]) => [title.replace(name, threshold.name), each])),
  };
}

/** Writes a pack that differs from the shipped one in one number, and gives its path. */
function writeVariant(made, threshold, value, version) {
  const [protocol, shipped] = threshold.folder.split('/v');
  const tables = threshold.keys.reduceRight((inner, key) => ({ [key]: inner }), value);
  const pack = {
    protocol,
    version,
    about: `${threshold.name} is ${value}.`,
    extends: `${protocol}@${shipped}`,
    tables,
  };
  made.write(`variants/v${version}/pack.yaml`, JSON.stringify(pack));
  made.write(`variants/v${version}/tests/thresholds.yaml`, JSON.stringify(casesOf(threshold)));
  return `./variants/v${version}`;
}

/** Runs a number's cases with each of some values, and gives the status for each. */
async function statusesWith(threshold, values) {
  const made = new Project();
  try {
    const variants = values.map((value, at) => writeVariant(made, threshold, value, 100 + at));
    const args = [CLI, 'pack', 'test', ...variants, '--only', threshold.name, '--json'];
    // Project.run blocks, and these runs overlap.
    const output = await new Promise((resolve, reject) => {
      execFile(process.execPath, args, { cwd: made.root, env: made.env }, (error, stdout) =>
        stdout ? resolve(stdout) : reject(error),
      );
    });
    return JSON.parse(output).packs.map(({ status }) => status);
  } finally {
    made.dispose();
  }
}

test('each number has cases, or is listed as deciding no check', () => {
  const bare = thresholds.filter((each) => Object.keys(casesOf(each).cases).length === 0);
  expect(bare.map(({ folder, name }) => `${folder} ${name}`)).toEqual([]);
});

test('each entry of that list still matches a number', () => {
  expect(DECIDES_NO_CHECK.filter((pattern) => !numbers.some(({ name }) => pattern.test(name)))).toEqual([]);
});

describe.concurrent('the cases fail when their number moves', () => {
  test.each(thresholds.map((each) => [each.folder, each.name, each]))('%s %s', async (_folder, _name, threshold) => {
    const moved = neighboursOf(threshold);
    expect(await statusesWith(threshold, [threshold.value, ...moved])).toEqual(['pass', ...moved.map(() => 'fail')]);
  });
});
