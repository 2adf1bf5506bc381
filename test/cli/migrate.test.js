import path from 'node:path';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { example, MEDIUM, project, REPOSITORY, withStatus } from '../support/index.js';

const CRITERIA =
  '---\n# Срочно: важная заметка\nengagement: banner  # its name\ndomain: dev\n---\n## Done when\n- The banner shows\n';
const NOTES = '# Notes\n```\n### Verdict: ACCEPT\n```\n## Iteration 9\nSee gone/file.js\n';
const first = () =>
  project().init().writeAll({
    'src/banner.css': 'a {}\n',
    'engagement/criteria.md': CRITERIA,
    'engagement/notes.md': NOTES,
    'engagement/summary.md': 'All went well.',
    'engagement/handoff.md': '# Handoff — iteration 1\n',
    'engagement/validation-log.md': '## Iteration 1\n### code-reviewer\n- Verdict: clean\n',
    'engagement/acceptance-log.md': '## Iteration 1\n### Verdict: ACCEPT CONDITIONAL\n',
    'engagement/traces/iter-1/open.json': '{"result": "it worked"}',
  });
const ADDED = 'ux_heavy: true\ntools_required: []\nsize: M\nprotocol_version: 4\n';

test('from version 1: it keeps every text, invents no evidence, lists the rest, and then has nothing to do', () => {
  const work = first();
  const before = work.snapshot('engagement');
  const [{ from, inferred, todo }] = work.json(['migrate', '--to', '4']).folders;
  expect([from, inferred]).toEqual([1, 'the criteria have no ux_heavy']);
  expect(work.read('engagement/criteria.md')).toBe(CRITERIA.replace('dev\n', `dev\n${ADDED}`));
  expect(work.read('engagement/validation-log.md')).toContain(`\`\`\`\`text title="notes.md"\n${NOTES}\`\`\`\``);
  expect(work.read('engagement/handoff.md')).toContain('All went well.');
  expect(work.read('engagement/acceptance-log.md', 'latin1')).toBe(before['engagement/acceptance-log.md']);
  expect(work.read('engagement/iteration')).toBe('1\n');
  expect(work.files('engagement/validation-outputs')).toEqual([]);
  expect(todo.map(({ message }) => message).join('\n')).toMatch(
    /ACCEPT CONDITIONAL[^]*code-reviewer has no output[^]*open.json is a free-form[^]*handoff-sections/,
  );
  expect(withStatus(work.json(['check']), 'pass')).toEqual(
    expect.arrayContaining(['whitelist', 'criteria-frontmatter', 'handoff-paths', 'size-drift']),
  );
  const after = work.snapshot();
  expect(work.json(['migrate', '--to', '4']).status).toBe('unchanged');
  expect(work.snapshot()).toEqual(after);
});

test.each([
  ['utf16le', true, '\r\n'],
  ['utf16be', true, '\n'],
  ['utf8', true, '\r\n'],
  ['win1251', false, '\r\n'],
  ['utf8', false, '\r'],
])('a file in %s keeps its encoding and line ends', (encoding, addBOM, end) => {
  const saved = (text) => iconv.encode(text.replaceAll('\n', end), encoding, { addBOM });
  const work = first().write(
    'engagement/criteria.md',
    saved(CRITERIA.replace('domain', 'Protocol_Version: "1" # old\ndomain')),
  );
  expect(work.json(['migrate']).status).toBe('migrated');
  const expected = CRITERIA.replace(
    'domain: dev\n',
    `Protocol_Version: 4 # old\ndomain: dev\n${ADDED.replace(/prot.*\n/, '')}`,
  );
  expect(work.read('engagement/criteria.md', null)).toEqual(saved(expected));
});

test('from versions 2 and 3, a clean engagement comes out clean', () => {
  for (const [version, gone] of [
    [3, /^(size|protocol_version):.*\n/gm],
    [2, /^(size|protocol_version|tools_required):.*\n/gm],
  ]) {
    const work = example(MEDIUM).replace('engagement/criteria.md', gone, '');
    expect(work.json(['migrate', '--to', '4']).folders).toMatchObject([{ from: version }]);
    expect(work.json(['check'])).toMatchObject({ status: 'pass', tier: 'M' });
  }
});

test('a dry run shows the diff and writes nothing', () => {
  const work = first();
  const before = work.snapshot();
  const { exit, stdout } = work.run(['migrate', '--dry-run']);
  expect(stdout).toMatch(/^--- a\/engagement\/notes.md\n\+\+\+ \/dev\/null[^]*^\+size: M$/m);
  expect([exit, work.snapshot()]).toEqual([0, before]);
});

