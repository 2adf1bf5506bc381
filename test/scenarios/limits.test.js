import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { example, SMALL } from '../support/index.js';

const CAPPED = { env: { NODE_OPTIONS: '--max-old-space-size=256' } };
const OUTPUT = 'engagement/validation-outputs/code-reviewer-iter-1-20260914-103012.json';
const [CRITERIA, HANDOFF] = ['engagement/criteria.md', 'engagement/handoff.md'];
const SECRET = 'what lies outside';
const BOMB = Array.from(
  { length: 9 },
  (_none, at) => `a${at}: &a${at} [${Array(9).fill(at === 0 ? 'x' : `*a${at - 1}`)}]`,
).join('\n');

const inFrontmatter = (text) => (work) => work.replace(CRITERIA, 'domain:', `${text}\ndomain:`);
const policy = (text) => (work) =>
  work.writeAll({ 'agency.config.yaml': 'policies: [./p.yaml]', 'p.yaml': `about: x\n${text}` });
const asLink = (file, target) => (work) => fs.symlinkSync(target, work.remove(file).path(file));
const asPipe = (file) => (work) => execFileSync('mkfifo', [work.write(file, '').remove(file).path(file)]);

test.each([
  ['a handoff of 5 MB', (work) => work.append(HANDOFF, '- x\n'.repeat(1_300_000)), 'larger than 4 MB'],
  ['a source file of 65 MB', (work) => work.write('src/big.js', 'x();\n'.repeat(13_700_000)), 'larger than 64 MB'],
  ['a policy of 2 MB', policy('# x\n'.repeat(500_000)), 'larger than 1 MB'],
  ['quotes in quotes', (work) => work.append(HANDOFF, `${'> '.repeat(5000)}x`), 'nested more than 100'],
  [
    'lists in lists',
    (work) => work.write(OUTPUT, `{"verdict":"approved","x":${'['.repeat(100_000)}${']'.repeat(100_000)}}`),
    'nested more than 100',
  ],
  ['frontmatter in lists', inFrontmatter(`x: ${'['.repeat(50_000)}`), 'nested more than 100'],
  ['a policy in lists', policy(`tables:\n  x:\n    ${'- '.repeat(50_000)}x`), 'nested more than 100'],
  ['folders in folders', (work) => work.write(`engagement/screens/${'a/'.repeat(150)}x`, ''), 'nested more than 100'],
  ['aliases in frontmatter', inFrontmatter(BOMB), 'alias count'],
  ['aliases in a policy', policy(BOMB), 'alias count'],
  ['an alias inside itself', inFrontmatter('x: &x [*x]'), 'its own anchor'],
  ['a link to itself', asLink(HANDOFF, 'handoff.md'), 'broken link'],
  ['a link out of the project', asLink(HANDOFF, '../../home/secret'), 'outside the project'],
  ['a pipe for the handoff', asPipe(HANDOFF), 'not an ordinary file'],
  ['a pipe for the config', asPipe('agency.config.yaml'), 'not an ordinary file'],
])('%s is refused under a cap on memory, with its cause', (_name, prepare, cause) => {
  const work = example(SMALL).write('../home/secret', SECRET);
  prepare(work);
  const { exit, stdout, stderr } = work.run(['check'], CAPPED);
  expect([1, 2]).toContain(exit);
  expect(stdout + stderr).toContain(cause);
  expect(stdout + stderr).not.toContain(SECRET);
});

test('a loop of links and a pipe in the project hold nothing up', () => {
  const work = example(SMALL);
  fs.symlinkSync('..', work.path('src/up'));
  fs.symlinkSync('../..', work.path('engagement/executor-reports/up'));
  asPipe('src/pipe.js')(work);
  expect(work.json(['check', '--all', '--only', 'danger-scan,specialist-criteria-ack'], CAPPED)).toMatchObject({
    exit: 0,
    folders_checked: 1,
  });
});
