import path from 'node:path';
import type { Editing } from '../../engine/editing.js';
import type { Subject, SubjectOptions } from '../../engine/subject.js';
import { utcTime } from '../../support/clock.js';
import { Refusal } from '../../support/errors.js';
import { draftLogLine } from '../../workflow/receipts.js';
import { positionOf } from '../../engine/stages/position.js';
import { edit, read } from './contract.js';

export type TaskOptions = Omit<SubjectOptions, 'mode' | 'base'>;

/** Edits a task. Refuses unless its stage is one that the pack's `openIn` allows for this step. */
export function editInStage<T>(
  step: string,
  options: TaskOptions,
  work: (session: Editing, stage: string) => Promise<T>,
): Promise<T> {
  return edit(options, async (session) => {
    const { name } = await positionOf(session.subject);
    const stages = (await read(session.subject, 'openIn'))[step];
    if (stages && !stages.includes(name))
      throw new Refusal(`The stage is ${name}, and ${step} belongs to ${stages.join(' or ')}`);
    return work(session, name);
  });
}

/** The path of one of the task's files, relative to its folder. */
export const fileOf = async (subject: Subject, name: 'graphFile' | 'stamp' | 'ledger'): Promise<string> =>
  path.posix.relative(subject.facts.context.folder, await read(subject, `${name}.file`));

export function log(session: Editing, tag: string, text: string): void {
  draftLogLine(session, `${utcTime()} [${tag}] ${text}`);
}
