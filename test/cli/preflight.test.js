import { expect, test } from 'vitest';
import { example, project, SMALL } from '../support/index.js';

const ALL = [
  'docker',
  'playwright',
  'postgres',
  'redis',
  'node',
  'python',
  'bun',
  'git',
  'gh',
  'yandex-tokens',
  'openai-key',
  'anthropic-key',
];
const statuses = ({ tools }) => Object.fromEntries(tools.map(({ name, status }) => [name, status]));
const withProbes = (tools) => ({
  'mine/pack.yaml': `protocol: engagement\nversion: 5\nabout: Ours.\nextends: engagement@4\ntables: { tools: ${tools} }\n`,
});

test('all twelve tools pass with their fakes, and no secret is printed or passed on', () => {
  const work = project({
    '.env': 'YANDEX_DIRECT_TOKEN=hush1\nDATABASE_URL=postgres://me:hush2@db.invalid:6543/x\n',
    '.env.local': 'OPENAI_API_KEY="hush3"\n',
  });
  for (const name of ['docker', 'playwright', 'pg_isready', 'redis-cli', 'node', 'python3', 'bun', 'git', 'gh'])
    work.fake(name, 'echo PONG $ANTHROPIC_API_KEY');
  const report = work.json(['preflight', '--tools', ALL.join()], { env: { ANTHROPIC_API_KEY: 'hush4' } });
  expect(statuses(report)).toEqual(Object.fromEntries(ALL.map((name) => [name, 'pass'])));
  expect(report).toMatchObject({ exit: 0, status: 'pass' });
  expect(work.calls()).toContain('pg_isready -h db.invalid -p 6543');
  expect(JSON.stringify([report, work.calls()])).not.toContain('hush');
});

test('with nothing there they fail with a fix, and nothing is installed', () => {
  const work = project({ 'package.json': '{}', 'compose.yml': '' }).fake('npm').fake('npx').fake('docker', 'exit 1');
  const { exit, tools } = work.json(['preflight', '--tools', 'docker,playwright,openai-key']);
  expect(tools).toMatchObject([
    { name: 'docker', status: 'fail', detail: '`docker info` exited with 1', fix: 'Start Docker.', auto_fixed: false },
    { status: 'fail', detail: 'playwright is not installed' },
    { status: 'fail', detail: 'OPENAI_API_KEY is not set' },
  ]);
  expect(work.calls()).toEqual(['docker info']);
  expect(exit).toBe(1);
});

test('a name in the criteria is never run', () => {
  const work = example(SMALL)
    .replace('engagement/criteria.md', '[node]', '[node, "make", "$(make)", constructor]')
    .fake('make');
  expect(statuses(work.json(['preflight', '--criteria', 'engagement/criteria.md', '--auto-fix']))).toEqual({
    node: 'pass',
    make: 'unknown',
    '$(make)': 'unknown',
    constructor: 'unknown',
  });
  expect(work.calls()).toEqual([]);
});

test('--criteria reads any file', () => {
  const work = project({ 'draft.md': '---\ntools_required: [bun]\n---\n' });
  expect(statuses(work.json(['preflight', '--criteria', 'draft.md']))).toEqual({ bun: 'fail' });
});

test('probes run side by side: each of these waits for the other', () => {
  const meet = (own, other) => `: > "$HOME/${own}"; while [ ! -e "$HOME/${other}" ]; do :; done`;
  expect(
    project().fake('bun', meet('a', 'b')).fake('gh', meet('b', 'a')).json(['preflight', '--tools', 'bun,gh']).status,
  ).toBe('pass');
});

test('a probe that hangs is ended at its limit', () => {
  const work = project(withProbes('{ bun: { seconds: 0.3 } }')).fake('bun', 'while :; do :; done');
  expect(work.json(['preflight', '--pack', 'mine', '--tools', 'bun']).tools[0].detail).toBe(
    '`bun --version` gave no answer in 0.3 s',
  );
});

test('--auto-fix runs the listed recipe, and probes again', () => {
  const work = project({ 'docker-compose.yml': 'services:\n  db:\n    image: postgres\n' })
    .fake('docker', ': > "$HOME/up"')
    .fake('pg_isready', '[ -e "$HOME/up" ]');
  expect(work.json(['preflight', '--tools', 'postgres', '--auto-fix'])).toMatchObject({
    exit: 0,
    tools: [{ status: 'pass', auto_fixed: true }],
  });
  expect(work.calls()).toEqual(['pg_isready', 'docker compose up -d db', 'pg_isready']);
});

test('a recipe that fails, one that does not help, and none at all', () => {
  const work = project({ 'package.json': '{}', 'compose.yaml': 'services:\n  redis:\n' })
    .fake('npm', 'exit 3')
    .fake('docker')
    .fake('redis-cli', 'echo Could not connect');
  const report = work.json(['preflight', '--tools', 'playwright,redis,postgres,bun', '--auto-fix']);
  expect(statuses(report)).toEqual({
    playwright: 'auto-fix-failed',
    redis: 'auto-fix-failed',
    postgres: 'auto-fix-unavailable',
    bun: 'auto-fix-unavailable',
  });
  expect(report.exit).toBe(1);
});

test.each([
  [{}, [], 'nothing to check'],
  [{}, ['--criteria', 'none.md'], 'There is no file'],
  [{ 'engagement/criteria.md': '# No frontmatter\n' }, [], 'there is no frontmatter'],
  [{ 'engagement/criteria.md': '---\ndomain: dev\n---\n' }, [], 'has no tools_required'],
  [withProbes('{ make: { fix: Install it. } }'), ['--pack', 'mine', '--tools', 'make'], 'needs probes or secrets'],
])('%j %j is a wrong call', (files, args, cause) => {
  expect(project(files).run(['preflight', ...args])).toMatchObject({ exit: 2, stderr: expect.stringContaining(cause) });
});
