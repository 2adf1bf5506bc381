// Edits that load, and would break something in silence. Lint objects to them, and to nothing that works.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { succeed } from '../support/engagement.js';
import { checkNamed, example, MEDIUM, project, REPOSITORY, SMALL } from '../support/index.js';

const V5 = 'rulepacks/engagement/v5/pack.yaml';
const HEAD = 'protocol: engagement\nversion: 5\nextends: engagement@4\nabout: Ours.\n';
const version5 = (yaml) => example(SMALL).write(V5, HEAD + yaml);
const tables = (yaml) => version5(`tables:\n  ${yaml}\n`);

const RECIPES = 'rulepacks/recipes/v1/pack.yaml';
const recipes = ({ require = '$steps', message = 'Wrong', fact = '1', more = '' } = {}) => `protocol: recipes
version: 1
about: A cookbook.
folder: { at: [book], markers: [soup.md] }
tables: { limits: { steps: 2 } }
facts:
  steps: { items: { markdown: soup.md } }
  it: ${fact}
checks:
  short:
    about: A recipe is short.
    rules:
      too-long:
        require: ${require}
        message: ${message}
        fix: Cut it down.
${more}`;
const SOUP = { 'book/soup.md': '1. Chop\n2. Boil\n' };
const cookbook = (options) => project({ ...SOUP, [RECIPES]: recipes(options) });

/** The failures of lint, each as `file:line: message. help`. */
const objections = (work, ...names) =>
  work
    .json(['pack', 'lint', ...names])
    .problems.filter(({ severity }) => severity === 'fail')
    .map(({ file, line, message, help }) => `${path.basename(file)}:${line}: ${message}. ${help}`)
    .join('\n');

function expectOnlyLintObjects(work, said) {
  expect(objections(work)).toMatch(said);
  expect(work.json(['check']).checks).not.toHaveLength(0);
}

test.each([
  ['warningsAtStop: [proof]', /Unknown check "proof"\. Did you mean "proofs"/],
  ['agentRoles: reviewer', /Unknown table "reviewer"\. Did you mean "reviewers"/],
])('a misspelt name in %s', (line, said) => expectOnlyLintObjects(version5(`${line}\n`), said));

describe('a change that cannot be measured', () => {
  const more = `  safe:
    about: Nothing is dangerous.
    rules: { found: { each: $dangerousOperations, forbid: $item, message: "{{item.id}}", fix: Take it out. } }
include: [dangers]
`;
  const safe = (work, ...flags) => checkNamed(work.json(['check', ...flags]), 'safe');

  test('fails a rule that has no gate', () => {
    const work = cookbook({ more });
    expect(safe(work)).toMatchObject({
      status: 'fail',
      findings: [{ message: expect.stringContaining('without git'), fix: expect.stringContaining('--base') }],
    });
    expect(safe(work.init()).status).toBe('pass');
    expect(safe(work, '--base', 'none')).toMatchObject({ status: 'fail', detail: expect.stringContaining('no base') });
  });

  test('is still what the handoff lists, in an engagement', () => {
    expect(checkNamed(example(SMALL).json(['check', '--base', 'none']), 'danger-scan').status).toBe('pass');
  });
});

describe('the order of tiers', () => {
  const tier = (name) =>
    `${name}: { iterations: 1, concerns: 1, anchors: [crit-N], delta: false, acknowledgement: required, tasks: optional, scopeSync: false }`;
  const tiers = (...names) => `tiers=: { ${names.map(tier).join(', ')} }`;

  test.each([
    [`tiers: { ${tier('XL')} }`, /pack.yaml:6: No work is measured as "XL".*sizing.files.upTo.L/],
    [
      `tiers: { ${tier('XS')} }\n  sizing: { files: { upTo: { XS: 1 } } }`,
      /pack.yaml:7: .*none for the lighter "L".*tiers=/,
    ],
    [tiers('XS', 'S', 'M', 'L'), /pack.yaml:6: sizing.lines.upTo .*none for the lighter "XS"/],
    ['sizing: { lines: { upTo: { S: 600 } } }', /pack.yaml:6: .*"M" \(500\) holds less than the lighter "S" \(600\)/],
    ['sizing: { deploy: { allows: { M: [staging] } } }', /pack.yaml:6: In sizing.deploy.allows, "M"/],
    ['sizing: { files: { upTo: { L: 50 } } }', /pack.yaml:6: No tier holds work past/],
    ['criteriaPerTier: { M: 3 }', /pack.yaml:6: In criteriaPerTier/],
  ])('%s', (yaml, said) => expectOnlyLintObjects(tables(yaml), said));

  test('one limit lets work reach a new tier, and what the tier lacks may be excepted', () => {
    const said = objections(tables(`tiers: { ${tier('XL')} }\n  sizing: { files: { upTo: { L: 40 } } }`));
    expect(said).not.toContain('sizing');
    expect(said).toContain('reviewers.*.tiers: { of: tiers, except: [S, XL] }');
  });
});

