import type { SubjectOptions } from '../../engine/subject.js';
import { asInline } from '../../files/markdown/quote.js';
import { required } from '../../support/arguments.js';
import { exactTime } from '../../support/clock.js';
import { read, refuseIfWorse } from './contract.js';
import { editActive } from './open.js';
import { logEntry, render } from './texts.js';
import { completeSnapshot } from './witness/snapshot.js';

export interface HeartbeatOptions extends SubjectOptions {
  next?: string;
  /** Paths touched in this phase. */
  updated?: readonly string[];
  /** On resuming: what is kept from the earlier session, and what is made again. */
  reused?: readonly string[];
  regenerated?: readonly string[];
}

export interface Heartbeat {
  status: 'recorded';
  phase: string;
  iteration: number;
  time: string;
  /** The size that the work has grown to, if it has outgrown its own. */
  outgrown: string | null;
}

/** Logs a heartbeat for a finished phase. */
export function heartbeat(typed: string, options: HeartbeatOptions = {}): Promise<Heartbeat> {
  const phase = asInline(required(typed, 'The phase'));
  const listed = (paths: readonly string[] = []): string => asInline(paths.join(', '));
  return editActive(options, async (session) => {
    const { subject } = session;
    const time = exactTime();
    const { next = '', updated, reused, regenerated } = options;
    const values = {
      phase,
      time,
      next: asInline(next),
      updated: listed(updated),
      reused: listed(reused),
      regenerated: listed(regenerated),
    };
    await completeSnapshot(session);
    await logEntry(session, await render(subject, 'heartbeat', values));
    await refuseIfWorse(session, ['slot-language'], 'This heartbeat would fail the gate');
    const outgrown = (await read(subject, 'outgrownTier').catch(() => null))?.key ?? null;
    return { status: 'recorded', phase, iteration: await read(subject, 'iteration'), time, outgrown };
  });
}
