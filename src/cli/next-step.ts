import type { SubjectOptions } from '../engine/subject.js';
import { nextStepLines } from '../report/next-step.js';
import type { Display } from '../report/terminal.js';
import type { Json } from './options.js';
import { answer } from './output.js';

/** Prints the result of a command that writes, followed by the next step from `status`. */
export async function answerWithNextStep<T extends object>(
  result: T,
  options: Json<Omit<SubjectOptions, 'mode'>>,
  render: (result: T, screen: Display) => string[],
  failed = false,
): Promise<void> {
  const next_step = await (await import('../engine/status.js')).nextStepIfKnown(options);
  const lines = (_result: T, screen: Display): string[] => [
    ...render(result, screen),
    ...(next_step ? nextStepLines(next_step, screen) : []),
  ];
  answer({ ...result, next_step }, options.json, lines, failed);
}
