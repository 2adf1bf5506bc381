import fs from 'node:fs';
import { renderJson } from '../report/json.js';
import type { Display } from '../report/terminal.js';
import { codeOf } from '../support/errors.js';
import { tty } from '../support/libraries.js';

export const EXIT = { fine: 0, finding: 1, wrongCall: 2 } as const;

const STDOUT = 1;

export function display(): Display {
  const { NO_COLOR, TERM } = process.env;
  return { cwd: process.cwd(), colour: !NO_COLOR && TERM !== 'dumb' && tty().isatty(STDOUT) };
}

/** Writes to standard output. Setting up `process.stdout` takes milliseconds, so it is the fallback. */
export function print(text: string | Buffer): void {
  const bytes = typeof text === 'string' ? Buffer.from(text) : text;
  let written = 0;
  try {
    // A Windows console shows non-ASCII text correctly only through the stream.
    while (process.platform !== 'win32' && written < bytes.length) written += fs.writeSync(STDOUT, bytes, written);
  } catch (error) {
    if (codeOf(error) === 'EPIPE') return;
    if (codeOf(error) !== 'EAGAIN') throw error;
  }
  if (written < bytes.length) process.stdout.on('error', () => null).write(bytes.subarray(written));
}

/** Prints a command's result and sets its exit code. */
export function finish(text: string | Buffer, failed = false): void {
  print(text);
  process.exitCode = failed ? EXIT.finding : EXIT.fine;
}

/** Prints a result as JSON, or as the lines that `render` makes of it. */
export function answer<T>(
  result: T,
  json: boolean | undefined,
  render: (result: T, screen: Display) => string[],
  failed = false,
): void {
  finish(json ? renderJson(result) : `${render(result, display()).join('\n')}\n`, failed);
}
