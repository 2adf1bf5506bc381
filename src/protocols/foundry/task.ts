import { editing, type Editing } from '../../engine/editing.js';
import type { SubjectOptions } from '../../engine/subject.js';
import { utcTime } from '../../support/clock.js';
import { Refusal } from '../../support/errors.js';
import { draftLogLine } from '../../workflow/receipts.js';
import { positionOf } from '../../workflow/stages.js';

export const PROTOCOL = 'foundry';
export const ROLE_STAMP = 'active-segment-role';

export type TaskOptions = Omit<SubjectOptions, 'mode' | 'base'>;

/** Changes a task, if it is in one of the stages that the pack's `openIn` gives for this step. */
export function changing<T>(
  step: string,
  options: TaskOptions,
  work: (session: Editing, stage: string) => Promise<T>,
): Promise<T> {
  return editing({ ...options, pack: options.pack ?? PROTOCOL }, async (session) => {
    const { name } = await positionOf(session.subject);
    const stages = (session.subject.pack.tables.openIn as Record<string, string[] | undefined>)[step];
    if (stages && !stages.includes(name))
      throw new Refusal(`The stage is ${name}, and ${step} belongs to ${stages.join(' or ')}`);
    return work(session, name);
  });
}

export function log(session: Editing, tag: string, text: string): void {
  draftLogLine(session, `${utcTime()} [${tag}] ${text}`);
}
