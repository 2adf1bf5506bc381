import pty from '@lydell/node-pty';
import xterm from '@xterm/headless';
import { CLI } from './project.mjs';

const PATIENCE_MS = 30_000;

/** Runs the built binary in a real pseudo-terminal, whose screen an emulator keeps. */
export function inTerminal(work, args, { columns = 80, rows = 24, env, node = process.execPath, cli = CLI } = {}) {
  const emulator = new xterm.Terminal({ cols: columns, rows, allowProposedApi: true });
  const child = pty.spawn(node, [cli, ...args], {
    cols: columns,
    rows,
    cwd: work.root,
    name: 'xterm-256color',
    env: { ...work.env, ...env },
  });
  const waiting = new Set();
  let written = '';
  child.onData((data) => {
    written += data;
    emulator.write(data, () => waiting.forEach((look) => look()));
  });
  const lines = () =>
    Array.from({ length: emulator.rows }, (_none, at) =>
      emulator.buffer.active.getLine(emulator.buffer.active.baseY + at),
    );
  const screen = () =>
    lines()
      .map((line) => line.translateToString(true))
      .join('\n');
  return {
    emulator,
    lines,
    screen,
    written: () => written,
    type: (keys) => child.write(keys),
    pid: child.pid,
    close: () => child.destroy(),
    kill: (signal) => child.kill(signal),
    resize(toColumns, toRows) {
      emulator.resize(toColumns, toRows);
      child.resize(toColumns, toRows);
    },
    exit: new Promise((resolve) =>
      child.onExit(({ exitCode, signal }) => emulator.write('', () => resolve(signal ? 128 + signal : exitCode))),
    ),
    /** Waits until the screen holds a text or matches a pattern. */
    shows: (wanted) =>
      new Promise((resolve, reject) => {
        const giveUp = setTimeout(() => {
          child.kill('SIGKILL');
          reject(new Error(`The screen never showed ${wanted}:\n${screen()}`));
        }, PATIENCE_MS);
        const look = () => {
          if (!(typeof wanted === 'string' ? screen().includes(wanted) : wanted.test(screen()))) return;
          clearTimeout(giveUp);
          waiting.delete(look);
          resolve(screen());
        };
        waiting.add(look);
        look();
      }),
  };
}
