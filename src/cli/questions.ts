import { UsageError } from '../support/errors.js';
import { tty } from '../support/libraries.js';

export type Ask = (question: string) => Promise<string>;

/** Runs `work` with a function that prompts the user, or with undefined if there is no terminal. */
export async function withQuestions<T>(work: (ask: Ask | undefined) => Promise<T>): Promise<T> {
  if (!tty().isatty(0) || !tty().isatty(2)) return work(undefined);
  const { createInterface } = await import('node:readline');
  const terminal = createInterface({ input: process.stdin, output: process.stderr, prompt: '> ' });
  const answers = terminal[Symbol.asyncIterator]();
  try {
    return await work(async (question) => {
      if (question !== '') process.stderr.write(`${question}\n`);
      terminal.prompt();
      const line = await answers.next();
      if (line.done) throw new UsageError('Input ended before all questions were answered, so nothing was written');
      return line.value;
    });
  } finally {
    terminal.close();
  }
}
