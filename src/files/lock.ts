import fs from 'node:fs';
import path from 'node:path';
import type Lockfile from 'proper-lockfile';
import { codeOf, messageOf, UsageError } from '../support/errors.js';
import { requireLate } from '../support/install.js';
import { finishChanges } from './journal.js';
import { statOf } from './read.js';

const RETRIES = { retries: 600, factor: 1.2, minTimeout: 10, maxTimeout: 100, randomize: true };
const STALE_MS = 10_000;

/** Runs some work while no other `agency` changes the folder. After a killed run its lock lapses, and its changes are finished. */
export async function whileLocked<T>(folder: string, work: () => Promise<T> | T): Promise<T> {
  const real = statOf(folder)
    ? fs.realpathSync(folder)
    : path.join(fs.realpathSync(path.dirname(folder)), path.basename(folder));
  // Beside the folder, which may itself be moved.
  const lockfilePath = path.join(path.dirname(real), `.#${path.basename(real)}.lock`);
  const { lock } = requireLate('proper-lockfile') as typeof Lockfile;
  const release = await lock(real, { lockfilePath, realpath: false, retries: RETRIES, stale: STALE_MS }).catch(
    (error: unknown) => {
      throw new UsageError(
        codeOf(error) === 'ELOCKED'
          ? `Another agency command is still changing ${folder}`
          : `${folder} cannot be locked: ${messageOf(error)}`,
      );
    },
  );
  try {
    finishChanges(real);
    return await work();
  } finally {
    await release();
  }
}
