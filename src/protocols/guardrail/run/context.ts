import { MissingProgram, refuseIfMissing, runAgent, type Agent, type Call } from '../../../agents/runner/agent.js';
import type { Job } from '../../../agents/runner/job.js';
import { filled } from '../../../engine/contract/index.js';
import { failureLines, type Failure } from '../../../engine/editing.js';
import type { SubjectOptions } from '../../../engine/subject.js';
import type { Row } from '../../../facts/values.js';
import { Refusal } from '../../../support/errors.js';
import { move, type Request } from '../../../workflow/move.js';
import { edit, openVersion, read } from '../contract.js';
import { effects } from '../effects.js';

const MOST_FAILURES = 20;

export interface RunOptions extends Omit<SubjectOptions, 'mode' | 'base'> {
  onProgress?: (line: string) => void;
}

/** What the steps of one `guardrail run` share. */
export interface Run {
  job: Job;
  options: RunOptions;
  agents: Record<string, Agent>;
  limits: { attempts: number; reviewRounds: number };
  tell: (line: string) => void;
  tokens: number;
  reviewRounds: number;
  warnings: Set<string>;
}

export interface Brief {
  role: string;
  template: 'analyst' | 'architect' | 'implementer' | 'reviewer';
  values?: Row;
  /** What the user or the reviewer has asked to be changed. */
  request?: string | null;
  /** Why the last attempt failed. */
  fault?: string;
}

export const failuresIn = ({ details }: Refusal): Failure[] => (details as { failures?: Failure[] }).failures ?? [];

const faultOf = (refusal: Refusal): string =>
  failureLines(failuresIn(refusal).slice(0, MOST_FAILURES)).join('\n') || refusal.message;

export async function prepareCall(
  run: Run,
  { role, template, values = {}, request, fault }: Brief,
): Promise<[Agent, Call]> {
  const subject = await openVersion(run.options);
  const [agent, { env }] = [run.agents[role], subject.facts.context];
  if (!agent) throw new Refusal(`"${role}" is not a role of the pack`, 'Add it to the table `roles`.');
  refuseIfMissing([agent], env);
  const prompts = await read(subject, 'runPrompts');
  const parts = [prompts[template], ...(request ? [prompts.request] : []), ...(fault ? [prompts.retry] : [])];
  const given = { ...values, role, request: request ?? null, fault: fault ?? null };
  const prompt = `${await filled(subject, parts.map((part) => part.trimEnd()).join('\n\n'), given)}\n`;
  return [agent, { job: run.job, prompt, cwd: subject.root, env: { ...env, AGENCY_TASK: template } }];
}

/** Runs an agent. An agent failure throws a Refusal, like a failed check, so it can be retried. */
export async function dispatch(run: Run, brief: Brief): Promise<void> {
  const { error, tokens } = await runAgent(...(await prepareCall(run, brief)));
  run.tokens += tokens ?? 0;
  if (error !== undefined) throw new Refusal(`The ${brief.role} agent has failed: ${error}`);
}

/** Retries a refused step up to the attempt limit, passing it the previous failure. */
export async function untilAccepted(
  run: Run,
  step: (fault?: string, refusal?: Refusal) => Promise<unknown>,
): Promise<void> {
  let refusal: Refusal | undefined;
  for (let attempt = 1; ; attempt += 1) {
    try {
      await step(refusal && faultOf(refusal), refusal);
      return;
    } catch (error) {
      if (!(error instanceof Refusal) || error instanceof MissingProgram || attempt >= run.limits.attempts) throw error;
      refusal = error;
      run.tell(`Attempt ${attempt} of ${run.limits.attempts} has failed: ${faultOf(error).split('\n')[0] ?? ''}`);
    }
  }
}

export async function moveOn(run: Run, request: Request = { by: 'advance' }): Promise<void> {
  const { steps, warnings } = await edit(run.options, (session) => move(session, request, effects));
  for (const { from, to } of steps) run.tell(`${from} → ${to}`);
  for (const warning of warnings) run.warnings.add(warning);
}
