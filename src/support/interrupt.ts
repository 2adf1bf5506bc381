import { Interrupted } from './errors.js';

export const INTERRUPTS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

let received: NodeJS.Signals | undefined;

/** After a signal no program starts, none gives a result, and no folder is edited. */
export function stopIfInterrupted(): void {
  if (received) throw new Interrupted(received);
}

/** Runs work that a signal ends with an error, so that the caller can clean up. */
export async function interruptible<T>(work: () => Promise<T>): Promise<T> {
  const onSignal = (signal: NodeJS.Signals): void => {
    received ??= signal;
  };
  for (const signal of INTERRUPTS) process.on(signal, onSignal);
  try {
    return await work().finally(stopIfInterrupted);
  } finally {
    for (const signal of INTERRUPTS) process.off(signal, onSignal);
    received = undefined;
  }
}
