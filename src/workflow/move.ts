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

/** What a protocol adds to a transition. Either may refuse it. */
export interface Effects {
  /** Drafts what the guards need to see, and gives them their input. It changes nothing else. */
  before?(session: Editing, way: OpenTransition): Promise<Row | undefined>;
  /** Once a stage is approved, for the first time or again. */
  approved?(session: Editing, stage: string): Promise<void>;
  /** Once the guards are met. It gives warnings. */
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
      'Show it to the user, and approve it on their word.',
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

async function passGuards(session: Editing, from: string, way: OpenTransition, effects: Effects): Promise<string[]> {
  const input = await effects.before?.(session, way);
  const findings = await findingsAgainst(session.afterwards({ mode: 'ready' }, input), way);
  const ofSeverity = (wanted: string): Failure[] => findings.filter(({ severity }) => severity === wanted);
  refuseFor(ofSeverity('fail'), `${from} → ${way.to} is refused`);
  if (way.by === 'approve') await effects.approved?.(session, from);
  return ofSeverity('warn').map((each) => `${each.check}, ${formatPlace(each)}: ${each.message}`);
}

async function take(
  session: Editing,
  position: Position,
  way: OpenTransition,
  request: Request,
  effects: Effects,
): Promise<Moved> {
  const { state, log, failed } = workflowOf(session.subject);
  const step = { from: position.name, to: way.to, by: way.by };
  if (way.by === 'approve') await draftApproval(session, position, request);
  const warnings = await passGuards(session, position.name, way, effects);
  await draftReceipts(session, way);
  const scope = bind(session.afterwards().facts, 'move', {
    ...step,
    time: utcTime(),
    reason: request.reason ?? null,
    approver: request.autoApproved ? 'auto' : (request.approver ?? 'human'),
  });
  const valueOf = (expression: Value): Promise<Value> => settle(() => evaluate(expression, scope));
  for (const line of listOf(await valueOf([...way.log, (way.to === failed ? log.failed : undefined) ?? log.moved])))
    draftLogLine(session, textOf(line));
  session.draft.setFields(state.file, { [state.key]: way.to, ...((await valueOf({ record: way.set })) as Row) });
  warnings.push(...((await effects.after?.(session, step)) ?? []));
  return { status: 'moved', steps: [step], stage: way.to, warnings };
}

/** Binds a past approval to its files as they are now, if they pass the same guards. The stage stays. */
async function approveAgain(
  session: Editing,
  past: Position,
  stage: string,
  request: Request,
  effects: Effects,
): Promise<Moved> {
  const way = await forwardTransition(session.subject, past);
  if (!way || !(await isMet(session.subject, past.when, true)))
    throw new Refusal(`This work skips the stage ${past.name}, so it cannot be approved`);
  await draftApproval(session, past, request);
  await draftReceipts(session, way);
  const warnings = await passGuards(session, past.name, way, effects);
  draftLogLine(session, `${utcTime()} [APPROVED AGAIN] ${past.name}`);
  return { status: 'approved-again', steps: [], stage, warnings };
}

async function chosenWay({ subject }: Editing, position: Position, { by, outright }: Request): Promise<OpenTransition> {
  const { failed } = workflowOf(subject);
  if (outright && failed !== undefined) return { by, to: failed, checks: [], receipts: {}, set: {}, log: [] };
  const ways = await transitionsFrom(subject, position);
  const way = outright ? undefined : ways.find((each) => each.by === by);
  if (way) return way;
  const others = [
    ...ways.map((each) => commandFor(position, each).join(' ')),
    ...(failed === undefined ? [] : ['reject --outright']),
  ];
  throw new Refusal(
    `Cannot run \`${by}${outright ? ' --outright' : ''}\` in the stage ${position.name}`,
    `What can be run here: ${others.join('; ')}.`,
  );
}

/** Goes on through stages that need nobody, for as long as their guards are met. */
async function passThrough(session: Editing, moved: Moved, effects: Effects): Promise<Moved> {
  const subject = session.afterwards();
  const position = await positionOf(subject);
  const isNew = !moved.steps.some(({ from }) => from === position.name);
  const way =
    isNew && (await isMet(subject, position.passThrough, false))
      ? await forwardTransition(subject, position)
      : undefined;
  if (!way) return moved;
  const undo = session.draft.mark();
  try {
    const next = await take(session, position, way, { by: way.by, autoApproved: true }, effects);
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

/** Drafts a transition, or refuses it with every guard that is not met. Nothing can force one. */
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
  const moved = await take(session, position, await chosenWay(session, position, request), request, effects);
  return request.by === 'reject' ? moved : passThrough(session, moved, effects);
}
