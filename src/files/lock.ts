import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { codeOf, messageOf, Refusal, UsageError } from '../support/errors.js';
import { finishChanges, hasJournal } from './journal.js';
import { clearAbandoned, isTaken, tryLock, type HeldLock } from './lock-folder.js';
import { statOf } from './read.js';

const MEAN_PAUSE_MS = 40;
const FOLDER_TIMEOUT_MS = 60_000;
// Long enough for two processes that start together to decide which one runs.
const JOB_TIMEOUT_MS = 200;

const jobLock = (folder: string, job: string): string => path.join(folder, `.#${job}.lock`);

const realPathOf = (folder: string): string =>
  statOf(folder) ? fs.realpathSync(folder) : path.join(fs.realpathSync(path.dirname(folder)), path.basename(folder));

// The lock is next to the folder, since the folder may be moved.
const folderLock = (real: string): string => path.join(path.dirname(real), `.#${path.basename(real)}.lock`);

async function waitFor(lock: string, timeoutMs: number): Promise<HeldLock | undefined> {
  try {
    for (let waited = 0; waited < timeoutMs; waited += MEAN_PAUSE_MS) {
      const held = tryLock(lock);
      if (held) return held;
      await pause(Math.random() * 2 * MEAN_PAUSE_MS);
    }
    return undefined;
  } catch (error) {
    const cause = codeOf(error) ?? messageOf(error);
    throw new UsageError(`${path.dirname(lock)} cannot be written (${cause})`, 'Nothing was changed.');
  }
}

export const isRunning = (folder: string, job: string): boolean => isTaken(jobLock(folder, job));

export function refuseWhileRunning(folder: string, job: string): void {
  if (isRunning(folder, job)) throw new Refusal(`A ${job} of ${folder} is still running`, 'Wait for it, or stop it.');
}

/** Runs a long job of a folder. A second caller is refused, and does not wait. */
export async function runningAlone<T>(folder: string, job: string, work: () => Promise<T>): Promise<T> {
  const lock = await waitFor(jobLock(folder, job), JOB_TIMEOUT_MS);
  if (!lock) throw new Refusal(`A ${job} of ${folder} is already running`, 'Wait for it, or stop it.');
  try {
    return await work();
  } finally {
    lock.release();
  }
}

/** Runs some work while no other `agency` changes the folder. The changes of a killed run are finished first. */
export async function whileLocked<T>(folder: string, work: (lock: HeldLock) => Promise<T> | T): Promise<T> {
  const real = realPathOf(folder);
  const lock = await waitFor(folderLock(real), FOLDER_TIMEOUT_MS);
  if (!lock) throw new UsageError(`Another agency command is still changing ${folder}`, 'Let it finish, or stop it.');
  try {
    finishChanges(real);
    return await work(lock);
  } finally {
    lock.release();
  }
}

/** Cleans up after a killed run. Removes the folder if that run was creating it and had written no plan yet. */
export async function recover(folder: string): Promise<void> {
  if (statOf(path.dirname(folder))) clearAbandoned(folderLock(realPathOf(folder)));
  if (!hasJournal(folder)) return;
  await whileLocked(folder, () => {
    if (fs.readdirSync(folder).length === 0) fs.rmdirSync(folder);
  });
}
