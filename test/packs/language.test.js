import { describe, expect, test } from 'vitest';
import { succeed } from '../support/engagement.js';
import { example, MEDIUM, project, SMALL } from '../support/index.js';

const PACK = 'rulepacks/recipes/v1/pack.yaml';
const recipes = ({
  require = '$steps.count <= $limits.steps',
  more = '',
  steps = '{ items: { markdown: soup.md } }',
} = {}) => `protocol: recipes
version: 1
about: A cookbook.
folder: { at: [book], markers: [soup.md] }
tables:
  limits: { steps: 2 }
facts:
  steps: ${steps}
checks:
  short:
    about: A recipe is short.
    why: Nobody cooks a long one.
    rules:
      too-long:
        require: ${require}
        message: Too many steps
        fix: Cut it down.
${more}`;
const LONG = { 'book/soup.md': '1. Chop\n2. Boil\n3. Salt\n' };
const cookbook = (options) => project({ ...LONG, [PACK]: recipes(options) });
const problems = (work) =>
  work
    .json(['pack', 'lint'])
    .problems.map(({ line, message, help }) => `${line}: ${message}. ${help}`)
    .join('\n');

describe('an infix condition', () => {
  test('is explained like its long form', () => {
    const explained = (require) =>
      cookbook({ require }).json(['explain', 'short']).checks[0].explanation.rules[0].cases;
    expect(explained('$steps and not $steps.count > $limits.steps')).toEqual(
      explained('[$steps, { not: { fact: steps.count, operator: greaterThan, value: $limits.steps } }]'),
    );
  });

  test.each([
    ['$steps.count <= $limits.stesp', 'Did you mean "steps"'],
    ['$steps.count <= limits.steps', 'Write a fact as $limits'],
    ['$steps.text matchs "x"', 'Did you mean "matches"'],
    ['$steps && $limits', 'Unknown operator "&&"'],
    ['$steps.count + 1 > 2', 'a $fact before ">"'],
    ['$steps.text matches "("', 'Invalid regular expression'],
    ['($steps and $limits', 'Unclosed ('],
  ])('%s is refused at its line', (require, said) => {
    expect(problems(cookbook({ require }))).toMatch(/^15: /);
    expect(problems(cookbook({ require }))).toContain(said);
  });

  test('is refused where a value should stand', () => {
    expect(problems(cookbook({ steps: '$limits.steps > 1', require: '$steps' }))).toContain(
      '8: A value is expected here',
    );
  });
});

test('a chain reads in order, and a link may not drop the value before it', () => {
  const chain = (link) => `{ chain: [{ markdown: soup.md }, ${link}, { where: $item.text !== 'salt' }] }`;
  expect(cookbook({ steps: chain('{ items: $previous }') }).run(['facts', '--eval', '$steps.text']).stdout).toBe(
    '- Chop\n- Boil\n- Salt\n',
  );
  expect(problems(cookbook({ steps: chain('{ items: { markdown: stew.md } }') }))).toContain(
    'does not use the value of the link before it',
  );
});

describe('facts --eval', () => {
  test.each([
    ['$doneWhen.count', '3\n'],
    ['$tier.key', 'M\n'],
    ["$tier.key == 'm'", 'true\n'],
    ["$tier.key === 'm'", 'false\n'],
    ['{{tier.key}}: {{domain}}', 'M: dev\n'],
    ['{ max: [$iteration, 7] }', '7\n'],
  ])('%s prints its value', (expression, stdout) => {
    expect(example(MEDIUM).run(['facts', '--eval', expression])).toMatchObject({ exit: 0, stdout });
  });

  test.each([
    ['$doneWhne.count', 'Did you mean "doneWhen"'],
    ['$tier.kye', 'has no field "kye"'],
    ['{ markdown: $doneWhen }', 'is given a list'],
    ['{ markdown: $frontmatter.values.tools_required }', 'needs one path or file'],
    ['$tier.key = 1', 'is not a condition'],
  ])('%s is a wrong call', (expression, said) => {
    const work = example(MEDIUM).replace('engagement/criteria.md', /tools_required:.*/, 'tools_required: [git, node]');
    expect(work.run(['facts', '--eval', expression])).toMatchObject({ exit: 2, stderr: expect.stringContaining(said) });
  });
});

