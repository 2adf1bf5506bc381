// Divides the folders of `check --all` among the cores.
import os from 'node:os';
import type { Catalog } from '../../packs/catalog.js';
import { outlineOf } from '../../packs/pack.js';
import type { CheckOptions } from '../run.js';
import { judgeBatch, type Batch, type BatchResult } from './batch.js';
import { startWorker } from './worker.js';

// A larger batch starts git less often, and keeps a larger diff in memory.
const BATCH_SIZE = 40;
// With fewer, a process costs more to start than it saves.
const BATCHES_FOR_A_PROCESS = 2;
const MOST_PROCESSES = 4;

function workerCount(batches: number, { prove, onResult, probed }: CheckOptions): number {
  // Proofs must not overlap, and the other two cannot be sent to a process.
  if (prove || onResult || probed) return 0;
  return Math.min(MOST_PROCESSES, os.availableParallelism(), Math.floor(batches / BATCHES_FOR_A_PROCESS)) - 1;
}

/** The results are in the order of the folders. */
export async function judgeAll(
  found: Batch,
  start: string,
  catalog: Catalog,
  options: CheckOptions,
  onJudged: (count: number) => void,
): Promise<BatchResult[]> {
  const batches = Array.from({ length: Math.ceil(found.length / BATCH_SIZE) }, (_none, at) =>
    found.slice(at * BATCH_SIZE, (at + 1) * BATCH_SIZE),
  );
  const judged: BatchResult[] = [];
  const queue = batches.entries();
  const judgeHere = (batch: Batch): Promise<BatchResult> =>
    judgeBatch(batch, catalog, options, () => {
      onJudged(1);
    });
  const workHere = async (): Promise<void> => {
    for (const [at, batch] of queue) judged[at] = await judgeHere(batch);
  };
  const workElsewhere = async (): Promise<void> => {
    const worker = startWorker();
    try {
      for (const [at, batch] of queue) {
        const outlined = batch.map((each) => ('pack' in each ? { ...each, pack: outlineOf(each.pack) } : each));
        const answer = await worker.judge({ start, options, batch: outlined });
        if (answer) onJudged(batch.length);
        judged[at] = answer ?? (await judgeHere(batch));
      }
    } finally {
      worker.stop();
    }
  };
  await Promise.all([workHere(), ...Array.from({ length: workerCount(batches.length, options) }, workElsewhere)]);
  return judged;
}
