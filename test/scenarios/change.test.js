import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { checkNamed, example, project, REPOSITORY, SMALL } from '../support/index.js';

const changed = (work, args = [], options) =>
  Object.fromEntries(
    work
      .json(['facts', '--only', 'change', ...args], options)
      .facts.change.map(({ file, status, added }) => [file, `${status} ${added}`]),
  );
const WORK = { 'src/retry-delay.js': 'added 6', 'test/retry-delay.test.js': 'added 14' };

test('committed, staged, unstaged and untracked work all count; ignored files and the engagement do not', () => {
  const work = project({
    'a.txt': '1\n',
    'b.txt': 'gone\n',
    'old name.txt': 'same\n',
    '.gitignore': '*.log\n',
  }).withExample(SMALL);
  work.write('staged.txt', '1\n').git('add', 'staged.txt');
  work.git('mv', 'old name.txt', 'новое.txt');
  work.append('a.txt', '2\n3\n').remove('b.txt').write('new.txt', '1\n').write('x.log', '1\n');
  expect(changed(work)).toEqual({
    ...WORK,
    'a.txt': 'modified 2',
    'b.txt': 'deleted 0',
    'staged.txt': 'added 1',
    'new.txt': 'added 1',
    'новое.txt': 'renamed 0',
  });
});

test('what the trunk gained since the branch is no part of it', () => {
  const work = example(SMALL, { trunk: 'master' });
  work.git('checkout', '-q', 'master');
  work.write('other.js', '1\n').commit().git('checkout', '-q', 'work');
  work.git('pack-refs', '--all');
  expect(changed(work)).toEqual(WORK);
});

test("the remote's default branch comes before main, and --base before the criteria's", () => {
  const work = example(SMALL);
  work.git('update-ref', 'refs/remotes/origin/develop', 'HEAD');
  work.git('symbolic-ref', 'refs/remotes/origin/HEAD', 'refs/remotes/origin/develop');
  work.write('late.js', '1\n');
  expect(changed(work)).toEqual({ 'late.js': 'added 1' });
  work.replace('engagement/criteria.md', 'size: S', `size: S\nbase: ${work.git('rev-parse', 'main')}`);
  expect(changed(work)).toEqual({ ...WORK, 'late.js': 'added 1' });
  expect(changed(work, ['--base', 'HEAD'])).toEqual({ 'late.js': 'added 1' });
});

test('a worktree finds its trunk too', () => {
  const work = example(SMALL);
  work.git('worktree', 'add', '-q', '--detach', '../tree');
  expect(changed(work, [], { cwd: '../tree' })).toEqual(WORK);
});

test('in a larger repository the change ends at the project root', () => {
  const work = example(SMALL);
  fs.mkdirSync(work.path('app'));
  for (const part of ['engagement', 'src', 'test']) fs.renameSync(work.path(part), work.path(`app/${part}`));
  expect(changed(work.write('other/big.js', '1\n'), [], { cwd: 'app' })).toEqual(WORK);
});

test('without git it is the files of §1, and the detail says so', () => {
  const work = example(SMALL, { git: false }).write('unlisted.js', '1\n');
  expect(changed(work)).toEqual(WORK);
  expect(checkNamed(work.json(['check']), 'size-drift').detail).toContain('there is no git repository');
});

test('a base that does not exist fails the checks that need the change', () => {
  const report = example(SMALL).replace('engagement/criteria.md', 'size: S', 'size: S\nbase: 1234e56').json(['check']);
  expect(checkNamed(report, 'danger-scan')).toMatchObject({
    status: 'fail',
    detail: expect.stringContaining('"1234e56" is not a commit'),
  });
});

test('lines added to a UTF-16 file are counted, though git takes it for binary', () => {
  const wide = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
  const work = project({ 'a.sql': wide('SELECT 1;\r\n') })
    .withExample(SMALL)
    .write('a.sql', wide('SELECT 1;\r\nDROP TABLE a;\r\n'));
  expect(checkNamed(work.json(['check']), 'danger-scan').findings).toMatchObject([{ file: 'a.sql', line: 2 }]);
});

test('a trunk that was merged in after a recorded base is named as a cause of the size', () => {
  const work = example(SMALL);
  work.replace('engagement/criteria.md', 'domain:', `base: "${work.git('rev-parse', 'main')}"\ndomain:`).commit();
  work.git('checkout', '-q', 'main');
  work.writeAll({ 'a.js': '1', 'b.js': '2', 'c.js': '3' }).commit();
  work.git('checkout', '-q', 'work');
  work.git('merge', '-q', '--no-edit', 'main');
  expect(work.json(['check', '--only', 'size-drift']).checks[0].fix).toContain('merged in');
  work.replace('engagement/criteria.md', /^base: .*/m, 'base: main');
  expect(work.json(['check', '--only', 'size-drift']).status).toBe('pass');
});

test('each of many projects in a repository gets from --all the result that it gets alone', () => {
  const work = project();
  const names = ['a', 'a-b', 'moved', 'from', 'to', 'é x', 'clean', 'staged'];
  const copyTo = (name) => {
    fs.cpSync(path.join(REPOSITORY, 'examples/small-dev-retry'), work.path(name), { recursive: true });
    work.replace(`${name}/engagement/criteria.md`, 'base: none\n', '').write(`${name}/db/old.sql`, 'DROP TABLE old;\n');
  };
  names.forEach(copyTo);
  work.init().git('checkout', '-qb', 'work');
  work.git('mv', 'moved/db/old.sql', 'moved/db/renamed.sql');
  work.git('mv', 'from/db/old.sql', 'to/db/arrived.sql');
  work.append('a/db/old.sql', 'DROP TABLE a;\n').commit();
  work.write('a-b/db/new.sql', 'DROP TABLE b;\n').append('é x/db/old.sql', 'DROP TABLE c;\n');
  work.write('staged/db/new.sql', 'DROP TABLE d;\n').git('add', 'staged');
  copyTo('untracked');
  work.write('clean/.gitignore', 'retry-delay.js\n').git('rm', '-q', '--cached', 'clean/src/retry-delay.js');

  const { reports } = work.json(['check', '--all']);
  const isDangerous = (report) => checkNamed(report, 'danger-scan').status === 'fail';
  expect(reports.filter(isDangerous).map(({ root }) => path.basename(root))).toEqual([
    'a',
    'a-b',
    'staged',
    'to',
    'untracked',
    'é x',
  ]);
  for (const { folder, checks } of reports) expect(checks).toEqual(work.json(['check', folder]).checks);
});

test('an ignored deliverable is reported although a changed file differs from it only in letter case', () => {
  const work = project({ '.gitignore': 'out/report.md\n' }).withExample(SMALL);
  work.write('out/Report.md', 'kept\n').write('out/report.md', 'ignored\n');
  work.replace('engagement/handoff.md', /^## 1\..*\n/m, '$&\n- `out/report.md` and `out/Report.md`\n');
  expect(work.json(['facts', '--eval', '$ignoredPaths']).value).toEqual(['out/report.md']);
});
