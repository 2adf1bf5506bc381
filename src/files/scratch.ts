import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { INTERRUPTS } from '../support/interrupt.js';
import { isNamedProcessAlive, ownProcessName } from '../support/liveness.js';
import { namesIn } from './read.js';

const PREFIX = 'agency-scratch-';

/** Removes scratch folders whose process has died. Each folder's name identifies its process. */
function removeAbandoned(): void {
  for (const name of namesIn(os.tmpdir())) {
    if (!name.startsWith(PREFIX) || isNamedProcessAlive(name.slice(PREFIX.length)) !== false) continue;
    try {
      fs.rmSync(path.join(os.tmpdir(), name), { recursive: true, force: true });
    } catch {
      // It is another user's.
    }
  }
}

/** Runs some work with a temporary folder, which goes away however the work ends. */
export async function withScratchFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  removeAbandoned();
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), `${PREFIX}${ownProcessName()}-`)));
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
