import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { checkNamed, example, FAILING, LARGE, MEDIUM, project, SMALL, withStatus } from '../support/index.js';

const OFF = 'about: Ours.\nswitchOff:\n  - { checks: [whitelist], reason: We keep notes. }\n';
const spoiled = () =>
  example(SMALL).write('engagement/notes.md', 'x').append('.git/info/exclude', '*.yaml\nnode_modules\n');

test.each([
  [SMALL, 6],
  [MEDIUM, 13],
  [LARGE, 21],
])('classic runs the older set on %s', (name, count) => {
  const work = example(name);
  const report = work.json(['check', '--policy', 'classic']);
  expect(report.checks_run).toBe(count);
  expect(report.switched_off).toHaveLength(34 - count);
  expect(work.json(['check', '--policy', 'classic', '--all-checks']).checks_run).toBe(34);
  expect(work.json(['check', '--policy', 'classic', '--override-checks', 'consilium']).checks_run).toBe(count + 1);
  expect(work.json(['check', '--policy', 'classic', '--only', 'consilium']).checks_run).toBe(1);
});

test('a policy may name a check that this version lacks', () => {
  const report = example(FAILING).json(['check', '--pack', 'engagement@3', '--policy', 'classic']);
  expect(report).toMatchObject({ exit: 1, policies: [{ name: 'classic' }] });
});

test('strict fails a warning, and a later policy can keep one', () => {
  const work = example(MEDIUM).replace('engagement/criteria.md', /^size:.*\n/m, '');
  expect(work.json(['check'])).toMatchObject({ exit: 0, status: 'warn' });
  expect(withStatus(work.json(['check', '--policy', 'strict']), 'fail')).toEqual(['criteria-frontmatter']);
  work.write(
    'policies/mild.yaml',
    'about: Ours.\nextends: [strict]\nseverity: { criteria-frontmatter/defaulted: warn }\n',
  );
  expect(work.json(['check', '--policy', 'mild'])).toMatchObject({
    exit: 0,
    policies: [{ name: 'strict' }, { name: 'mild' }],
  });
});

test.each([
  ['the project', 'ours', 'policies/ours.yaml'],
  ['a path', './rules/ours.yaml', 'rules/ours.yaml'],
  ['an npm package', '@acme/rules', 'node_modules/@acme/rules/policy.yaml'],
  ['inside an npm package', 'acme/ours', 'node_modules/acme/policies/ours.yaml'],
])('the config takes a policy from %s, wherever the command runs', (_where, name, file) => {
  const work = spoiled().write(file, OFF).write('agency.config.yaml', `policies: ["${name}"]\n`);
  const report = work.json(['check'], { cwd: 'engagement/executor-reports' });
  expect(report).toMatchObject({
    exit: 0,
    policies: [{ file: work.path(file) }],
    switched_off: [{ name: 'whitelist', reason: 'We keep notes.' }],
  });
});

test("a config inside the engagement has no say, and a policy's paths resolve from its own file", () => {
  const work = spoiled().writeAll({
    'a/b/off.yaml': OFF,
    'a/top.yaml': 'about: Top.\nextends: [b/off.yaml]\n',
    'engagement/agency.config.yaml': 'policies: [../a/top.yaml]\n',
  });
  expect(work.json(['check'], { cwd: 'engagement' }).exit).toBe(1);
  expect(work.json(['check', '--policy', '../a/top.yaml'], { cwd: 'engagement' }).exit).toBe(0);
});

test.each(['text', 'json', 'sarif', 'github'])('the %s report says what was switched off', (format) => {
  const { stdout } = spoiled().write('policies/ours.yaml', OFF).run(['check', '--policy', 'ours', '--format', format]);
  for (const text of ['engagement@4', 'ours', 'whitelist', 'We keep notes.']) expect(stdout).toContain(text);
});

test('one rule can be off while the others judge, and what a policy replaces is reported', () => {
  const policy = `${OFF.replace('whitelist', 'whitelist/forbidden')}tables: { tiers: { S: { iterations: 2 } } }\n`;
  const report = spoiled()
    .write('engagement/odd.txt', 'x')
    .write('p.yaml', policy)
    .json(['check', '--policy', 'p.yaml']);
  expect(checkNamed(report, 'whitelist').findings.map(({ rule }) => rule)).toEqual(['unlisted']);
  expect(report.policies[0].changed).toEqual(['tables.tiers.S.iterations']);
});

test("a policy's danger pattern reaches the scan and the hook", () => {
  const work = example(SMALL).write('agency.config.yaml', 'policies: [careful]\n');
  const command = 'helm uninstall shop';
  expect(work.json(['danger-scan', '--command', command])).toMatchObject({ exit: 1, policies: [{ name: 'careful' }] });
  const input = JSON.stringify({ hook_event_name: 'PreToolUse', tool_name: 'Bash', tool_input: { command } });
  expect(work.run(['hook'], { input }).stdout).toContain('helm-uninstall');
});

