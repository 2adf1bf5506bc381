import path from 'node:path';
import { commandOf } from '../../../agents/runner/agent.js';
import { askAgent, type Answer } from '../../../agents/runner/ask.js';
import type { Job } from '../../../agents/runner/job.js';
import type { Subject, SubjectOptions } from '../../../engine/subject.js';
import { isRow, listOf, textOf, type Value } from '../../../facts/values.js';
import { bullets } from '../../../files/markdown/quote.js';
import { edit, fillFrom, read, type Template } from '../contract.js';
import { appendMetrics, type MetricsPlace } from '../metrics-file.js';
import { newOutputName } from '../validators/record.js';
import { draftStamp, stampOf } from '../witness/stamps.js';
import type { Finished, PlannedRole } from './plan.js';
import { replySchema, type Reply } from './replies.js';

export interface Pass {
  job: Job;
  number: 1 | 2;
  iteration: number;
  cwd: string;
  /** For the second pass. */
  own?: Finished;
  peer?: Finished;
}

export type PassResult = { tokens: number | null; warnings: string[] } & (
  { finished: Finished; error?: undefined } | { error: string }
);

const MOST_FILES = 200;

/** Uses a list, not JSON: if a program echoed its prompt, JSON would be mistaken for its answer. */
function listed(findings: Value = null): string {
  const lineOf = (finding: Value): string => {
    const { severity = '', issue = finding, evidence_path = null } = isRow(finding) ? finding : {};
    return `[${textOf(severity)}] ${textOf(issue)} (${textOf(evidence_path) || 'no file'})`.replace(/\s+/g, ' ');
  };
  return bullets(listOf(findings).map(lineOf)) || '- none';
}

async function promptFor(
  subject: Subject,
  { agent, prompt = '', after = '' }: PlannedRole,
  { number, iteration, own, peer }: Pass,
): Promise<string> {
  const changed = await read(subject, 'changeListing');
  const change = bullets([
    ...changed.slice(0, MOST_FILES),
    ...(changed.length > MOST_FILES ? [`and ${changed.length - MOST_FILES} more`] : []),
  ]);
  const values = {
    role: agent.role,
    stance: prompt,
    iteration,
    change,
    own: listed(own?.findings),
    peer: after,
    peerFindings: listed(peer?.findings),
  };
  const parts: Template<'reviewPrompts'>[] = [
    'opening',
    ...(changed.length > 0 ? (['change'] as const) : []),
    number === 1 ? 'firstPass' : 'secondPass',
    ...(peer ? (['peer'] as const) : []),
    'reply',
  ];
  return `${(await Promise.all(parts.map((part) => fillFrom(subject, `reviewPrompts.${part}`, values)))).join('\n\n')}\n`;
}

/** Saves a pass. A failed one goes to the quarantine folder, so that no check counts it as a review. */
function save(
  subject: Subject,
  { agent }: PlannedRole,
  { number, iteration, peer }: Pass,
  answer: Answer<Reply>,
  options: SubjectOptions,
): Promise<string> {
  const stem = `${agent.role}-iter-${iteration}${number === 1 ? '-preliminary' : ''}`;
  const result =
    answer.error === undefined ? answer.value : { verdict: 'error', error: answer.error, replies: answer.replies };
  const program = path.basename(commandOf(agent, '.')[0] ?? '');
  const content = {
    ...result,
    reviewer_role: agent.role,
    iteration,
    pass: number,
    ...(peer && { builds_on: path.posix.basename(peer.file) }),
    program,
    model: agent.model ?? null,
    tokens_used: answer.tokens,
    duration_s: answer.seconds,
  };
  return edit({ ...options, dir: subject.folder }, async (session) => {
    const { draft } = session;
    if (number === 1 && answer.error === undefined) await draftStamp(session, agent.role, await stampOf(subject));
    const { outputs, quarantine } = await read(subject, 'placeNames');
    const name = newOutputName(
      draft,
      answer.error === undefined ? `${outputs}/${stem}` : `${quarantine}/${stem}-failed`,
    );
    draft.write(name, `${JSON.stringify(content, null, 2)}\n`);
    return draft.locate(name);
  });
}

/** Runs one pass of one role, and saves it at once. */
export async function runPass(
  subject: Subject,
  role: PlannedRole,
  pass: Pass,
  options: SubjectOptions & MetricsPlace,
): Promise<PassResult> {
  const answer = await askAgent(role.agent, {
    job: pass.job,
    prompt: await promptFor(subject, role, pass),
    cwd: pass.cwd,
    env: { ...subject.facts.context.env, AGENCY_PASS: String(pass.number) },
    key: 'verdict',
    schema: await replySchema(subject),
    complaint: (problem) => fillFrom(subject, 'reviewPrompts.retry', { problem }),
  });
  const { tokens } = answer;
  const line = {
    engagement: await read(subject, 'engagementName'),
    domain: await read(subject, 'domain'),
    iter: pass.iteration,
    reviewer: role.agent.role,
  };
  const warnings =
    tokens === null
      ? []
      : appendMetrics(subject, options, { ...line, tokens_used: tokens, duration_s: answer.seconds });
  // Save after the metrics. A saved pass is never rerun, so a kill in between would otherwise lose its cost.
  const file = await save(subject, role, pass, answer, options);
  return answer.error === undefined
    ? { tokens, warnings, finished: { file, ...answer.value } }
    : { tokens, warnings, error: answer.error };
}
