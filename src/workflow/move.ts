import { refuseFor, type Editing, type Failure } from '../engine/editing.js';
import { evaluate } from '../facts/expression.js';
import { bind } from '../facts/scope.js';
import { settle } from '../facts/store.js';
import { listOf, textOf, type Row, type Value } from '../facts/values.js';
import { oneOf, required } from '../support/arguments.js';
import { utcTime } from '../support/clock.js';
import { formatPlace, Refusal } from '../support/errors.js';
import { findingsAgainst } from '../engine/stages/blockers.js';
import { artifactsOf, draftLogLine, draftReceipt } from './receipts.js';
import {
  commandFor,
  isMet,
  positionOf,
  positionsOf,
  forwardTransition,
  transitionsFrom,
  workflowOf,
  type Position,
  type OpenTransition,
} from '../engine/stages/position.js';

export interface Request {
  by: OpenTransition['by'];
  /** For `approve`: the stage, or its approval's name. */
  stage?: string;
  autoApproved?: boolean;
  approver?: string;
  /** For `reject`. */
  reason?: string;
  outright?: boolean;
}

export interface Step {
  from: string;
  to: string;
  by: OpenTransition['by'];
}

export interface Moved {
  status: 'moved' | 'approved-again';
  steps: Step[];
  stage: string;
  warnings: string[];
}

/** A protocol's hooks into a transition. Each may refuse it by throwing. */
export interface Effects {
  /** Runs before the required checks: drafts the files that they read and returns their input. No other side effects. */
  before?(session: Editing, transition: OpenTransition): Promise<Row | undefined>;
  /** Runs when a stage is approved or re-approved. */
  approved?(session: Editing, stage: string): Promise<void>;
  /** Runs after the required checks pass. Returns warnings. */
  after?(session: Editing, step: Step): Promise<string[]>;
}

async function draftApproval(
  session: Editing,
  { name, approval }: Position,
  { autoApproved, approver }: Request,
): Promise<void> {
  if (!approval) return;
  const subject = session.afterwards();
  if (autoApproved && !(await isMet(subject, approval.automatic, false)))
    throw new Refusal(
      `${name} cannot be approved automatically here`,
      'Show it to the user, and approve it once they agree.',
    );
  const artifacts = await artifactsOf(subject, approval);
  const who = { approver: approver ?? (autoApproved ? 'auto' : 'human'), automatic: autoApproved === true };
  const own = await settle(() => evaluate({ record: approval.with }, bind(subject.facts, 'approval', who)));
  await draftReceipt(session, approval.receipt, {
    stage: name,
    artifact_sha256: artifacts[0]?.sha256 ?? null,
    artifacts,
    ...who,
    ...(own as Row),
  });
}

async function draftReceipts(session: Editing, { receipts }: OpenTransition): Promise<void> {
  const { facts } = session.afterwards();
  for (const [step, fields] of Object.entries(receipts))
    await draftReceipt(session, step, (await settle(() => evaluate(fields, facts))) as Row);
}

async function passRequiredChecks(
  session: Editing,
  from: string,
  transition: OpenTransition,
  effects: Effects,
): Promise<string[]> {
  const input = await effects.before?.(session, transition);
  const findings = await findingsAgainst(session.afterwards({ mode: 'ready' }, input), transition);
  const ofSeverity = (wanted: string): Failure[] => findings.filter(({ severity }) => severity === wanted);
  refuseFor(ofSeverity('fail'), `${from} → ${transition.to} is refused`);
  if (transition.by === 'approve') await effects.approved?.(session, from);
  return ofSeverity('warn').map((each) => `${each.check}, ${formatPlace(each)}: ${each.message}`);
}

async function takeTransition(
  session: Editing,
  position: Position,
  transition: OpenTransition,
  request: Request,
  effects: Effects,
): Promise<Moved> {
  const { state, log, failed } = workflowOf(session.subject);
  const step = { from: position.name, to: transition.to, by: transition.by };
  if (transition.by === 'approve') await draftApproval(session, position, request);
  const warnings = await passRequiredChecks(session, position.name, transition, effects);
  await draftReceipts(session, transition);
  const scope = bind(session.afterwards().facts, 'move', {
    ...step,
    time: utcTime(),
    reason: request.reason ?? null,
    approver: request.autoApproved ? 'auto' : (request.approver ?? 'human'),
  });
  const valueOf = (expression: Value): Promise<Value> => settle(() => evaluate(expression, scope));
  for (const line of listOf(
    await valueOf([...transition.log, (transition.to === failed ? log.failed : undefined) ?? log.moved]),
  ))
    draftLogLine(session, textOf(line));
  session.draft.setFields(state.file, {
    [state.key]: transition.to,
    ...((await valueOf({ record: transition.set })) as Row),
  });
  warnings.push(...((await effects.after?.(session, step)) ?? []));
  return { status: 'moved', steps: [step], stage: transition.to, warnings };
}