test('an edit takes effect at once, whatever the cache holds', () => {
  const work = spoiled().writeAll({ 'policies/ours.yaml': OFF, 'agency.config.yaml': 'policies: [ours]\n' });
  const cache = path.join(work.home, '.cache/agency');
  expect(work.run(['check']).exit).toBe(0);
  expect(fs.readdirSync(cache)).toHaveLength(2);
  expect(work.replace('policies/ours.yaml', 'whitelist', 'preflight').run(['check']).exit).toBe(1);
  for (const name of fs.readdirSync(cache)) fs.writeFileSync(path.join(cache, name), '{');
  expect(work.replace('policies/ours.yaml', 'preflight', 'whitelist').run(['check']).exit).toBe(0);
  expect(work.write('agency.config.yaml', 'policies: [strict]\n').run(['check']).exit).toBe(1);
  expect(work.write('policies/strict.yaml', OFF).run(['check']).exit).toBe(0);
});

test.each([
  ['switchOff:\n  - { checks: [whitlist], reason: x }', 3, 'Did you mean "whitelist"?'],
  ['switchOff:\n  - { checks: [whitelist] }', 3, 'reason" is missing'],
  ['switchOff:\n  - { checks: [whitelist], reason: x, when: $teir }', 3, 'Did you mean "tier"?'],
  ['severity:\n  whitelist/forbiden: warn', 3, 'Did you mean "whitelist/forbidden"?'],
  ['checks:\n  whitlist: { needs: [due] }', 3, 'Did you mean "whitelist"?'],
  ['checks:\n  whitelist: null', 3, 'Use switchOff'],
  ['tables:\n  litter: [a]', 3, '"litter+"'],
  ['tables:\n  liter+: [a]', 3, 'Did you mean "litter"?'],
  ['tables:\n  forbiden: { a.md: plan.md }', 3, 'Did you mean "forbidden"?'],
  ['for: [engagemnt]', 2, 'Did you mean "engagement"?'],
  ['extends: [stirct]', 2, 'Did you mean "strict"?'],
  ['extends: [ours]', 2, 'circle: ours → ours'],
  ['severty: {}', 2, 'Did you mean "severity"?'],
])('the policy %j is refused with its line', (text, line, help) => {
  const { exit, stderr } = example(SMALL)
    .write('policies/ours.yaml', `about: Ours.\n${text}\n`)
    .run(['check', '--policy', 'ours']);
  expect(stderr).toContain(`ours.yaml:${line}:`);
  expect(stderr).toContain(help);
  expect(exit).toBe(2);
});

test.each([
  ['policies:\n  - clasic\n', 'agency.config.yaml:2: There is no policy "clasic". Did you mean "classic"?'],
  ['polices: [strict]\n', 'agency.config.yaml:1: Unknown key "polices". Did you mean "policies"?'],
])('the config %j is refused', (text, said) => {
  const { exit, stderr } = example(SMALL).write('agency.config.yaml', text).run(['check']);
  expect(stderr).toContain(said);
  expect(exit).toBe(2);
});

test.each([
  ['checks: { whitelist: { rules: { forbidden: { when: $options.base } } } }', 'checks.whitelist.rules.forbidden.when'],
  ['tables: { litter+: ["*.md"] }', 'tables.litter'],
  ['tables: { forbidden: { notes.md: null }, whitelist: { notes.md: { by: lead } } }', 'tables.whitelist.notes.md'],
])('loosening by %s shows in the report', (text, changed) => {
  const report = spoiled().write('p.yaml', `about: Ours.\n${text}\n`).json(['check', '--policy', 'p.yaml']);
  expect(report).toMatchObject({ exit: 0, policies: [{ changed: expect.arrayContaining([changed]) }] });
});

test("a policy in guardrail's terms is not dropped from an engagement unless it says that it is for guardrail", () => {
  const work = example(SMALL).write('agency.config.yaml', 'policies: [./ours.yaml]');
  const policy = 'about: Ours\nwarningsFail: true\ntables: { acceptedRisks+: [x] }\n';
  expect(work.write('ours.yaml', policy).json(['check']).error).toContain('There is no list "acceptedRisks"');
  expect(work.write('ours.yaml', `${policy}for: [guardrail]\n`).json(['check'])).toMatchObject({
    pack: 'engagement@4',
    policies: [],
  });
});

test("a policy in the engagement's terms leaves another protocol alone, and one for all applies to it", () => {
  const work = project({
    'agency.config.yaml': 'policies: [./more.yaml, strict]',
    'more.yaml': 'about: More\ntables: { domains+: [legal] }\n',
  });
  work.run(['foundry', 'start', 'Export the loans']);
  expect(work.json(['check'])).toMatchObject({ exit: 0, pack: 'foundry@1', policies: [{ name: 'strict' }] });
  expect(work.write('more.yaml', 'about: More\ntables: { titleLength: long }\n').json(['check']).error).toContain(
    'is a number',
  );
});
