// Records each running agent, so that the next run can stop agents left behind by a killed run.
// Like a lock, a record is an empty folder, which git never sees.
import fs from 'node:fs';
import path from 'node:path';
import { namesIn } from '../../files/read.js';
import { removeIfEmpty } from '../../files/write.js';
import { Refusal } from '../../support/errors.js';
import { startStampOf, isAlive, machineId, startTimeOf } from '../../support/liveness.js';
import { endProcessTree } from '../../support/process-tree.js';

const UNKNOWN = 'unknown';

export const recordsOf = (folder: string, job: string): string => path.join(folder, `.#${job}.agents`);

/** Returns a function that removes the record. */
export function recordAgent(records: string, pid: number): () => void {
  const record = path.join(records, [machineId(), pid, startStampOf(pid) ?? UNKNOWN].join('-'));
  const remove = (): void => {
    process.off('exit', remove);
    removeIfEmpty(record);
    removeIfEmpty(records);
  };
  fs.mkdirSync(record, { recursive: true });
  process.on('exit', remove);
  return remove;
}

/** Stops the recorded agents that still run and returns their pids. The start time guards against pid reuse. */
export function endRecordedAgents(records: string): number[] {
  const ended: number[] = [];
  for (const name of namesIn(records)) {
    const [machine, digits, recorded] = name.split('-');
    const pid = Number(digits);
    if (machine === machineId() && pid > 1 && isAlive(pid, startTimeOf(pid))) {
      const startedAt = startStampOf(pid);
      if (startedAt === undefined || recorded === UNKNOWN)
        throw new Refusal(
          `Process ${pid} may be an agent of a run that was killed`,
          `End it if it is. Otherwise delete ${path.join(records, name)}.`,
        );
      if (startedAt === recorded) {
        endProcessTree(pid);
        ended.push(pid);
      }
    }
    removeIfEmpty(path.join(records, name));
  }
  removeIfEmpty(records);
  return ended;
}
