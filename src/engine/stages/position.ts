import type { Subject } from '../subject.js';
import { holds } from '../../facts/conditions.js';
import { evaluate } from '../../facts/expression.js';
import { equal } from '../../facts/operators.js';
import { settle } from '../../facts/store.js';
import { select, textOf, type Value } from '../../facts/values.js';
import { packName } from '../../packs/pack.js';
import type { Stage, Transition, Workflow } from '../../packs/workflow-schema.js';
import { InputError, UsageError } from '../../support/errors.js';

export interface Position extends Stage {
  name: string;
}

export interface OpenTransition extends Transition {
  to: string;
}

export function workflowOf({ pack }: Subject): Workflow {
  if (!pack.workflow)
    throw new UsageError(`${packName(pack)} has no stages`, '`agency status` names the next command.');
  return pack.workflow;
}

export const positionsOf = (subject: Subject): Position[] =>
  Object.entries(workflowOf(subject).stages).map(([name, stage]) => ({ ...stage, name }));

/** Whether a condition holds. Returns `otherwise` if there is no condition. */
export const isMet = async ({ facts }: Subject, condition: Value | undefined, otherwise: boolean): Promise<boolean> =>
  condition === undefined ? otherwise : settle(() => holds(condition, facts));

/** The stage named in the state file, or the first stage if that file is missing. */
export async function positionOf(subject: Subject): Promise<Position> {
  const { file, key } = workflowOf(subject).state;
  const state = await settle(() => evaluate({ dataFile: file }, subject.facts));
  const stageName = textOf(select(select(state, 'data'), key)).trim();
  const position = positionsOf(subject).find(({ name }) => !select(state, 'exists') || equal(name, stageName));
  if (position) return position;
  const place = { file: textOf(select(state, 'file')), line: select(state, 'line') as number | null };
  const problem = textOf(select(state, 'error')) || `"${stageName}" is no stage of ${packName(subject.pack)}`;
  throw new InputError(`The stage cannot be read from ${place.file}: ${problem}`, place, 'Restore the file from git.');
}

/** The transitions that are open from a stage, whether or not their checks pass. */
export async function transitionsFrom(subject: Subject, { to }: Stage): Promise<OpenTransition[]> {
  const transitions: OpenTransition[] = [];
  for (const [name, transition] of Object.entries(to))
    if (await isMet(subject, transition.when, true)) transitions.push({ ...transition, to: name });
  return transitions;
}

export const forwardTransition = async (subject: Subject, stage: Stage): Promise<OpenTransition | undefined> =>
  (await transitionsFrom(subject, stage)).find(({ by }) => by !== 'reject');

/** The arguments of the command that takes a transition. */
export const commandFor = ({ name, approval }: Position, { by }: OpenTransition): string[] =>
  by === 'approve' ? [by, approval?.name ?? name] : [by];
