import { constants } from 'node:os';
import { render } from 'ink';
import type { Display } from '../report/terminal.js';
import { rulesEngine } from '../support/libraries.js';
import { App, type Host } from './app.js';
import { openInEditor } from './editor.js';
import { Screen } from './screen.js';
import { Session, type SessionOptions } from './session.js';

const LATE_SIGNAL_MS = 500;

/** Takes over the terminal until the user quits. */
export async function openChecklist(options: SessionOptions, display: Display): Promise<void> {
  const { stdin, stdout } = process;
  const session = new Session(options);
  const screen = new Screen(stdout);
  let resumedAt = -Infinity;
  const withTerminalReleased = (work: () => void): void => {
    screen.leave();
    stdin.setRawMode(false);
    try {
      work();
    } finally {
      resumedAt = performance.now();
      stdin.setRawMode(true);
      screen.enter();
      // The size may have changed meanwhile, and Node learns it only from this signal.
      if (process.platform !== 'win32') process.kill(process.pid, 'SIGWINCH');
    }
  };
  const host: Host = {
    edit(file, line) {
      withTerminalReleased(() => {
        openInEditor(file, line, process.env);
      });
    },
    suspend() {
      if (process.platform !== 'win32') withTerminalReleased(() => process.kill(0, 'SIGTSTP'));
    },
    quit: () => process.exit(0),
  };
  const leave = (): void => {
    screen.leave();
  };
  process.on('exit', leave).on('uncaughtExceptionMonitor', leave);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const)
    process.on(signal, () => {
      // A Ctrl-C that was meant for the editor arrives once the editor has ended.
      const wasForEditor = ['SIGINT', 'SIGQUIT'].includes(signal) && performance.now() - resumedAt < LATE_SIGNAL_MS;
      if (!wasForEditor) process.exit(128 + constants.signals[signal]);
    });

  await session.check();
  const app = () => (
    <App session={session} host={host} screen={{ ...display, width: screen.columns, height: screen.rows }} />
  );
  stdin.setRawMode(true);
  screen.enter();
  // `debug` makes Ink hand over every frame whole.
  const ink = render(app(), {
    stdout: screen as unknown as NodeJS.WriteStream,
    debug: true,
    exitOnCtrlC: false,
    patchConsole: false,
  });
  // The first failure would otherwise wait for this library to load.
  setImmediate(rulesEngine);
  stdout.on('resize', () => {
    ink.rerender(app());
    screen.enter();
  });
  try {
    await ink.waitUntilExit();
  } finally {
    leave();
    session.close();
  }
}
