import { printable } from '../report/terminal.js';
import { tty } from '../support/libraries.js';

const CLEAR_LINE = '\r\x1b[2K';

const canRedraw = (): boolean => tty().isatty(2) && process.env.TERM !== 'dumb';

/** Shows a one-line counter on a terminal and clears it at the end. Undefined if stderr is not a terminal. */
export function countOnTerminal(): ((done: number, total: number) => void) | undefined {
  return canRedraw()
    ? (done, total) => process.stderr.write(done === total ? CLEAR_LINE : `${CLEAR_LINE}Checked ${done} of ${total}`)
    : undefined;
}

/** Prints a long job's progress on standard error. A terminal also gets a running clock. */
export async function progressOnStderr<T>(work: (onProgress: (line: string) => void) => Promise<T>): Promise<T> {
  // Ignore write errors, so that the job still cleans up after its terminal is closed.
  process.stderr.on('error', () => null);
  const start = Date.now();
  const clock = (): string => new Date(Date.now() - start).toISOString().slice(11, 19).replace(/^00:/, '');
  const clear = canRedraw() ? CLEAR_LINE : '';
  const ticking =
    clear === '' ? undefined : setInterval(() => process.stderr.write(`${clear}[${clock()}] working…`), 1000);
  try {
    return await work((line) => process.stderr.write(`${clear}[${clock()}] ${printable(line)}\n`));
  } finally {
    clearInterval(ticking);
    process.stderr.write(clear);
  }
}
