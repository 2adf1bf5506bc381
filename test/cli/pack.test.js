import { expect, test } from 'vitest';
import { example, project, SMALL } from '../support/index.js';

const V5 = 'rulepacks/engagement/v5/pack.yaml';
const head = (version, parent) =>
  `protocol: engagement\nversion: ${version}\nabout: Ours.\nextends: engagement@${parent}\n`;

test('a new version lints, passes its test, is listed, and is never overwritten', () => {
  const work = example(SMALL);
  expect(work.json(['pack', 'new', 'engagement'], { cwd: 'engagement' })).toMatchObject({
    pack: 'engagement@5',
    extends: 'engagement@4',
  });
  expect(work.json(['pack', 'lint'])).toMatchObject({ exit: 0, problems: [] });
  expect(work.json(['pack', 'test'])).toMatchObject({ exit: 0, cases: [{ status: 'pass' }] });
  expect(work.json(['pack', 'list']).packs.findLast(({ protocol }) => protocol === 'engagement')).toMatchObject({
    name: 'engagement@5',
    origin: 'project',
  });
  const before = work.snapshot('rulepacks');
  for (const version of ['5', '4', '2'])
    expect(work.run(['pack', 'new', 'engagement', '--version', version]).exit).toBe(1);
  expect(work.run(['pack', 'new', '../x']).exit).toBe(2);
  expect(work.snapshot('rulepacks')).toEqual(before);
});

test("a protocol of one's own is found, judged and taken to its next version", () => {
  const work = project({ 'release/plan.md': '## Steps\n1. Tag\n' });
  work.run(['pack', 'new', 'release']);
  expect(work.json(['check'])).toMatchObject({
    exit: 1,
    pack: 'release@1',
    pack_folder: work.path('rulepacks/release/v1'),
  });
  work.run(['pack', 'new', 'release']);
  expect(work.json(['pack', 'test']).packs).toEqual(
    [1, 2].map((version) => ({ name: `release@${version}`, status: 'pass' })),
  );
  expect(work.json(['migrate']).folders).toMatchObject([{ from: 1, status: 'migrated' }]);
  expect(work.read('release/plan.md')).toBe('---\nprotocol_version: 2\n---\n## Steps\n1. Tag\n');
});

test('show gives the file of each part', () => {
  const work = project({ [V5]: `${head(5, 4)}tables:\n  tiers:\n    M: { iterations: 3, anchors+: [scope-creep] }\n` });
  const { content, sources } = work.json(['pack', 'show', 'engagement', 'tables.tiers']);
  expect(content.M).toMatchObject({ iterations: 3, concerns: 2, anchors: ['crit-N', 'scope-creep'] });
  expect(sources.map(({ path, file }) => `${path.join('.')} ${file.split('/').at(-1)}`)).toEqual([
    'tables.tiers tiers.yaml',
    'tables.tiers.M.iterations pack.yaml',
    'tables.tiers.M.anchors.1 pack.yaml',
  ]);
  expect(work.run(['pack', 'show', 'engagement']).stdout).toContain(`# ${V5}:7\n      iterations: 3`);
  expect(work.run(['pack', 'show', 'engagement', 'tables.teirs']).stderr).toContain('Did you mean "tiers"?');
});

test('diff says what changed, and whose result', () => {
  const { changes, folders } = example(SMALL).json(['pack', 'diff', 'engagement@4', 'engagement@3', '.']);
  expect(changes).toContainEqual(expect.objectContaining({ kind: 'removed', path: 'checks.size-drift' }));
  expect(folders).toMatchObject([{ before: 'pass', after: 'fail', changed: true }]);
});

test.each([
  ['tables:\n  tiers:\n    M: { iteratons: 3 }', 7, 'Did you mean "iterations"?'],
  ['tables:\n  tiers:\n    m: { iterations: 3 }', 7, 'Did you mean "M"?'],
  ['tables:\n  iterationBudget: { warnFron: 3 }', 6, 'Did you mean "warnFrom"?'],
  ['tables:\n  validatorMatrix:\n    desing: { a: { when: [ui] } }', 7, 'Did you mean "design"?'],
  ['tables:\n  validatorMatrix:\n    dev: { a: { when: [auht] } }', 7, 'Did you mean "auth"?'],
  ['tables:\n  validatorMatrix:\n    dev: { a: { wehn: [auth] } }', 7, 'Did you mean "when"?'],
  ['tables:\n  dangers:\n    git-reset-hard: { commands+: [{ progam: hg }] }', 7, 'Did you mean "program"?'],
  ['tables:\n  tiers:\n    S: { tasks: requried }', 7, 'Did you mean "required"?'],
  ['tables:\n  tiers:\n    S: { iterations: three }', 7, 'It was 1.'],
  ['tables:\n  tiers:\n    S: { rounds: 3 }', 7, expect.stringContaining('iterations')],
  ['tables:\n  validatorMatrix:\n    dev: { a: [code] }', 7, expect.stringContaining('{"when":["code"]}')],
  ['migration:\n  steps:\n    6: {}', 7, 'This pack is version 5.'],
  ['facts:\n  handof: { markdown: a.md }', 6, 'Did you mean "handoff"?'],
  ['checks:\n  whitelist: { rules: { forbiden: { severity: warn } } }', 6, 'Did you mean "forbidden"?'],
  ['migration:\n  steps:\n    5: { a: { create: { file: a, text: "{{iteraton}}" } } }', 7, 'Did you mean "iteration"?'],
])('lint finds the slip in %j', (text, line, help) => {
  const work = project({ [V5]: `${head(5, 4)}${text}\n` });
  const { exit, problems } = work.json(['pack', 'lint']);
  expect(problems).toContainEqual(expect.objectContaining({ file: work.path(V5), line, help, severity: 'fail' }));
  expect(exit).toBe(1);
});

test('a circle of extends, a wrong version and an unused table are named', () => {
  const work = example(SMALL).writeAll({ [V5]: head(5, 6), 'rulepacks/engagement/v6/pack.yaml': head(6, 5) });
  const { exit, stderr } = work.run(['check']);
  expect(stderr).toContain(
    'v5/pack.yaml:4: Packs extend each other in a circle: engagement@6 → engagement@5 → engagement@6. Did you mean "engagement@4"?',
  );
  expect(exit).toBe(2);
  expect(work.write(V5, head(7, 4)).run(['check']).stderr).toContain(
    'pack.yaml:2: The pack says that it is engagement@7',
  );
  expect(work.write(V5, `${head(5, 4)}tables: { spare: 1 }\n`).json(['pack', 'lint'])).toMatchObject({
    exit: 0,
    status: 'warn',
  });
});

test('a pattern in double quotes is refused', () => {
  const work = project({ [V5]: `${head(5, 4)}tables: { gapMark: "\\bTODO" }\n` });
  expect(work.run(['pack', 'lint']).stdout).toMatch(/pack.yaml:5 .*single quotes/);
});

test('forbidding a whitelisted name overrules the whitelist', () => {
  const work = example(SMALL)
    .write('engagement/docs-diff.md', 'x')
    .write(V5, `${head(5, 4)}tables: { forbidden: { docs-diff.md: handoff.md } }\n`);
  expect(
    ['4', '5'].map((version) => work.run(['check', '--only', 'whitelist', '--pack', `engagement@${version}`]).exit),
  ).toEqual([0, 1]);
});
