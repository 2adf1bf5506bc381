// What every command that starts agents shares: it runs alone, stops on a signal, and clears up after a killed run.
import { runningAlone } from '../../files/lock.js';
import { interruptible } from '../../support/interrupt.js';
import { endRecordedAgents, recordsOf } from './records.js';

export interface Job {
  /** The folder for the records of its agents. */
  records: string;
}

export interface JobOptions {
  onProgress?: (line: string) => void;
  /** Puts back the tasks that were under way when a signal or an error ended the job. */
  onStop?: () => Promise<unknown>;
}

export function runJob<T>(
  folder: string,
  name: string,
  { onProgress, onStop }: JobOptions,
  work: (job: Job) => Promise<T>,
): Promise<T> {
  return runningAlone(folder, name, async () => {
    const records = recordsOf(folder, name);
    for (const pid of endRecordedAgents(records)) onProgress?.(`Ended an agent of a run that was killed (pid ${pid}).`);
    try {
      return await interruptible(() => work({ records }));
    } catch (error) {
      // If this fails too, the next run does it.
      await onStop?.().catch(() => null);
      throw error;
    }
  });
}