describe('an edit of a table', () => {
  test.each([
    ['tiers: { L: { delta: no } }', /^pack.yaml:6: "delta" is the text "no"[^\n]*$/],
    ['criteriaKeys: { tools_required: { mayBeEmpty: "false" } }', /^pack.yaml:6: "mayBeEmpty" is the text/],
    [
      'uxLevels: { some: { screens: maybe, bothThemes: false, traces: false, scopeSync: false } }',
      /^pack.yaml:6: "screens"/,
    ],
    ['needMethodology: skeptic, ux-review', /^pack.yaml:6: .*where a list belongs/],
    ['handoffSections: { docs: { M: allways } }', /^pack.yaml:6: "allways" .*Did you mean "always"/],
    ['criteriaKeys: { size: { absent: error } }', /^pack.yaml:6: "error" .*fail, warn, fine/],
    ['triggers: { ci: { among: products } }', /^pack.yaml:6: .*Did you mean "product"/],
    ['verdictKinds: { REJECT: null, DECLINE: { older: DECLINED } }', /^pack.yaml:6: .*verdict REJECT/],
    [
      'reviewVerdicts: { suspicious_too_clean: null, suspicious: {} }',
      /^pack.yaml:6: .*reviewPrompts.reply and facts.reviewRounds/,
    ],
    ['reviewVerdicts: { splendid: {} }', /^pack.yaml:6: No list at verdictClasses.\* holds "splendid"/],
    ['darkTheme: { files: "**/*.{css, scss}" }', /^pack.yaml:6: .*Write "\*\*\/\*.\{css,scss\}"/],
  ])('%s', (yaml, said) => expectOnlyLintObjects(tables(yaml), said));

  test.each([
    'needMethodology=: skeptic',
    "fileKinds: { tests: '(^|/)tests/' }",
    'criteriaKeys: { urgent: { absent: fine, example: true } }',
    'triggers: { legal: {} }',
    'darkTheme: { files: "{My Themes,css}/**" }',
    'criteriaKeys: { size: { absent: note } }\nreferences:\n  criteriaKeys.*.absent: { oneOf+: [note] }',
  ])('%s is fine', (yaml) => expect(objections(tables(yaml))).toBe(''));

  test('a renamed trigger that is observed under its old name', () => {
    const work = example(SMALL);
    fs.cpSync(path.join(REPOSITORY, 'rulepacks/engagement/v4'), work.path('rulepacks/engagement/v4'), {
      recursive: true,
    });
    work.replace('rulepacks/engagement/v4/triggers.yaml', '    multi-screen: {}', '    screens: {}');
    work.replace('rulepacks/engagement/v4/validators.yaml', /multi-screen/g, 'screens');
    expectOnlyLintObjects(work, /^triggers.yaml:\d+: The trigger "multi-screen" is gone.*"screens"/);
  });

  test("a policy's slips are found too", () => {
    const work = project({
      'policies/ours.yaml':
        'about: Ours.\nfor: [guardrail]\ntables:\n  risks: { private-key: { severity: critcal, inComments: no } }\n',
    });
    expect(objections(work)).toMatch(/ours.yaml:4: .*Did you mean "critical"[^]*ours.yaml:4: "inComments"/);
  });

  test('a version can rename the keys that earlier migrations read', () => {
    const work =
      tables(`criteriaKeys: { size: null, ux_heavy: null, tier: { absent: warn, example: M }, ux: { absent: fail, example: minor } }
  settingKeys: { size: tier, ux: ux }
migration:
  steps:
    5:
      tier: { rename: { file: criteria.md, key: size, to: tier } }
      ux: { rename: { file: criteria.md, key: ux_heavy, to: ux } }`);
    expect(objections(work)).toBe('');
    succeed(work, ['migrate', '--to', '5']);
    expect(work.read('engagement/criteria.md')).toMatch(/^tier: S$/m);
  });
});

