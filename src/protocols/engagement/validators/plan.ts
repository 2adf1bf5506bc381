import type { SubjectOptions } from '../../../engine/subject.js';
import { openEngagement, read, type Read } from '../contract.js';

/** A validator's prompt, its output format, and the command that records the output. */
type Guide = NonNullable<Read<'validatorGuides'>>[number];

/** Validators of one `wave` can run in parallel. A `manual` one has a log entry and no output file. */
export type PlannedValidator = Read<'validatorStates'>[number] & { wave: number } & Partial<Guide>;

export interface ValidatorPlan {
  iteration: number;
  /** Whether every mandatory validator is done or waived. */
  complete: boolean;
  validators: PlannedValidator[];
  /** What is left to run, wave by wave. */
  waves: string[][];
  note: string | null;
}

/** The validators that the change needs, each with its reason and state. */
export async function planValidators(options: SubjectOptions = {}): Promise<ValidatorPlan> {
  const subject = await openEngagement(options);
  const states = await read(subject, 'validatorStates');
  const order = await read(subject, 'runsAfter');
  const waveOf = (name: string, later: string[]): number =>
    1 +
    Math.max(
      0,
      ...(order[name] ?? [])
        .filter((each) => !later.includes(each) && states.some((other) => other.name === each))
        .map((each) => waveOf(each, [...later, name])),
    );
  const guides = await read(subject, 'validatorGuides');
  const validators = states
    .map((state) => ({ ...state, wave: waveOf(state.name, []), ...guides?.find(({ name }) => name === state.name) }))
    .sort((a, b) => a.wave - b.wave);
  const left = validators.filter(({ state }) => state !== 'done' && state !== 'waived');
  return {
    iteration: await read(subject, 'iteration'),
    complete: !left.some(({ mandatory, state, lapsed = [] }) => mandatory && (state !== 'stale' || lapsed.length > 0)),
    validators,
    waves: [...new Set(left.map(({ wave }) => wave))].map((wave) =>
      left.filter((each) => each.wave === wave).map(({ name }) => name),
    ),
    note: await read(subject, 'changeNote'),
  };
}
