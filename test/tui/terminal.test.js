import { expect, onTestFinished, test } from 'vitest';
import { started } from '../support/engagement.js';
import { example, FAILING } from '../support/index.js';
import { inTerminal } from '../support/terminal.mjs';

const isRestored = ({ emulator, written }) =>
  emulator.buffer.active.type === 'normal' &&
  emulator.modes.wraparoundMode &&
  written().lastIndexOf('\x1b[?25h') > written().lastIndexOf('\x1b[?25l');

test('a row turns when its file is fixed, through a resize and an editor', async () => {
  const work = example(FAILING).fake('editor', 'echo Sources > campaign/sources.md');
  const terminal = inTerminal(work, [], { env: { EDITOR: 'editor --wait', CI: 'true' } });
  await terminal.shows(/› ✖ +whitelist/);
  work.remove('engagement/notes.md');
  await terminal.shows(/6 fail[^]*› ✔ +whitelist/);
  terminal.resize(200, 50);
  await terminal.shows(/│ ✔ PASS whitelist[^]*acceptance-log-paths/);
  terminal.type('/handoff-paths\r');
  await terminal.shows(/› ✖ +handoff-paths/);
  terminal.type('o');
  await terminal.shows(/› ✔ +handoff-paths/);
  expect(work.calls()).toEqual([`editor --wait +16 ${work.path('engagement/handoff.md')}`]);
  terminal.resize(80, 24);
  await terminal.shows(/^✔ PASS handoff-paths[^]*q quit *$/m);
  terminal.type('q');
  expect(await terminal.exit).toBe(0);
  expect(isRestored(terminal)).toBe(true);
});

test.each([
  ['Ctrl-C', (terminal) => terminal.type('\x03'), 0],
  ['SIGTERM', (terminal) => terminal.kill('SIGTERM'), 143],
])('%s restores the terminal, and NO_COLOR leaves no colour', async (_name, end, exit) => {
  const terminal = inTerminal(example(FAILING), ['tui'], { env: { NO_COLOR: '1' } });
  await terminal.shows('q quit');
  end(terminal);
  expect(await terminal.exit).toBe(exit);
  expect(isRestored(terminal)).toBe(true);
  expect(terminal.written()).not.toMatch(/\[[1-9]\d*m/);
});

test('with no terminal it prints the plain report', () => {
  const work = example(FAILING);
  expect(work.run([])).toEqual(work.run(['check']));
  expect(work.run(['tui'])).toEqual(work.run(['check']));
});

test('Ctrl-C in the editor, and an editor that fails, leave the checklist open', async () => {
  const work = example(FAILING).fake('editor', 'trap "exit 3" INT; echo editing; while :; do /bin/sleep 0.1; done');
  const terminal = inTerminal(work, [], { env: { EDITOR: 'exec editor' } });
  await terminal.shows('q quit');
  terminal.type('o');
  await terminal.shows('editing');
  terminal.type('\x03');
  await terminal.shows('exited with 3');
  terminal.type('qq');
  expect(await terminal.exit).toBe(0);
});

test('a command that the checklist runs gets the same --base', async () => {
  const work = started().writeAll({ 'src/a.js': 'a\n', 'src/b.js': 'b\n', 'src/c.js': 'c\n' });
  work.git('tag', 'earlier');
  work.commit().replace('engagement/criteria.md', /^base: .*/m, `base: ${work.git('rev-parse', 'HEAD')}`);
  const terminal = inTerminal(work, ['tui', '--base', 'earlier']);
  onTestFinished(terminal.close);
  await terminal.shows(/› ✖ +size-drift/);
  terminal.type('ry');
  expect(await terminal.shows('Promoted from S to M')).toMatch(/files +3/);
});
