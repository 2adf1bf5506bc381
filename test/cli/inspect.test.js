import { expect, test } from 'vitest';
import { example, FAILING, project } from '../support/index.js';

test('explain shows the rule, its place in the pack and the values that it saw', () => {
  const { exit, stdout } = example(FAILING).run(['explain', 'self-acceptance-thinness']);
  expect(stdout).toMatch(/Rule too-few {2}\S*rulepacks\/engagement\/v4\/concerns\.yaml:\d+/);
  expect(stdout).toContain('concerns.count (1) greaterThanInclusive tier.concerns (2) → false');
  expect(exit).toBe(0);
});

test('explain also shows the items that pass', () => {
  const [{ explanation }] = example(FAILING).json(['explain', 'cross-val-quotes']).checks;
  expect(explanation.rules.find(({ rule }) => rule === 'misquoted').cases.map(({ status }) => status)).toEqual([
    'pass',
    'fail',
  ]);
});

test('facts computes every fact, each with its place', () => {
  const { exit, facts, errors } = example(FAILING).json(['facts']);
  expect(errors).toEqual({});
  expect(facts.concerns).toMatchObject([{ file: 'engagement/handoff.md', line: 32, tag: 'non-criteria' }]);
  expect(exit).toBe(0);
});

test('paths lists what a handoff cites', () => {
  const work = example(FAILING);
  const report = work.json(['paths', 'engagement/handoff.md']);
  expect(report).toMatchObject({ exit: 1, status: 'fail', total_cited: 7, missing_count: 1 });
  expect(report.paths).toContainEqual({
    path: 'campaign/sources.md',
    resolved: work.path('campaign/sources.md'),
    exists: false,
    line: 16,
  });
});

test('paths needs no engagement, and takes a root', () => {
  const work = project({ 'notes.md': 'See `lib/a.js`.\n', 'app/lib/a.js': '' });
  expect(work.run(['paths', 'notes.md']).stdout).toContain('notes.md:1  lib/a.js does not exist');
  expect(work.run(['paths', 'notes.md', '--root', 'app']).exit).toBe(0);
});

test('a bare file name is found anywhere but in the archive, and a cited line has to be in its file', () => {
  const work = example('small-dev-retry').writeAll({
    'lib/deep/Two.js': 'a\nb\n',
    'lib/not-loan.js': '',
    'engagement-archived/x/old.js': '',
  });
  work.append(
    'engagement/handoff.md',
    '\nSee `two.js`, `loan.js`, `old.js`, `lib/deep/Two.js:2` and `lib/deep/Two.js:3`.\n',
  );
  const { checks } = work.json(['check', '--only', 'handoff-paths,cited-evidence']);
  expect(checks.flatMap(({ findings }) => findings.map(({ message }) => message))).toEqual([
    expect.stringMatching(/^loan.js /),
    expect.stringMatching(/^old.js /),
    expect.stringMatching(/Two.js.*3|3.*Two.js/),
  ]);
});
