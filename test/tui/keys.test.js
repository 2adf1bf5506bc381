import { render } from 'ink-testing-library';
import { createElement } from 'react';
import stringWidth from 'string-width';
import { expect, onTestFinished, test, vi } from 'vitest';
import { App } from '../../dist/lib/tui/app.js';
import { Session } from '../../dist/lib/tui/session.js';
import { started } from '../support/engagement.js';
import { example, FAILING, LARGE, project } from '../support/index.js';

const KEYS = { up: '\x1b[A', down: '\x1b[B', right: '\x1b[C', back: '\x1b[Z', escape: '\x1b', pageDown: '\x1b[6~' };

/** The checklist on a real folder, with only the terminal left out. */
async function open(work, { width = 80, height = 24 } = {}) {
  const session = new Session({ cwd: work.root, env: work.env });
  const host = { edit: vi.fn(), quit: vi.fn(), suspend: vi.fn() };
  await session.check();
  const app = render(createElement(App, { session, host, screen: { cwd: work.root, colour: false, width, height } }));
  onTestFinished(() => {
    app.unmount();
    session.close();
  });
  const shows = (wanted) =>
    vi.waitFor(() => expect(app.lastFrame()).toMatch(wanted), { timeout: 20_000, interval: 20 });
  await shows('q quit');
  const press = async (keys, wanted) => {
    app.stdin.write(KEYS[keys] ?? keys);
    await shows(wanted);
  };
  return { host, press, shows, frame: () => app.lastFrame(), type: (keys) => app.stdin.write(keys) };
}

test('it opens on the first failure, and the keys move through the list', async () => {
  const { press, shows } = await open(example(FAILING));
  await shows(/› ✖ +whitelist/);
  await shows(/winback-emails +Domain marketing +Size M +UX false +Iteration 1 of 2[^]*7 fail[^]*Next, the lead/);
  await press('j', /› ✔ +preflight/);
  await press('up', /› ✖ +whitelist/);
  await press('kk', /› ✔ +protocol-version/);
  await press('down', /› ✔ +criteria-frontmatter/);
  await press('G', /› – +acceptance-log-paths/);
  await press('N', /› ✖ +danger-scan/);
  await press('n', /› ✖ +whitelist/);
  await press('g', /─ 1\/\d+/);
  await press('pageDown', /─ 10\/\d+/);
});

test('a finding shows its place, source and fix, opens in the editor, and is explained', async () => {
  const work = example(FAILING);
  const { press, host, type } = await open(work);
  await press(
    '/handoff-paths\r',
    /handoff.md:16 +fail: campaign\/sources.md does not exist[^]*> 16 │ .*sources.md[^]*Fix: Correct/,
  );
  type('o');
  await vi.waitFor(() => expect(host.edit).toHaveBeenCalledWith(work.path('engagement/handoff.md'), 16));
  await press('e', /explanation[^]*Rule missing/);
  await press('JJJ', /explanation\n(?!Defined)/);
  await press('escape', /Fix: Correct/);
  await press('escape', /\/3\d\n/);
  await press('/thinness\r', /finding 1 of 2/);
  await press('right', /finding 2 of 2/);
});

test('filters, views, the mode, help and quitting', async () => {
  const { press, host, type } = await open(example(FAILING));
  await press('f', /failures only +1\/7/);
  await press('f/нет такого', /No row matches/);
  await press('escape', /› ✖/);
  await press('\t', /\[Validators\][^]*skeptic +todo +marketing work/);
  await press('\t', /\[Criteria\][^]*Evidence: campaign\/sources.md/);
  await press('back', /\[Validators\]/);
  await press('4', /\[Iterations\][^]*under way/);
  await press('m', /Mode ready/);
  await press('r', /No command fixes this/);
  await press('?', /Failures only/);
  await press('q', /under way/);
  expect(host.quit).not.toHaveBeenCalled();
  type('q');
  await vi.waitFor(() => expect(host.quit).toHaveBeenCalled());
});

test('a remedy runs only after a yes', async () => {
  const work = started().writeAll({ 'src/a.js': 'a\n', 'src/b.js': 'b\n', 'src/c.js': 'c\n' });
  const { press } = await open(work);
  await press('r', /agency size --auto-promote[^]*Run it\?/);
  await press('n', /› ✖ +size-drift/);
  expect(work.read('engagement/criteria.md')).toContain('size: S');
  await press('ry', /Promoted from S to M/);
  await press('escape', /› ✔ +size-drift/);
});

