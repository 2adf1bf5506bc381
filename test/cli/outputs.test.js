import fs from 'node:fs';
import path from 'node:path';
import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { expect, test } from 'vitest';
import { example, FAILING, project, REPOSITORY } from '../support/index.js';
import { inTerminal } from '../support/terminal.mjs';

const SARIF_SCHEMA = path.join(REPOSITORY, 'node_modules/@microsoft/sarif-multitool-ts/assets/sarif-2.1.0.schema.json');
const HOSTILE = 'a\n::error::b %0A,[link](1) {0} \x1b[2J #?\u202e.md';

function everyExample() {
  const work = project();
  fs.cpSync(path.join(REPOSITORY, 'examples'), work.root, { recursive: true });
  return work;
}

function sarifOf(work, ...flags) {
  const log = JSON.parse(work.run(['check', '--format', 'sarif', ...flags]).stdout);
  const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(
    JSON.parse(fs.readFileSync(SARIF_SCHEMA, 'utf8')),
  );
  expect(validate(log) || validate.errors).toBe(true);
  return log.runs[0];
}

test("a user's text stays text in SARIF, in annotations and on the terminal", () => {
  const work = example(FAILING).write(`engagement/${HOSTILE}`, '');
  const result = sarifOf(work).results.find(({ message }) => message.text.includes('link'));
  expect(result.message.text).toContain('\\[link\\](1) {{0}}');
  expect(decodeURIComponent(result.locations[0].physicalLocation.artifactLocation.uri)).toBe(`engagement/${HOSTILE}`);
  const annotations = work.run(['check', '--format', 'github', '--only', 'whitelist']).stdout;
  expect(annotations.match(/^::.*/gm)).toEqual(
    Array(2).fill(expect.stringMatching(/^::error file=[^,:]+,title=[^,:]+::/)),
  );
  expect(annotations).toContain('%250A');
  for (const args of [['check'], ['check', '--all'], ['explain', 'whitelist'], ['doctor'], ['verdict', 'accept']]) {
    const { stdout, stderr } = work.run(args);
    for (const raw of ['\x1b', '\u202e', '\n::error']) expect(stdout + stderr, args.join(' ')).not.toContain(raw);
  }
});

test('check --all finds every protocol, and goes on past a folder that it cannot check', () => {
  const work = everyExample();
  const survey = work.json(['check', '--all']);
  expect(survey).toMatchObject({ exit: 1, folders_checked: 8, fail_count: 1, errors: [] });
  expect(new Set(survey.reports.map(({ pack }) => pack))).toEqual(
    new Set(['engagement@4', 'foundry@1', 'guardrail@1', 'team@1']),
  );
  expect({ exit: 1, ...survey.reports.find(({ status }) => status === 'fail') }).toEqual(work.json(['check', FAILING]));
  expect(work.json(['check', '--all', '--only', 'links']).status).toBe('pass');
  expect(work.json(['check', '--all', '--only', 'lnks']).help).toContain('links');

  work.remove(FAILING).write('small-dev-retry/agency.config.yaml', 'policies: [nothing]');
  expect(work.json(['check', '--all'])).toMatchObject({
    exit: 1,
    folders_checked: 6,
    errors: [{ error: expect.stringContaining('nothing') }],
  });
  expect(sarifOf(work, '--all').invocations[0].executionSuccessful).toBe(false);
  expect(project().json(['check', '--all']).exit).toBe(2);
});

test('check --all counts on a terminal, and nowhere else', async () => {
  const work = everyExample();
  // Keep the output short: node-pty may drop what exceeds the terminal's buffer when the program exits.
  const terminal = inTerminal(work, ['check', '--all', '--only', 'whitelist']);
  await terminal.shows('8 folders checked');
  expect(terminal.written()).toContain('Checked 3 of 8');
  expect(work.run(['check', '--all']).stderr).toBe('');
});
