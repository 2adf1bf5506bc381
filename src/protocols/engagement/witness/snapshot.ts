// A snapshot of the agreed criteria, used to detect later edits.
import type { Editing } from '../../../engine/editing.js';
import type { Subject } from '../../../engine/subject.js';
import { splitLines } from '../../../files/lines.js';
import { demand, read, readAll, type Read } from '../contract.js';

type Snapshot = NonNullable<Read<'criteriaMemory.data'>>;

async function keep({ draft }: Editing, now: Subject, memory: Snapshot): Promise<void> {
  const levels = (await read(now, 'rememberedLevels')) ?? (memory.settled ? await read(now, 'currentLevels') : null);
  draft.writeData(draft.inProject(await demand(now, 'criteriaMemory.file')), { ...memory, levels });
}

/** Snapshots only what was passed to `init`. Other items and the settings may still be edited. */
export async function snapshotGiven(session: Editing): Promise<void> {
  const now = session.afterwards({ base: 'none' });
  const items = await read(now, 'givenItems');
  if (items) await keep(session, now, { settled: false, items });
}

/** Completes the snapshot at the first recorded step of work, keeping the items from `init`. */
export async function completeSnapshot(session: Editing): Promise<void> {
  const { subject } = session;
  const { 'criteriaMemory.exists': exists, 'criteriaMemory.data': memory } = await readAll(
    subject,
    'criteriaMemory.exists',
    'criteriaMemory.data',
  );
  // Leave an unreadable snapshot for the gate to report.
  if (exists === null || (exists && memory?.settled !== false)) return;
  await keep(session, subject, {
    ...memory,
    settled: true,
    items: [...(memory?.items ?? []), ...(await demand(subject, 'addedItems'))],
  });
}

const isSettled = async (subject: Subject): Promise<boolean> =>
  (await read(subject, 'criteriaMemory.data'))?.settled ?? true;

/** The items to snapshot. The settings are included only once work has begun. */
export const itemsToSnapshot = async (subject: Subject): Promise<Snapshot['items']> =>
  demand(subject, (await isSettled(subject)) ? 'currentItems' : 'givenItems');

/** Replaces the snapshot with the current criteria. Existing entries in the decision log do not excuse later edits. */
export async function replaceSnapshot(session: Editing, decisions: string): Promise<void> {
  const { subject } = session;
  const [settled, items] = [await isSettled(subject), await itemsToSnapshot(subject)];
  await keep(session, subject, { settled, items, after_line: splitLines(decisions).length });
}
