import { describe, expect, test } from 'vitest';
import { example, FAILING, project, SMALL } from '../support/index.js';
import { newFile } from '../support/diff.mjs';
import { CASES } from './cases.js';

const scan = (input, work = project()) => work.json(['danger-scan'], { input });
const places = ({ findings }) => findings.map(({ id, file, line }) => `${id} ${file}:${line}`);

test.each(Object.entries(CASES))('%s', (_kind, cases) => {
  const { findings } = scan(cases.map(({ file, text }, at) => newFile(`case${at}/${file}`, text)).join(''));
  for (const [at, { text, finds = [] }] of cases.entries()) {
    const expected = [finds].flat();
    const found = findings
      .filter(({ file }) => file.startsWith(`case${at}/`))
      .map(({ id, line }, index) => (expected[index]?.includes(':') ? `${id}:${line}` : id));
    expect.soft(found, text).toEqual(expected);
  }
});

test('the JSON has the keys that prompts already parse', () => {
  const work = project({ 'a.diff': newFile('a.sql', 'DROP TABLE a;\nDELETE FROM b;') });
  expect(work.json(['danger-scan', '--diff-file', 'a.diff'])).toMatchObject({
    exit: 1,
    status: 'fail',
    critical: 1,
    high: 1,
    findings: [
      {
        id: 'sql-drop-table',
        kind: 'schema-destruction',
        severity: 'critical',
        msg: expect.any(String),
        file: 'a.sql',
        line: 1,
        snippet: 'DROP TABLE a;',
      },
      { line: 2 },
    ],
  });
});

test('with no input it scans the change, as check does', () => {
  const work = example(FAILING);
  expect(places(work.json(['danger-scan', '--engagement', 'engagement/']))).toEqual([
    'sql-drop-table campaign/audience.sql:1',
  ]);
  expect(places(work.remove('engagement').json(['danger-scan'], { cwd: 'campaign' }))).toEqual([
    'sql-drop-table campaign/audience.sql:1',
  ]);
});

test.each([
  [25, []],
  [26, ['fs-bulk-delete']],
])('deleting %i files', (count, ids) => {
  const work = project(
    Object.fromEntries(Array.from({ length: count }, (_, at) => [`old/${at}.js`, `${at}\n`])),
  ).withExample(SMALL);
  expect(
    work
      .remove('old')
      .json(['danger-scan'])
      .findings.map(({ id }) => id),
  ).toEqual(ids);
});

test.each([
  [
    'a.sql',
    'DROP TABLE old;\nDELETE FROM a\nWHERE id = 1\n;\n',
    'WHERE id = 1\n',
    '',
    'sql-delete-without-where a.sql:2',
  ],
  ['a.sh', 'npm publish \\\n  --dry-run \\\n  --tag a\n', '  --dry-run \\\n', '', 'package-publish a.sh:1'],
  ['a.sh', 'D=./out\nls\nrm -rf "$D"\n', './out', '/var/www', 'fs-rm-rf-shared a.sh:3'],
])('an edit that makes an old line of %s dangerous counts', (file, text, from, to, found) => {
  const work = project({ [file]: text })
    .withExample(SMALL)
    .replace(file, from, to);
  expect(places(work.json(['danger-scan']))).toEqual([found]);
  expect(places(scan(`${work.git('diff')}\n`))).toEqual([found]);
});

test('a folder that is moved, and not yet staged, is no bulk deletion', () => {
  const files = (folder) => Object.fromEntries(Array.from({ length: 30 }, (_, at) => [`${folder}/${at}.txt`, `${at}`]));
  const work = project(files('old')).withExample(SMALL).remove('old');
  expect(work.json(['danger-scan']).findings).toMatchObject([{ id: 'fs-bulk-delete' }]);
  expect(work.writeAll(files('new')).json(['danger-scan']).findings).toEqual([]);
});

test.each([
  ['cd /srv/cache && rm -rf *', 'cd / && rm -rf *', 'fs-rm-rf-shared'],
  ['D=/srv/cache; rm -rf "$D"', 'D=/; rm -rf "$D"', 'fs-rm-rf-shared'],
  ['psql staging -c "DROP TABLE a"', 'psql production -c "DROP TABLE a"', 'sql-drop-table'],
  ['git push -f https://ghp_0123456789abcdefSECRET@example.com/a', 'git push -f', 'git-force-push'],
])('the OK for %s is for that alone', (allowed, other, id) => {
  const work = example(SMALL);
  work.run(['danger-ok', id, '--command', allowed, '--backup', 'b.dump']);
  expect([allowed, other].map((command) => work.run(['danger-scan', '--command', command]).exit)).toEqual([0, 1]);
  expect(work.read('engagement/scope-sync.md')).not.toContain('SECRET');
});

test('a fixture that is moved to where it runs counts as added', () => {
  const work = project({ 'test/reset.sql': 'DROP TABLE a;\n' }).withExample(SMALL);
  work.git('mv', 'test/reset.sql', 'reset.sql');
  expect(places(work.json(['danger-scan']))).toEqual(['sql-drop-table reset.sql:1']);
});