describe('a rule', () => {
  test.each([
    [{ require: "$steps.first == 'Chop'" }, /:14: \$steps.first is a row/],
    [{ require: "$steps.text != 'Chop'" }, /:14: \$steps.text is a list/],
    [{ require: "$steps.first.text == ['Chop', 'Boil']" }, /:14: .*Use `in`/],
    [{ require: '$steps > 2' }, /:14: .*\$steps.count/],
    [{ require: '$steps.count <= $limits' }, /:14: \$limits is a row/],
    [{ require: "$steps.first.text contains 'Ch'" }, /:14: .*`mentions`/],
    [{ require: "$steps contains 'Chop'" }, /:14: \$steps holds rows/],
    [{ require: "$steps.text in ['Chop']" }, /:14: .*`overlaps`/],
    [{ message: 'There are $steps.count steps' }, /:15: .*Write \{\{steps.count\}\}/],
    [{ fact: 'at most $limits.steps' }, /:8: .*Write \{\{limits.steps\}\}/],
    [{ fact: '$steps[0]' }, /:8: .*no \[index\]/],
  ])('%j', (options, said) => expectOnlyLintObjects(cookbook(options), said));

  test.each([
    { require: '$steps.first != null' },
    { require: "$steps.text == ['Chop', 'Boil']" },
    { require: "$it == 'none'", fact: '{ first: [$steps.text, none] }' },
    { require: "$it contains 'a'", fact: '{ from: $options.input.list, pick: "{{item}}" }' },
    { message: 'It costs $5, and `echo $steps` or $HOME say why' },
  ])('%j is fine', (options) => expect(objections(cookbook(options))).toBe(''));

  test.each([
    ['$steps AND $limits', 'as "and"'],
    ['$steps.count > 1 OR NOT $limits', 'as "or"'],
    ['$steps.count <= limits.steps', 'Write a fact as $limits.steps,'],
    ['$steps[0] == 1', 'no [index]'],
  ])('%s gets a hint', (require, said) => expect(objections(cookbook({ require }))).toContain(said));
});

test.each([
  ['doneWhen.count', 'Write a fact as $doneWhen.count'],
  ['tier', 'Write a fact as $tier'],
  ['$doneWhen[0]', 'no [index]'],
  ['$doneWhen.', 'is not a fact'],
])('facts --eval %s says what is wrong', (expression, said) => {
  expect(example(MEDIUM).run(['facts', '--eval', expression])).toMatchObject({
    exit: 2,
    stderr: expect.stringContaining(said),
  });
});

describe('the config', () => {
  const installed = (config) =>
    project({ [`node_modules/@acme/rules/${RECIPES}`]: recipes(), 'agency.config.yaml': config });

  test('gives bare `pack lint` and `pack test` its packs', () => {
    const work = installed('packs: ["@acme/rules"]\n');
    expect(work.json(['pack', 'lint']).linted).toEqual(['recipes@1', 'agency.config.yaml']);
    expect(work.json(['pack', 'test']).packs).toMatchObject([{ name: 'recipes@1' }]);
  });

  test('can be linted by name', () => {
    expect(installed('packs: ["@acme/rules"]\n').json(['pack', 'lint', 'agency.config.yaml'])).toMatchObject({
      exit: 0,
      linted: ['agency.config.yaml'],
    });
    expect(objections(installed('policies: [stritc]\n'), './agency.config.yaml')).toContain('Did you mean "strict"');
  });

  test.each(['lint', 'lint recipes', 'lint guardrail', 'test'])('with `pack:` stops pack %s', (command) => {
    const { exit, stdout, stderr } = installed('pack: ["@acme/rules"]\n').run(['pack', ...command.split(' ')]);
    expect(exit).not.toBe(0);
    expect(stdout + stderr).toContain('Did you mean "packs"');
  });

  test('gets a hint for a scope with no quotes', () => {
    expect(installed('packs: [@acme/rules]\n').run(['pack', 'lint']).stderr).toContain('Quote it, as "@acme/rules"');
  });
});

test.each(['guardrail/v1', 'foundry/v1', 'team/v1'])('a copy of %s lints clean', (pack) => {
  const work = project();
  fs.cpSync(path.join(REPOSITORY, 'rulepacks', pack), work.path(`rulepacks/${pack}`), { recursive: true });
  expect(work.json(['pack', 'lint']).problems).toEqual([]);
});

test('a table that only `references` names counts as used', () => {
  const work = version5(
    'tables:\n  temperaments: [calm]\n  domainSigns: { dev: { mood: calm } }\nreferences:\n  domainSigns.*.mood: temperaments\n',
  );
  expect(work.json(['pack', 'lint']).problems).toEqual([]);
});

test('a migration that only writes the version says so', () => {
  const work = example(SMALL).replace('engagement/criteria.md', /(protocol_version: \d\n)?---\n\n/, '---\n\n');
  expect(work.run(['migrate', '--dry-run']).stdout).toContain('would declare version 4');
  expect(work.run(['migrate']).stdout).toContain('now declares version 4');
});
