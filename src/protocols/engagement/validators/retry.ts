import path from 'node:path';
import type { Subject, SubjectOptions } from '../../../engine/subject.js';
import type { Draft } from '../../../files/draft.js';
import { fileStamp } from '../../../support/clock.js';
import { openEngagement, read } from '../contract.js';
import { editActive } from '../open.js';
import { render } from '../texts.js';

export interface RetryOptions extends SubjectOptions {
  /** Only report, unless `autoQuarantine` is given too. */
  check?: boolean;
  autoQuarantine?: boolean;
}

export interface BrokenOutput {
  validator: string;
  file: string;
  problem: string;
  /** The retries that it has had in this iteration. */
  retries: number;
  /** The cap is reached: no retry is left, and the output stays. */
  escalate: boolean;
  quarantined_to: string | null;
  prompt: string | null;
}

export interface RetryReport {
  status: 'pass' | 'retry' | 'escalate';
  iteration: number;
  cap: number;
  broken: BrokenOutput[];
}

async function review(subject: Subject, draft?: Draft): Promise<RetryReport> {
  const cap = await read(subject, 'mostRetries');
  const { quarantine } = await read(subject, 'placeNames');
  const broken: BrokenOutput[] = [];
  const found = await read(subject, 'brokenOutputs');
  for (const { validator, file, path: inFolder, problem, retries } of found) {
    const escalate = retries.length >= cap;
    const target = `${quarantine}/${path.parse(file).name}.broken-${fileStamp()}${retries.length > 0 ? `-${retries.length + 1}` : ''}.json`;
    if (!escalate) draft?.move(inFolder, target);
    const prompt = escalate ? null : await render(subject, 'retryPrompt', { validator, problem });
    broken.push({
      validator,
      file,
      problem,
      retries: retries.length,
      escalate,
      quarantined_to: draft && !escalate ? draft.locate(target) : null,
      prompt,
    });
  }
  const status = broken.some(({ escalate }) => escalate) ? 'escalate' : broken.length > 0 ? 'retry' : 'pass';
  return { status, iteration: await read(subject, 'iteration'), cap, broken };
}

/** Quarantines this iteration's unusable outputs, and returns the prompt to rerun each validator. */
export async function retryValidators(options: RetryOptions = {}): Promise<RetryReport> {
  if (options.check && !options.autoQuarantine) return review(await openEngagement(options));
  return editActive(options, ({ subject, draft }) => review(subject, draft));
}