describe('sharing', () => {
  const INSTALLED = {
    [`node_modules/@acme/rules/${PACK}`]: recipes(),
    'agency.config.yaml': 'packs: ["@acme/rules"]\n',
  };

  test.each(['recipes@1', '"@acme/rules/recipes@1"'])(
    'a pack of an npm package judges, and is extended as %s',
    (name) => {
      const work = project({ ...LONG, ...INSTALLED });
      expect(work.run(['check']).exit).toBe(1);
      work.write(
        PACK,
        `protocol: recipes\nversion: 1\nabout: Ours.\nextends: ${name}\ntables: { limits: { steps: 3 } }\n`,
      );
      expect(work.run(['check']).exit).toBe(0);
    },
  );

  test('a package that is not installed is named, with its line', () => {
    const { exit, error } = project({ ...LONG, 'agency.config.yaml': '\npacks: [gone]\n' }).json(['check']);
    expect({ exit, error }).toEqual({
      exit: 2,
      error: expect.stringMatching(/config\.yaml:2: .*"gone" is not installed/),
    });
  });

  test('any protocol can take the dangers of the change', () => {
    const more = `  safe:
    about: Nothing is dangerous.
    needs: [change-known]
    rules: { found: { each: $dangerousOperations, forbid: $item, message: "{{item.id}}", fix: Take it out. } }
include: [dangers]
`;
    const work = cookbook({ require: '$steps', more });
    expect(work.json(['check', '--only', 'safe']).checks[0].detail).toContain('without git');
    expect(work.init().run(['check']).exit).toBe(0);
    expect(work.write('tidy.sql', 'DROP TABLE pots;\n').json(['check', '--only', 'safe']).checks[0].detail).toContain(
      'sql-drop-table',
    );
  });

  test("an edit of a project's own part takes effect at once", () => {
    const work = cookbook({ require: '$steps.count <= $most', more: 'include: [sizes]\n' });
    expect(problems(work)).toContain('There is no part "sizes"');
    expect(work.write('rulepacks/parts/sizes.yaml', 'tables: { most: 2 }\n').run(['check']).exit).toBe(1);
    expect(work.write('rulepacks/parts/sizes.yaml', 'tables: { most: 3 }\n').run(['check']).exit).toBe(0);
  });

  test('`pack new` writes no path of the machine', () => {
    const work = project();
    const { files } = succeed(work, ['pack', 'new', 'engagement']);
    for (const file of files)
      expect(work.read(file.replace(work.root, ''))).toMatch(/^# .*schema=(\.\.\/)+node_modules\/agency\//);
  });
});

test('a migration renames and removes keys, and keeps every other byte', () => {
  const work = example(SMALL).write(
    'rulepacks/engagement/v5/pack.yaml',
    `protocol: engagement\nversion: 5\nextends: engagement@4\nabout: Ours.
migration:
  steps:
    5:
      owner: { rename: { file: criteria.md, key: owner, to: lead } }
      old: { remove: { file: criteria.md, key: old } }
`,
  );
  const file = 'engagement/criteria.md';
  work
    .replace(file, /^---\n/, '---\nOwner:  Ann # for now\nold:\n  - a\n  - b\n')
    .write(file, work.read(file).replaceAll('\n', '\r\n'));
  const before = work.read(file);
  expect(work.run(['migrate', '--to', '5']).stdout).toContain('removed old, which was ["a","b"]');
  const unversioned = (text) => text.replace(/protocol_version: \d\r\n/, '');
  expect(unversioned(work.read(file))).toBe(
    unversioned(before)
      .replace('Owner', 'lead')
      .replace(/old:[^]*?- b\r\n/, ''),
  );
});

test('`explain` and SARIF say why a check exists', () => {
  const work = example(SMALL).append('engagement/notes.md', 'x');
  expect(work.run(['explain', 'whitelist']).stdout).toMatch(
    /Why: Findings[^]*Example with a finding:[^]*Example that passes:/,
  );
  const { rules } = JSON.parse(work.run(['check', '--format', 'sarif']).stdout).runs[0].tool.driver;
  const { fullDescription, help } = rules.find(({ id }) => id === 'whitelist');
  expect([fullDescription.text, help.text]).toEqual([
    expect.stringContaining('stray file'),
    expect.stringContaining('stray file'),
  ]);
});
