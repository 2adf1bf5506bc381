import { holds } from '../facts/conditions.js';
import { settle } from '../facts/store.js';
import { say } from '../facts/template.js';
import type { SwitchedOff } from './report.js';
import type { Subject } from './subject.js';

/** The checks and rules that policies switch off for this folder. If a condition cannot be evaluated, they stay on. */
export async function switchedOff({ pack, facts }: Subject): Promise<SwitchedOff[]> {
  const off = new Map<string, SwitchedOff>();
  for (const { policy, names, reason, when } of pack.switches) {
    const reasonText = await settle(() => (when === undefined || holds(when, facts) ? say(reason, facts) : null)).catch(
      () => null,
    );
    if (reasonText !== null) for (const name of names) off.set(name, { name, policy, reason: reasonText });
  }
  return [...off.values()];
}
