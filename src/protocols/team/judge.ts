// Decides whether a reply completes its task, and whether it raises an objection.
import type { Editing, Failure } from '../../engine/editing.js';
import { proveAll, type Proving } from '../../engine/proofs/run.js';
import type { Subject } from '../../engine/subject.js';
import type { Row } from '../../facts/values.js';
import { failuresOfListed, openTeam, read } from './contract.js';
import { documentOf } from './prompts.js';
import { worstVerdict } from './reply-words.js';
import { parseReply, type Reply } from './reply.js';
import type { Task } from './state.js';

const wordsOf = async (subject: Subject) => ({
  ...(await read(subject, 'replyWords')),
  doubts: await read(subject, 'doubtWords'),
});

export const replyIn = async (subject: Subject, task: Task, text: string): Promise<Reply> =>
  parseReply(text, task.id, await wordsOf(subject));

/** Runs the proofs, if the pack wants them at the end of this task. It holds no lock, since they may take long. */
export async function proveFor(task: Task, reply: Reply, options: Proving): Promise<Row> {
  const subject = await openTeam(options, { input: { task: task.id } });
  return reply.status !== 'failed' && (await read(subject, 'provesOnCompletion')) ? proveAll(subject, options) : {};
}

/** Returns the reply with its verdict and objection, and the failures of the pack's completion checks. */
export async function judgeReply(
  { subject, afterwards }: Pick<Editing, 'subject' | 'afterwards'>,
  task: Task,
  reply: Reply,
  proven: Row,
): Promise<{ reply: Reply; failures: Failure[] }> {
  if (reply.status === 'failed') return { reply, failures: [] };
  const { artifact, verdicts, discussVerdict: discussion, blocked: severity } = reply;
  const document = (await documentOf(subject, task))?.key ?? null;
  const withReply = afterwards(
    {},
    { ...proven, input: { task: task.id, artifact, document, verdicts, discussion, severity } },
  );
  const qaVerdict = worstVerdict([...verdicts, ...(await read(withReply, 'auditedVerdict'))], await wordsOf(subject));
  const objection = (await read(withReply, 'objection')) ?? (await read(withReply, 'reviewObjection')) ?? undefined;
  return {
    reply: { ...reply, qaVerdict, objection },
    failures: await failuresOfListed(withReply, await read(withReply, 'checksOnCompletion')),
  };
}