test('a tick is kept outside the project, turns nothing green, and lapses with the iteration', async () => {
  const work = example(FAILING);
  const before = work.snapshot();
  const first = await open(work);
  await first.press(' ', /Only an item with a box/);
  await first.press('jj ', /› \[x\] gut-check/);
  expect(first.frame()).toContain('7 fail');
  expect(work.snapshot()).toEqual(before);
  const second = await open(work);
  await second.shows('[x] gut-check');
  work
    .write('engagement/acceptance-log.md', '## Iteration 1\n### Verdict: REJECT\n')
    .write('engagement/iteration', '2\n');
  await second.shows(/Iteration 2[^]*\[ \] gut-check/);
});

test('it recovers from a broken pack and a half-written file, and keeps the selection', async () => {
  const work = example(FAILING);
  const { press, shows } = await open(work);
  await press('k', /› ✔ +criteria-frontmatter/);
  work.write(
    'rulepacks/engagement/v5/pack.yaml',
    'protocol: engagement\nversion: 5\nabout: x\nextends: engagement@4\ncheks: {}\n',
  );
  await shows(/pack is broken[^]*cheks/);
  work.remove('rulepacks');
  await shows(/› ✔ +criteria-frontmatter/);
  const whole = work.read('engagement/criteria.md');
  work.write('engagement/criteria.md', whole.slice(0, 30));
  await shows(/› ✖ +criteria-frontmatter/);
  work.write('engagement/criteria.md', whole);
  await shows(/› ✔ +criteria-frontmatter/);
});

test('it says how to start, and notices an engagement that appears', async () => {
  const work = project().init();
  const { shows } = await open(work);
  await shows('agency init "BRIEF"');
  work.run(['init', 'Fix a bug', '--done-when', 'It exits 0']);
  await shows('fix-a-bug');
});

test('a tool is probed once, and a slow one holds up only its own row', async () => {
  const work = started().fake('docker', 'while [ ! -f "$HOME/up" ]; do /bin/sleep 0.1; done');
  work.replace('engagement/criteria.md', /tools_required: .*/, 'tools_required: [docker]');
  const { shows, type } = await open(work);
  await shows(/Some checks are still running[^]*… +preflight/);
  work.write('../home/up', '');
  await shows(/✔ +preflight/);
  work.write('engagement/notes.md', 'x');
  await shows(/✖ +whitelist/);
  expect(work.calls()).toHaveLength(1);
  type('R');
  await vi.waitFor(() => expect(work.calls()).toHaveLength(2), { timeout: 30_000 });
});

test.each([
  [80, 24],
  [100, 50],
  [30, 8],
])('at %ix%i every frame fits, with wide text, escape codes and a long list', async (width, height) => {
  const work = example(LARGE).replace(
    'engagement/criteria.md',
    /## Done when\n/,
    `$&${'- 登录页面在两秒内加载完成 Привет \x1b[2J\t😀 '.repeat(4).concat('\n').repeat(300)}`,
  );
  const { type, frame, press } = await open(work, { width, height });
  for (const keys of ['', 'l', 'e', 'e2', '3', 'G', '?']) {
    type(keys);
    await new Promise((resolve) => setImmediate(resolve));
    const lines = frame().split('\n');
    expect(lines).toHaveLength(height);
    expect(Math.max(...lines.map((line) => stringWidth(line)))).toBeLessThanOrEqual(width);
    expect(frame()).not.toContain('\x1b');
  }
  if (width >= 80) await press('qg', /登录页面.*Привет \\u001b\[2J/);
});

test('evidence in a folder that git ignores is watched, and its loss shows in the criteria', async () => {
  const work = example(FAILING).writeAll({ '.gitignore': 'out/\n', 'out/deep/sources.md': 'x' });
  const { press, shows } = await open(
    work.replace('engagement/handoff.md', 'campaign/sources.md', 'out/deep/sources.md'),
  );
  await press('3', /✔ crit-3 +traced/);
  work.remove('out/deep/sources.md');
  await shows(/✖ crit-3 +no evidence/);
});
