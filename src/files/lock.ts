import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type Lockfile from 'proper-lockfile';
import { codeOf, messageOf, Refusal, UsageError } from '../support/errors.js';
import { requireLate } from '../support/install.js';
import { finishChanges, hasJournal } from './journal.js';
import { statOf } from './read.js';

const RETRIES = { retries: 600, factor: 1.2, minTimeout: 10, maxTimeout: 100, randomize: true };
const STALE_MS = 10_000;

const lockfile = (): typeof Lockfile => requireLate('proper-lockfile') as typeof Lockfile;

const jobLock = (folder: string, job: string): string => path.join(folder, `.#${job}.lock`);

/** A job that was killed on this machine need not be waited out. */
function isAbandoned(lock: string): boolean {
  const [host, pid] = statOf(`${lock}.owner`) ? fs.readFileSync(`${lock}.owner`, 'utf8').split('\n') : [];
  try {
    return host === os.hostname() && !process.kill(Number(pid), 0);
  } catch (error) {
    return codeOf(error) === 'ESRCH';
  }
}

export function isRunning(folder: string, job: string): boolean {
  return Date.now() - (statOf(jobLock(folder, job))?.mtimeMs ?? 0) < STALE_MS && !isAbandoned(jobLock(folder, job));
}

export function refuseWhileRunning(folder: string, job: string): void {
  if (isRunning(folder, job)) throw new Refusal(`A ${job} of ${folder} is still running`, 'Wait for it, or stop it.');
}

/** Runs a long job of a folder, which a second caller is refused at once. */
export async function runningAlone<T>(folder: string, job: string, work: () => Promise<T>): Promise<T> {
  const lockfilePath = jobLock(folder, job);
  const disown = (): void => {
    fs.rmSync(`${lockfilePath}.owner`, { force: true });
  };
  if (isAbandoned(lockfilePath)) {
    disown();
    fs.rmSync(lockfilePath, { recursive: true, force: true });
  }
  // A machine that slept has let the lock lapse, which is no reason to throw paid work away.
  const release = await lockfile()
    .lock(lockfilePath, { lockfilePath, realpath: false, stale: STALE_MS, onCompromised: () => null })
    .catch((error: unknown) => {
      if (codeOf(error) !== 'ELOCKED') throw new UsageError(`${folder} cannot be locked: ${messageOf(error)}`);
      throw new Refusal(`A ${job} of ${folder} is already running`, 'Wait for it, or stop it.');
    });
  fs.writeFileSync(`${lockfilePath}.owner`, `${os.hostname()}\n${process.pid}`);
  process.on('exit', disown);
  try {
    return await work();
  } finally {
    process.off('exit', disown);
    disown();
    await release().catch(() => null);
  }
}

/** Runs some work while no other `agency` changes the folder. After a killed run its lock lapses, and its changes are finished. */
export async function whileLocked<T>(folder: string, work: () => Promise<T> | T): Promise<T> {
  const real = statOf(folder)
    ? fs.realpathSync(folder)
    : path.join(fs.realpathSync(path.dirname(folder)), path.basename(folder));
  // Beside the folder, which may itself be moved.
  const lockfilePath = path.join(path.dirname(real), `.#${path.basename(real)}.lock`);
  const release = await lockfile()
    .lock(real, { lockfilePath, realpath: false, retries: RETRIES, stale: STALE_MS })
    .catch((error: unknown) => {
      throw new UsageError(
        codeOf(error) === 'ELOCKED'
          ? `Another agency command is still changing ${folder}`
          : `${folder} cannot be locked: ${messageOf(error)}`,
      );
    });
  try {
    finishChanges(real);
    return await work();
  } finally {
    await release();
  }
}

/** Finishes what a killed run had begun in a folder. If that was to make the folder, and nothing had been planned yet, it goes away. */
export async function recover(folder: string): Promise<void> {
  if (!hasJournal(folder)) return;
  await whileLocked(folder, () => {
    if (fs.readdirSync(folder).length === 0) fs.rmdirSync(folder);
  });
}
