import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { project } from '../support/index.js';
import { REPOSITORY } from '../support/project.mjs';
import { install } from '../support/install.js';

function installed() {
  const work = project().init();
  const cli = fs.realpathSync(install(work));
  return { work, cli, bundles: path.join(path.dirname(cli), 'bundles') };
}

const cachesIn = (folder) => fs.readdirSync(folder).filter((name) => /^check-.*\.cache$/.test(name));

test('compiled code is kept for each Node, and never changes a verdict', () => {
  const { work, cli, bundles } = installed();
  const failing = path.join(REPOSITORY, 'examples/medium-marketing-failing');
  const check = (env) => {
    const { exit, checks } = work.json(['check', failing, '--mode', 'ready'], { cli, env });
    return { exit, checks };
  };
  const uncached = check({ AGENCY_CACHE: 'off' });
  expect([uncached.exit, cachesIn(bundles)]).toEqual([1, []]);
  expect([check(), check()]).toEqual([uncached, uncached]);

  const caches = cachesIn(bundles).map((name) => path.join(bundles, name));
  expect(caches).not.toEqual([]);
  for (const file of caches) fs.truncateSync(file, 1000);
  expect(check()).toEqual(uncached);
  expect(caches.filter((file) => fs.statSync(file).size === 1000)).toEqual([]);

  work.write('other-node.cjs', `Object.defineProperty(process, 'version', { value: 'v20.19.99' });`);
  check({ NODE_OPTIONS: '--require ./other-node.cjs' });
  expect(cachesIn(bundles)).toHaveLength(2 * caches.length);
});

test('an edit of a bundle or of a shipped pack counts at once, even if it keeps the length', () => {
  const { work, cli, bundles } = installed();
  const edit = (file, from, to) => fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replaceAll(from, to));
  const run = () => work.run(['check'], { cli });
  work.write('assignment/criteria.md', '');
  work.write('engagement/criteria.md', '');
  expect(run().stdout).toMatch(/engagement\/criteria.md[^]* failed, /);
  edit(path.join(bundles, 'check.js'), ' failed', ' FAILED');
  edit(path.join(bundles, '../../rulepacks/engagement/v4/pack.yaml'), 'at: [engagement,', 'at: [assignment,');
  expect(run().stdout).toMatch(/assignment\/criteria.md[^]* FAILED, /);
});

test('an install that cannot be written keeps its compiled code in the cache folder, and old files there go', () => {
  const { work, cli, bundles } = installed();
  // Permissions would not stop a test that runs as root.
  work.write('read-only.cjs', `require('fs').accessSync = () => { throw new Error('EROFS'); };`);
  const cache = path.join(work.home, '.cache/agency');
  const [old, recent] = ['old', 'recent'].map((name) => path.join(cache, `${name}-v18.0.0-linux-x64.cache`));
  fs.mkdirSync(cache, { recursive: true });
  for (const file of [old, recent]) fs.writeFileSync(file, '');
  fs.utimesSync(old, 0, 0);
  const check = ['check', path.join(REPOSITORY, 'examples/small-dev-retry'), '--only', 'whitelist'];
  expect(work.run(check, { cli, env: { NODE_OPTIONS: '--require ./read-only.cjs' } }).exit).toBe(0);
  expect([cachesIn(bundles).length, cachesIn(cache).length]).toEqual([0, 1]);
  expect([old, recent].map(fs.existsSync)).toEqual([false, true]);
});

test('the package has the licences of the libraries that it bundles', () => {
  const { bundles } = installed();
  const notices = fs.readFileSync(path.join(bundles, 'THIRD-PARTY-NOTICES.txt'), 'utf8');
  for (const name of ['commander', 'ink', 'markdown-it', 'yaml'])
    expect(notices).toMatch(new RegExp(`^${name} \\d.*\\n\\n[^]{0,200}Copyright`, 'm'));
});

test.each([
  ['missing', (file) => fs.rmSync(file)],
  ['cut off', (file) => fs.truncateSync(file, 1000)],
])('a hook whose bundle is %s still answers', (_name, spoil) => {
  const { work, cli, bundles } = installed();
  spoil(path.join(bundles, 'hook.js'));
  const answer = (call) => work.run(['hook'], { cli, input: JSON.stringify(call) });
  const asked = answer({ hook_event_name: 'PreToolUse', tool_name: 'Bash', tool_input: { command: 'ls' } });
  expect(asked.exit).toBe(0);
  expect(JSON.parse(asked.stdout).hookSpecificOutput.permissionDecision).toBe('ask');
  expect(JSON.parse(answer({ hook_event_name: 'Stop' }).stdout).decision).toBe('block');
  expect(answer({ hook_event_name: 'Stop', stop_hook_active: true })).toMatchObject({ exit: 0, stdout: '' });
});
