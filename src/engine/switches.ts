import { holds } from '../facts/conditions.js';
import { settle } from '../facts/store.js';
import { say } from '../facts/template.js';
import type { SwitchedOff } from './report.js';
import type { Subject } from './subject.js';

/** The checks and rules that the policies leave out for this folder. One whose condition cannot be judged stays on. */
export async function switchedOff({ pack, facts }: Subject): Promise<SwitchedOff[]> {
  const off = new Map<string, SwitchedOff>();
  for (const { policy, names, reason, when } of pack.switches) {
    const said = await settle(() => (when === undefined || holds(when, facts) ? say(reason, facts) : null)).catch(
      () => null,
    );
    if (said !== null) for (const name of names) off.set(name, { name, policy, reason: said });
  }
  return [...off.values()];
}
