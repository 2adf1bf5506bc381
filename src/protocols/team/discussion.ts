// The critique of a document by an agent other than its writer.
import { missingPrograms, runAgent, type Agent } from '../../agents/runner/agent.js';
import type { Job } from '../../agents/runner/job.js';
import { filled } from '../../engine/contract/index.js';
import type { Subject } from '../../engine/subject.js';
import { teamAgents } from './analyses.js';
import { read } from './contract.js';
import { replyIn } from './judge.js';
import { documentOf } from './prompts.js';
import type { Reply } from './reply.js';
import type { Task } from './state.js';

export interface Discussed {
  /** The writer's reply, with the discussion's verdict in it. */
  reply: Reply;
  record?: { file: string; text: string };
  /** Why there is no verdict. */
  error?: string;
  tokens: number;
}

/** Undefined if the task has no discussion, or the critic's program is missing; the writer then runs the discussion. */
export async function criticFor(subject: Subject, task: Task): Promise<Agent | undefined> {
  const discussion = task.inline_discuss === null ? null : await read(subject, 'discussion');
  const critic = discussion ? (await teamAgents(subject))[discussion.role] : undefined;
  return critic && missingPrograms([critic], subject.facts.context.env).length === 0 ? critic : undefined;
}

export async function discuss(
  subject: Subject,
  task: Task,
  written: Reply,
  critic: Agent,
  job: Job,
): Promise<Discussed> {
  const { prompt = '', record = '' } = (await read(subject, 'discussion')) ?? {};
  const values = {
    task: task.id,
    description: task.description,
    round: task.inline_discuss,
    output: (await documentOf(subject, task))?.output ?? null,
    perspectives: (await read(subject, 'discussions'))[task.inline_discuss ?? ''] ?? [],
  };
  const { text, error, tokens } = await runAgent(critic, {
    job,
    prompt: `${await filled(subject, prompt, values)}\n`,
    cwd: subject.root,
    env: { ...subject.facts.context.env, AGENCY_TASK: task.id },
  });
  const { discussVerdict, blocked, divergences } = await replyIn(subject, task, text);
  const hasVerdict = error === undefined && discussVerdict !== null;
  // The writer may report a block, but only the critic can report consensus.
  const keepsOwnBlock = written.blocked !== null && !(hasVerdict && blocked === 'HIGH');
  const verdict = hasVerdict ? { discussVerdict, blocked, divergences } : { discussVerdict: null };
  return {
    reply: keepsOwnBlock ? written : { ...written, ...verdict },
    tokens: tokens ?? 0,
    ...(hasVerdict
      ? { record: { file: await filled(subject, record, values), text } }
      : { error: error ?? 'its reply gave no verdict' }),
  };
}
