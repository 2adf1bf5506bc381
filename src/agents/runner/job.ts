// Shared by commands that start agents: one run at a time, stop on a signal, and clean up after a killed run.
import { runningAlone } from '../../files/lock.js';
import { interruptible } from '../../support/interrupt.js';
import { endRecordedAgents, recordsOf } from './records.js';

export interface Job {
  /** The folder for the records of its agents. */
  records: string;
}

export interface JobOptions {
  onProgress?: (line: string) => void;
  /** Requeues the tasks in progress when a signal or an error ends the job. */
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
      // If this fails too, the next run requeues them.
      await onStop?.().catch(() => null);
      throw error;
    }
  });
}