test.each([
  [CRITERIA.replace('domain', 'protocol_version: 4\ndomain'), '3', 1, 'never goes down'],
  [CRITERIA.replace('domain', 'protocol_version: 9\ndomain'), '4', 1, 'never goes down'],
  [CRITERIA.replace('domain', 'protocol_version: new\ndomain'), '4', 1, 'which is not a version number'],
  [`# Title\n${CRITERIA}`, '4', 1, 'outside the frontmatter'],
  [CRITERIA, '7', 2, 'Choose from 3, 4'],
  [CRITERIA, 'x', 2, 'whole number'],
  [CRITERIA.replace('domain: dev', 'domain: [dev'), '4', 2, 'criteria.md:'],
])('it refuses, and changes nothing (%#)', (criteria, to, code, said) => {
  const work = first().write('engagement/criteria.md', criteria);
  const before = work.snapshot();
  const { exit, stderr } = work.run(['migrate', '--to', to]);
  expect(stderr).toContain(said);
  expect([exit, work.snapshot()]).toEqual([code, before]);
});

test('a forbidden file that is not text is left to a person', () => {
  const work = first().write('engagement/notes.md', Buffer.from([0, 1, 2, 0, 0, 9, 7]));
  expect(work.json(['migrate']).folders[0].todo).toContainEqual(
    expect.objectContaining({ file: 'engagement/notes.md' }),
  );
  expect(work.exists('engagement/notes.md')).toBe(true);
});

test("so is text that the log's code page cannot hold", () => {
  const log = iconv.encode('Привет, это журнал\r\n', 'win1251');
  const work = first().writeAll({ 'engagement/validation-log.md': log, 'engagement/notes.md': 'Готово ✅' });
  work.run(['migrate']);
  expect([work.read('engagement/validation-log.md', null), work.read('engagement/notes.md')]).toEqual([
    log,
    'Готово ✅',
  ]);
});

test('a file is never folded into itself', () => {
  const step = '{ fold: { file: handoff.md, into: Handoff.md, under: x } }';
  const work = example(MEDIUM).write(
    'rulepacks/engagement/v5/pack.yaml',
    `protocol: engagement\nversion: 5\nabout: x\nextends: engagement@4\nmigration: { steps: { 5: { a: ${step} } } }`,
  );
  const before = work.read('engagement/handoff.md');
  expect(work.json(['migrate']).status).toBe('migrated');
  expect(work.read('engagement/handoff.md')).toBe(before);
});

test('secondaries go along, unless one engagement is named', () => {
  const work = first().write('engagement-secondary/design/criteria.md', CRITERIA);
  expect(work.json(['migrate', 'engagement']).folders).toHaveLength(1);
  expect(work.json(['migrate']).folders.map(({ status }) => status)).toEqual(['unchanged', 'migrated']);
});

test("archives are migrated only when asked, and not by today's change", () => {
  const archived = 'engagement-archived/2026-01-01-old/primary/criteria.md';
  const work = first().write(archived, CRITERIA);
  work.run(['migrate']);
  expect(work.read(archived)).toBe(CRITERIA);
  expect(work.remove('engagement').json(['migrate', '--include-archived']).status).toBe('migrated');
  expect(work.read(archived)).toContain('ux_heavy: false\ntools_required: []\nsize: S\n');
});

function killedAt(step) {
  const work = first();
  const env = { DIE_AT: step, NODE_OPTIONS: `--require "${path.join(REPOSITORY, 'test/support/die-at.cjs')}"` };
  const { exit } = work.run(['migrate'], { env });
  return exit === null ? work : undefined;
}

test('killed at any change to the disk, it has lost nothing, and the next run finishes', () => {
  const clean = first();
  const before = clean.snapshot('engagement');
  clean.run(['migrate']);
  const after = clean.snapshot('engagement');
  let step = 1;
  for (let work; (work = killedAt(step)); step += 1) {
    const now = work.snapshot('engagement');
    for (const file of Object.keys(before))
      expect([before[file], after[file]], `${file} at ${step}`).toContain(now[file]);
    expect(Object.values(now).filter((text) => text.includes(NOTES)).length).toBeGreaterThan(0);
    work.run(['migrate']);
    expect(work.snapshot('engagement'), `at ${step}`).toEqual(after);
  }
  expect(step).toBeGreaterThan(10);
});

test('an edit made after a kill is kept', () => {
  let work;
  for (let step = 1; !work?.exists('engagement/.#journal/plan.json'); step += 1) work = killedAt(step);
  work.append('engagement/validation-log.md', 'Written since.\n').run(['migrate']);
  expect(work.read('engagement/validation-log.md')).toMatch(/Written since[^]*# Notes/);
  expect(work.read('engagement/criteria.md')).toContain(ADDED);
});
