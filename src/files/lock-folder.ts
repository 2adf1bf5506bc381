// A lock is a folder with one empty subfolder per contending process, so git never sees it.
// A process holds the lock if its entry is the only live one. Lock libraries use timeouts, which expire on a suspended holder.
import fs from 'node:fs';
import path from 'node:path';
import { codeOf } from '../support/errors.js';
import { isNamedProcessAlive, ownProcessName } from '../support/liveness.js';
import { statOf } from './read.js';
import { removeIfEmpty } from './write.js';

// A holder on another machine cannot be checked by pid, so its entry expires unless it is refreshed.
const REFRESH_MS = 2000;
const FOREIGN_LAPSE_MS = 30_000;

export interface HeldLock {
  /** False if another machine has taken it over. */
  isHeld(): boolean;
  release(): void;
}

let attempts = 0;

function entriesOf(lock: string): string[] {
  try {
    return fs.readdirSync(lock);
  } catch {
    return [];
  }
}

function isLive(lock: string, entry: string): boolean {
  return isNamedProcessAlive(entry) ?? Date.now() - (statOf(path.join(lock, entry))?.mtimeMs ?? 0) < FOREIGN_LAPSE_MS;
}

export const isTaken = (lock: string): boolean => entriesOf(lock).some((entry) => isLive(lock, entry));

/** Removes the entries of killed processes. */
export function clearAbandoned(lock: string): void {
  for (const entry of entriesOf(lock)) if (!isLive(lock, entry)) removeIfEmpty(path.join(lock, entry));
  removeIfEmpty(lock);
}

function enter(lock: string, entry: string): boolean {
  try {
    fs.mkdirSync(lock);
  } catch (error) {
    if (codeOf(error) !== 'EEXIST') throw error;
  }
  try {
    fs.mkdirSync(entry);
    return true;
  } catch (error) {
    // The last holder has just removed the lock.
    if (codeOf(error) === 'ENOENT') return false;
    removeIfEmpty(lock);
    throw error;
  }
}

/** Takes a lock if it is free now. Throws if its place cannot be written. */
export function tryLock(lock: string): HeldLock | undefined {
  if (isTaken(lock)) return undefined;
  const name = `${ownProcessName()}-${(attempts += 1)}`;
  const entry = path.join(lock, name);
  if (!enter(lock, entry)) return undefined;
  const leave = (): void => {
    removeIfEmpty(entry);
    removeIfEmpty(lock);
  };
  if (entriesOf(lock).some((other) => other !== name && isLive(lock, other))) {
    leave();
    return undefined;
  }
  clearAbandoned(lock);
  const refresh = setInterval(() => {
    fs.utimes(entry, new Date(), new Date(), () => null);
  }, REFRESH_MS).unref();
  process.on('exit', leave);
  return {
    isHeld: () => statOf(entry) !== undefined,
    release() {
      clearInterval(refresh);
      process.off('exit', leave);
      leave();
    },
  };
}
