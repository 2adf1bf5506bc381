import type { ChildProcess, spawn } from 'node:child_process';
import { codeOf, messageOf } from './errors.js';
import { requireLate } from './install.js';
import { INTERRUPTS, stopIfInterrupted } from './interrupt.js';
import { childProcess } from './libraries.js';
import { endProcessTree } from './process-tree.js';
import { startTimeLimit } from './time-limit.js';

export interface RunOptions {
  cwd: string;
  env: NodeJS.ProcessEnv;
  timeoutSeconds: number;
  /** For its standard input. */
  input?: string;
  /** Streams stdout and stderr instead of buffering them. Leftover child processes are killed when the program exits. */
  onOutput?: (text: string) => void;
  /** Called before the program gets its input. */
  onStart?: (pid: number) => void;
}

export interface Outcome {
  ok: boolean;
  stdout: Buffer;
  stderr: string;
  exitCode: number | null;
  /** How much of its time limit it used. */
  seconds: number;
  /** Why the program gave no exit code. */
  trouble?: 'missing' | 'timeout' | 'broken';
}

const WINDOWS = process.platform === 'win32';
const LINGER_MS = 2000;
const running = new Set<ChildProcess>();

function endTree({ pid }: ChildProcess): void {
  if (pid !== undefined) endProcessTree(pid);
}

// Children lead their own process groups, so Ctrl-C does not reach them by itself.
function onInterrupt(signal: NodeJS.Signals): void {
  for (const child of running) {
    endTree(child);
    forget(child);
  }
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
}

const endAll = (): void => {
  running.forEach(endTree);
};

function track(child: ChildProcess): void {
  if (running.size === 0) process.on('exit', endAll);
  if (running.size === 0) for (const signal of INTERRUPTS) process.on(signal, onInterrupt);
  running.add(child);
}

function forget(child: ChildProcess): void {
  running.delete(child);
  if (running.size === 0) process.off('exit', endAll);
  if (running.size === 0) for (const signal of INTERRUPTS) process.off(signal, onInterrupt);
}

function outcomeOf(program: string, args: readonly string[], options: RunOptions): Promise<Outcome> {
  const start = WINDOWS ? (requireLate('cross-spawn') as typeof spawn) : childProcess().spawn;
  return new Promise((resolve) => {
    const stdout: Buffer[] = [];
    const stderr: Buffer[] = [];
    const child = start(program, args, {
      cwd: options.cwd,
      env: options.env,
      stdio: [options.input === undefined ? 'ignore' : 'pipe', 'pipe', 'pipe'],
      detached: !WINDOWS,
      windowsHide: true,
    });
    const finish = (exitCode: number | null, trouble?: Outcome['trouble']): void => {
      const seconds = limit.stop();
      forget(child);
      child.stdout?.destroy();
      child.stderr?.destroy();
      const output = { stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr).toString() };
      resolve({ ok: exitCode === 0, exitCode, seconds, trouble, ...output });
    };
    const limit = startTimeLimit(options.timeoutSeconds, () => {
      endTree(child);
      finish(null, 'timeout');
    });
    track(child);
    if (child.pid !== undefined) options.onStart?.(child.pid);
    // A program may end without reading its input.
    child.stdin?.on('error', () => null).end(options.input);
    // A leftover child process may keep the output pipes open.
    child.on('exit', (exitCode) => {
      setTimeout(() => {
        if (!running.has(child)) return;
        endTree(child);
        finish(exitCode, exitCode === null ? 'broken' : undefined);
      }, LINGER_MS).unref();
    });
    const { onOutput } = options;
    if (onOutput) for (const stream of [child.stdout, child.stderr]) stream?.setEncoding('utf8').on('data', onOutput);
    else {
      child.stdout?.on('data', (chunk: Buffer) => stdout.push(chunk));
      child.stderr?.on('data', (chunk: Buffer) => stderr.push(chunk));
    }
    child.on('error', (error) => {
      stderr.push(Buffer.from(messageOf(error)));
      finish(null, codeOf(error) === 'ENOENT' ? 'missing' : 'broken');
    });
    child.on('close', (exitCode) => {
      if (onOutput && running.has(child)) endTree(child);
      finish(exitCode, exitCode === null ? 'broken' : undefined);
    });
  });
}

/** Runs a program with no shell. Past the time limit it is ended with all that it started. */
export async function runProgram(program: string, args: readonly string[], options: RunOptions): Promise<Outcome> {
  stopIfInterrupted();
  return outcomeOf(program, args, options).finally(stopIfInterrupted);
}
