import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { INTERRUPTS } from '../support/process.js';

/** Runs some work with a temporary folder, which goes away however the work ends. */
export async function withScratchFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'agency-')));
  const remove = (): void => {
    fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  };
  const leave = (signal: NodeJS.Signals): void => process.exit(128 + os.constants.signals[signal]);
  process.on('exit', remove);
  for (const signal of INTERRUPTS) process.on(signal, leave);
  try {
    return await work(folder);
  } finally {
    process.off('exit', remove);
    for (const signal of INTERRUPTS) process.off(signal, leave);
    remove();
  }
}
