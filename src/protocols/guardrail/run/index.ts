import { agentsFor } from '../../../agents/runner/agent.js';
import { runJob } from '../../../agents/runner/job.js';
import { standingOf } from '../../../engine/status.js';
import { checkSubject } from '../../../engine/run.js';
import { isMet, positionOf, forwardTransition } from '../../../engine/stages/position.js';
import { openVersion, read } from '../contract.js';
import { moveOn, type Run, type RunOptions } from './context.js';
import { design } from './designing.js';
import { implementLayers, requeueTasks } from './implementing.js';
import { review } from './reviewing.js';

export interface RunResult {
  /** `waiting` is for the user's approval. */
  status: 'waiting' | 'ended';
  folder: string;
  phase: string;
  tokens_used: number;
  /** What has been built, as `agency status` lists it. */
  progress: Record<string, string[]>;
  warnings: string[];
}

const RUN_JOB = 'run';

/** The phases in which agents work. Any other is only advanced. */
const STEPS: Record<string, ((run: Run) => Promise<void>) | undefined> = {
  DESIGNING: design,
  IMPLEMENTING: implementLayers,
  REVIEWING: review,
};

async function drive(run: Run): Promise<RunResult> {
  for (;;) {
    const subject = await openVersion(run.options);
    const position = await positionOf(subject);
    const transition = await forwardTransition(subject, position);
    if (!transition || (transition.by === 'approve' && !(await isMet(subject, position.approval?.automatic, false)))) {
      const { lists } = await standingOf(subject, await checkSubject(subject, {}));
      return {
        status: transition ? 'waiting' : 'ended',
        folder: subject.folder,
        phase: position.name,
        tokens_used: run.tokens,
        progress: lists,
        warnings: [...run.warnings],
      };
    }
    const step = STEPS[position.name];
    await (step
      ? step(run)
      : moveOn(run, { by: transition.by, stage: position.name, autoApproved: transition.by === 'approve' }));
  }
}

/** Starts the agents of each phase, until the version is completed, waits for the user, or is refused. */
export async function runVersion(given: RunOptions = {}): Promise<RunResult> {
  const subject = await openVersion(given);
  const options = { ...given, dir: subject.folder };
  const [agents, limits] = [
    await agentsFor(await read(subject, 'roles'), subject.catalog),
    await read(subject, 'runLimits'),
  ];
  const tell = (line: string): void => options.onProgress?.(line);
  return runJob(subject.folder, RUN_JOB, { ...options, onStop: () => requeueTasks(options) }, (job) =>
    drive({ job, options, agents, limits, tell, tokens: 0, reviewRounds: 0, warnings: new Set() }),
  );
}
