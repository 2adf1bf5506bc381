// Another process that judges batches. Unlike a thread it gets signals, so it can end the programs that it started.
import path from 'node:path';
import { PACKAGE_ROOT } from '../../support/install.js';
import { childProcess } from '../../support/libraries.js';
import type { CheckOptions } from '../run.js';
import type { Batch, BatchResult } from './batch.js';

export interface Request {
  start: string;
  options: CheckOptions;
  batch: Batch;
}

export interface Worker {
  /** Undefined if the process has failed. */
  judge(request: Request): Promise<BatchResult | undefined>;
  stop(): void;
}

export function startWorker(): Worker {
  const child = childProcess().fork(path.join(PACKAGE_ROOT, 'dist/lib/engine/survey/worker-main.js'), {
    // Left alone, Node 24 lets the space for new objects grow to about 200 MB.
    execArgv: ['--max-semi-space-size=8'],
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
  const failed = new Promise<undefined>((resolve) => {
    for (const event of ['exit', 'error'])
      child.on(event, () => {
        resolve(undefined);
      });
  });
  return {
    judge(request) {
      const answer = new Promise<BatchResult>((resolve) => child.once('message', resolve));
      if (child.connected) child.send(request);
      return Promise.race([answer, failed]);
    },
    stop() {
      if (child.connected) child.disconnect();
    },
  };
}
