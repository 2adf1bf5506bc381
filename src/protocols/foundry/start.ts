import path from 'node:path';
import { subjectAt } from '../../engine/subject.js';
import { required } from '../../support/arguments.js';
import { utcTime } from '../../support/clock.js';
import { positionsOf, workflowOf } from '../../engine/stages/position.js';
import { nextNumber, projectFor, startFolder, type StartOptions } from '../../workflow/start.js';
import { read, PROTOCOL } from './contract.js';
import { log } from './task.js';

export interface StartedTask {
  status: 'created';
  task_id: string;
  /** Absolute. */
  folder: string;
  stage: string;
  input_type: string;
}

/** Starts a task. `autoApprove` names the queued audit finding that it comes from, which allows automatic approvals. */
export async function startTask(
  typed: string,
  options: StartOptions & { autoApprove?: string } = {},
): Promise<StartedTask> {
  const input = required(typed, 'The task');
  const finding =
    options.autoApprove === undefined
      ? {}
      : { auto_approve_gates: true, residual_id: required(options.autoApprove, '--auto-approve') };
  const now = utcTime();
  const prefix = `task-${now.slice(0, 10).replaceAll('-', '')}-`;
  const nameAmong = (taken: string[]): string => prefix + nextNumber(taken, new RegExp(`^${prefix}(\\d+)`));
  return startFolder(await projectFor(PROTOCOL, options), options, nameAmong, async (session) => {
    const { subject, draft } = session;
    const { file, key } = workflowOf(subject).state;
    const task_id = path.basename(subject.folder);
    const stage = positionsOf(subject)[0]?.name ?? '';
    const input_type = await read(subjectAt(subject, options, { input: { task: input } }), 'inputType');
    const title = Array.from(input.trim().replace(/\s+/g, ' '))
      .slice(0, await read(subject, 'titleLength'))
      .join('');
    draft.writeData(file, {
      task_id,
      created_at: now,
      title,
      raw_input: input,
      input_type,
      [key]: stage,
      classification: null,
      retry_counts: {},
      blocked_reason: null,
      completed_at: null,
      ...finding,
    });
    draft.write((await read(subject, 'placeNames')).input, Buffer.from(input));
    log(session, 'START', task_id);
    return { status: 'created', task_id, folder: subject.folder, stage, input_type };
  });
}
