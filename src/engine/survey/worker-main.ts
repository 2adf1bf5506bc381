// The program that `startWorker` runs.
import { Catalog } from '../../packs/catalog.js';
import { judgeBatch } from './batch.js';
import type { Request } from './worker.js';

let catalog: Catalog | undefined;
const shared = new Map();

process.on('disconnect', () => process.exit());
process.on('message', ({ start, options, batch }: Request) => {
  catalog ??= new Catalog(start, options);
  void judgeBatch(batch, catalog, { ...options, shared }).then((judged) => process.connected && process.send?.(judged));
});
