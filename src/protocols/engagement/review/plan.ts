import path from 'node:path';
import { agentsFor, type Agent } from '../../../agents/runner/agent.js';
import type { Subject } from '../../../engine/subject.js';
import type { Value } from '../../../facts/values.js';
import { fieldsIn } from '../../../files/data-edit.js';
import { oneOf } from '../../../support/arguments.js';
import { Refusal } from '../../../support/errors.js';
import { read, type Read } from '../contract.js';

export interface RoleChoice {
  /** Run the roles of this size. By default the engagement's own. */
  consilium?: string;
  /** Run these roles alone. */
  role?: readonly string[];
  /** Keep the passes that are finished. */
  resume?: boolean;
}

/** A pass that is on disk. */
export interface Finished {
  file: string;
  verdict: string;
  findings: Value;
}

export interface PlannedRole extends Pick<Read<'reviewers'>[string], 'prompt' | 'after'> {
  agent: Agent;
  first?: Finished;
  second?: Finished;
}

/** A role's latest usable passes. A second pass counts only if no first one was made after it. */
export async function finishedPasses(subject: Subject, role: string): Promise<Pick<PlannedRole, 'first' | 'second'>> {
  const own = (await read(subject, 'finishedPasses')).filter((each) => each.role === role);
  return {
    first: own.findLast(({ preliminary }) => preliminary),
    second: own.at(-1)?.preliminary ? undefined : own.at(-1),
  };
}

/** Whether a review was based on the peer's latest review. Assumed if it has no `builds_on`. */
function buildsOn({ facts }: Subject, { file }: Finished, peer: Finished | undefined): boolean {
  const shown = fieldsIn(file, facts.context.tree.text(file)).builds_on;
  return peer !== undefined && (shown === undefined || shown === path.posix.basename(peer.file));
}

export async function planReview(
  subject: Subject,
  { consilium, role = [], resume }: RoleChoice,
): Promise<PlannedRole[]> {
  const reviewers = await read(subject, 'reviewers');
  const tier =
    consilium === undefined
      ? (await read(subject, 'tier')).key
      : oneOf(
          consilium,
          (await read(subject, 'tierRows')).map(({ key }) => key),
          '--consilium',
        );
  const named = role.map((name) => oneOf(name, Object.keys(reviewers), '--role'));
  const isChosen = (name: string): boolean =>
    named.length > 0 ? named.includes(name) : reviewers[name]?.tiers.includes(tier) === true;
  const plan: PlannedRole[] = [];
  for (const agent of Object.values(await agentsFor(reviewers, subject.catalog))) {
    const { prompt, after } = reviewers[agent.role] ?? {};
    const finished = await finishedPasses(subject, agent.role);
    const plannedPeer = plan.find((each) => each.agent.role === after);
    const peerReview = after === undefined ? undefined : (plannedPeer ?? (await finishedPasses(subject, after))).second;
    const isOutdated = after !== undefined && finished.second && !buildsOn(subject, finished.second, peerReview);
    // If the peer's review is redone, redo the dependent one too, even if not chosen. Its blind first pass stays valid.
    if (!isChosen(agent.role) && !(plannedPeer && isOutdated)) continue;
    const kept = resume || !isChosen(agent.role) ? { ...finished, ...(isOutdated && { second: undefined }) } : {};
    if (after !== undefined && !plannedPeer && !peerReview)
      throw new Refusal(
        `${agent.role} builds on the review by ${after}, which has not run before it`,
        `Add --role ${after}.`,
      );
    plan.push({ agent: { ...agent, isolated: true }, prompt, after, ...kept });
  }
  return plan;
}
