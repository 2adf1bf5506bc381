import { z } from 'zod/v3';
import { askAgent } from '../../../agents/runner/ask.js';
import { filled } from '../../../engine/contract/index.js';
import { bullets } from '../../../files/markdown/quote.js';
import { Refusal } from '../../../support/errors.js';
import { edit, failuresOfListed, openVersion, read, type Assignment } from '../contract.js';
import { draftTaskStatus } from '../tasks.js';
import { moveOn, prepareCall, type Run } from './context.js';

const ruling = z.preprocess(
  (word) => (typeof word === 'string' ? word.trim().toLowerCase().replace(/[ -]/g, '_') : word),
  z.enum(['approved', 'needs_changes']),
);

const isNamedBy = ({ id, task }: Assignment, typed: string): boolean => typed === id || typed === task;

const replySchema = (tasks: readonly Assignment[]) =>
  z
    .object({
      verdict: ruling,
      tasks: z.array(z.object({ id: z.string(), status: ruling, note: z.string().nullish() })),
    })
    .superRefine((reply, context) => {
      const complain = (message: string): void => {
        context.addIssue({ code: 'custom', path: ['tasks'], message });
      };
      for (const task of tasks)
        if (reply.tasks.filter(({ id }) => isNamedBy(task, id)).length !== 1)
          complain(`${task.id} needs exactly one entry`);
      const objections = reply.tasks.filter(({ status }) => status === 'needs_changes');
      if (objections.some(({ id }) => !tasks.some((task) => isNamedBy(task, id)))) complain('an id matches no task');
      if ((reply.verdict === 'approved') !== (objections.length === 0)) complain('they disagree with the verdict');
    });

async function askReviewer(run: Run): Promise<void> {
  const subject = await openVersion(run.options);
  const tasks = await read(subject, 'assignments');
  const values = { tasks: bullets(tasks.map(({ brief }) => brief)) };
  const [agent, call] = await prepareCall(run, { role: 'reviewer', template: 'reviewer', values });
  // Read now, so that the verdict is bound to the files that the review began on.
  const digests = await read(subject, 'taskDigests');
  run.tell(`The reviewer reads ${tasks.length} tasks`);
  const { unusable } = await read(subject, 'runPrompts');
  const answer = await askAgent(
    { ...agent, isolated: true },
    {
      ...call,
      key: 'verdict',
      schema: replySchema(tasks),
      complaint: (problem) => filled(subject, unusable, { problem }),
    },
  );
  run.tokens += answer.tokens ?? 0;
  if (answer.error !== undefined) throw new Refusal(`The reviewer has given no verdict: ${answer.error}`);
  await edit(run.options, async (session) => {
    if (JSON.stringify(await read(session.subject, 'taskDigests')) !== JSON.stringify(digests))
      throw new Refusal('The code has changed during its review', 'Run this again.');
    for (const task of tasks) {
      const { status = 'needs_changes', note } = answer.value.tasks.find(({ id }) => isNamedBy(task, id)) ?? {};
      await draftTaskStatus(session, task.task, status, note ?? undefined);
    }
  });
}

/** Sends work that needs changes back to its teams, up to the round limit. After that the version stays in review. */
export async function review(run: Run): Promise<void> {
  const wanted = async (): Promise<Assignment[]> =>
    (await read(await openVersion(run.options), 'assignments')).filter(({ status }) => status === 'needs_changes');
  const subject = await openVersion({ ...run.options, mode: 'ready' });
  const isJudged = (await failuresOfListed(subject, ['review'])).length === 0;
  if (!isJudged && (await wanted()).length === 0) await askReviewer(run);
  const ids = (await wanted()).map(({ id }) => id);
  if (ids.length === 0 || run.reviewRounds >= run.limits.reviewRounds) return moveOn(run);
  run.reviewRounds += 1;
  return moveOn(run, { by: 'reject', reason: `The reviewer asks for changes to ${ids.join(', ')}` });
}