/** Re-approves an earlier stage for its current files, if they pass the same checks. The current stage is unchanged. */
async function approveAgain(
  session: Editing,
  past: Position,
  stage: string,
  request: Request,
  effects: Effects,
): Promise<Moved> {
  const transition = await forwardTransition(session.subject, past);
  if (!transition || !(await isMet(session.subject, past.when, true)))
    throw new Refusal(`This work skips the stage ${past.name}, so it cannot be approved`);
  await draftApproval(session, past, request);
  await draftReceipts(session, transition);
  const warnings = await passRequiredChecks(session, past.name, transition, effects);
  draftLogLine(session, `${utcTime()} [APPROVED AGAIN] ${past.name}`);
  return { status: 'approved-again', steps: [], stage, warnings };
}

async function requestedTransition(
  { subject }: Editing,
  position: Position,
  { by, outright }: Request,
): Promise<OpenTransition> {
  const { failed } = workflowOf(subject);
  if (outright && failed !== undefined) return { by, to: failed, checks: [], receipts: {}, set: {}, log: [] };
  const transitions = await transitionsFrom(subject, position);
  const transition = outright ? undefined : transitions.find((each) => each.by === by);
  if (transition) return transition;
  const others = [
    ...transitions.map((each) => commandFor(position, each).join(' ')),
    ...(failed === undefined ? [] : ['reject --outright']),
  ];
  throw new Refusal(
    `Cannot run \`${by}${outright ? ' --outright' : ''}\` in the stage ${position.name}`,
    `What can be run here: ${others.join('; ')}.`,
  );
}

/** Advances automatically through pass-through stages while their required checks pass. */
async function passThrough(session: Editing, moved: Moved, effects: Effects): Promise<Moved> {
  const subject = session.afterwards();
  const position = await positionOf(subject);
  const isNew = !moved.steps.some(({ from }) => from === position.name);
  const transition =
    isNew && (await isMet(subject, position.passThrough, false))
      ? await forwardTransition(subject, position)
      : undefined;
  if (!transition) return moved;
  const undo = session.draft.mark();
  try {
    const next = await takeTransition(
      session,
      position,
      transition,
      { by: transition.by, autoApproved: true },
      effects,
    );
    return await passThrough(
      session,
      {
        ...next,
        steps: [...moved.steps, ...next.steps],
        warnings: [...new Set([...moved.warnings, ...next.warnings])],
      },
      effects,
    );
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    undo();
    return { ...moved, warnings: [...moved.warnings, `It stays at ${position.name}. ${error.message}`] };
  }
}

/** Drafts a transition, or refuses it and lists every failed check. There is no way to force one. */
export async function move(session: Editing, request: Request, effects: Effects = {}): Promise<Moved> {
  const { subject } = session;
  if (request.by === 'reject') required(request.reason, '--reason');
  const position = await positionOf(subject);
  if (Object.keys(position.to).length === 0) throw new Refusal(`The work has ended at ${position.name}`);
  if (request.by === 'approve') {
    const all = positionsOf(subject);
    const names = all.flatMap(({ name, approval }) => (approval ? [approval.name ?? name] : []));
    const typed = request.stage?.toLowerCase().replaceAll('-', '_');
    const named =
      all.find(({ name, approval }) => approval && name.toLowerCase() === typed) ??
      all.find(({ name, approval }) => (approval?.name ?? name) === oneOf(request.stage ?? '', names, 'The stage'));
    const distance = all.findIndex(({ name }) => name === position.name) - all.findIndex((each) => each === named);
    if (named && distance > 0) return approveAgain(session, named, position.name, request, effects);
    if (distance < 0)
      throw new Refusal(
        `The stage is ${position.name}, and ${named?.name ?? ''} comes later`,
        'No stage can be skipped. Run `agency status`.',
      );
  }
  const moved = await takeTransition(
    session,
    position,
    await requestedTransition(session, position, request),
    request,
    effects,
  );
  return request.by === 'reject' ? moved : passThrough(session, moved, effects);
}