describe('a diff of a file that was there before', () => {
  const hunk = (file, header, body) => `--- a/${file}\n+++ b/${file}\n${header}\n${body}\n`;

  test('gives the line in the new file, and ignores context and removals', () => {
    const diff = hunk('a.sh', '@@ -40,2 +50,2 @@', ' npm publish\n-git push -f\n+terraform destroy');
    expect(places(scan(diff))).toEqual(['terraform-destroy a.sh:51']);
  });

  test('counts a statement to which one line is added', () => {
    expect(places(scan(hunk('a.sh', '@@ -7,2 +7,3 @@', ' git push \\\n+  --force \\\n   origin')))).toEqual([
      'git-force-push a.sh:7',
    ]);
  });

  test("knows the rollback half from the hunk's heading", () => {
    const body = "     a()\n+    op.drop_table('b')";
    expect(scan(hunk('migrations/1.py', '@@ -30 +30,2 @@ def downgrade():', body)).findings).toEqual([]);
    expect(places(scan(hunk('migrations/1.py', '@@ -30 +30,2 @@ def upgrade():', body)))).toEqual([
      'sql-drop-table migrations/1.py:31',
    ]);
  });

  test('reads the file itself where it agrees', () => {
    const work = project({ 'a.sql': 'DELETE FROM a\nWHERE b;\n' });
    expect(scan(hunk('a.sql', '@@ -1 +1 @@', '-DELETE FROM c\n+DELETE FROM a'), work).findings).toEqual([]);
  });
});

test.each([
  ['in UTF-16 with CRLF', (diff) => Buffer.from(`\uFEFF${diff.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['in colour', (diff) => diff.replace(/^.+$/gm, '\x1b[32m$&\x1b[m')],
  ['with no header', () => '+DROP TABLE a;\n'],
])('a diff %s is read', (_how, save) => {
  expect(scan(save(newFile('a.sql', 'DROP TABLE a;'))).findings).toMatchObject([{ id: 'sql-drop-table' }]);
});

describe('--command', () => {
  const idsIn = (command, work = project(), options) =>
    work.json(['danger-scan', '--command', command], options).findings.map(({ id }) => id);

  test('is only read, never run', () => {
    const work = project().fake('terraform');
    expect(idsIn('terraform destroy', work)).toEqual(['terraform-destroy']);
    expect(work.calls()).toEqual([]);
  });

  test('knows the inside of the project from the outside', () => {
    const work = example(SMALL);
    expect(idsIn('rm -rf ../test', work, { cwd: 'src' })).toEqual([]);
    expect(idsIn('rm -rf ..', work, { cwd: 'src' })).toEqual(['fs-rm-rf-shared']);
    expect(idsIn('rm -rf ~/project/src', work, { env: { HOME: work.scratch } })).toEqual([]);
    expect(idsIn('rm -rf ~/project', work, { env: { HOME: work.scratch } })).toEqual(['fs-rm-rf-shared']);
  });

  test('hides a password', () => {
    const { stdout } = project().run([
      'danger-scan',
      '--command',
      'NPM_TOKEN=s3cret npm publish --registry https://me:s3cret@example.com',
    ]);
    expect(stdout).toContain('package-publish');
    expect(stdout).not.toContain('s3cret');
  });
});

test.each([
  [['--diff', 'DROP TABLE a'], 'not a unified diff'],
  [['--diff-file', 'none.diff'], 'There is no file'],
  [['--diff', '', '--command', 'ls'], 'cannot be used with'],
  [['--engagement', 'none'], 'does not exist'],
  [[], 'nothing to scan'],
])('%j is a wrong call, never a pass', (args, cause) => {
  expect(project().run(['danger-scan', ...args])).toMatchObject({ exit: 2, stderr: expect.stringContaining(cause) });
});

describe("a maintainer's own danger", () => {
  const pack = (commands) => ({
    'mine/pack.yaml': `protocol: engagement\nversion: 5\nabout: Ours.\nextends: engagement@4\ntables:\n  dangers:\n    helm-uninstall:\n      kind: teardown\n      severity: high\n      msg: The release is gone.\n      commands: ${commands}\n`,
  });
  const args = ['danger-scan', '--pack', 'mine', '--command', 'sudo helm --namespace shop uninstall web'];

  test('takes a few lines of YAML', () => {
    expect(project(pack('[{ program: helm, args: uninstall }]')).json(args).findings).toMatchObject([
      { id: 'helm-uninstall' },
    ]);
  });

  test('is refused with its line if it has a slip', () => {
    const { exit, stderr } = project(pack('[{ program: helm, arg: uninstall }]')).run(args);
    expect(stderr).toContain('pack.yaml:11: Unknown key "arg". Did you mean "args"?');
    expect(exit).toBe(2);
  });
});
