import type { Editing } from '../../engine/editing.js';
import type { Subject, SubjectOptions } from '../../engine/subject.js';
import { textOf, type Row } from '../../facts/values.js';
import { oneOf } from '../../support/arguments.js';
import { timestamp } from '../../support/clock.js';
import { Refusal, UsageError } from '../../support/errors.js';
import { fileOf, openEngagement, read, type Read } from './contract.js';
import { editActive } from './open.js';
import { render } from './texts.js';

export interface SizeOptions extends Omit<SubjectOptions, 'mode'> {
  /** Promote to the observed size, if that is larger. */
  autoPromote?: boolean;
  /** Promote to this size. */
  promote?: string;
  /** Raise ux_heavy to this level, and the size with it if need be. */
  uxHeavy?: string;
}

export interface IntakeSize {
  current: string;
  suggested: string;
  agreement: boolean;
  reason: string;
}

export interface RuntimeSize {
  /** The size before any promotion by this call. */
  current: string;
  observed: string;
  /** Whether the work has outgrown `current`. */
  promote: boolean;
  measurements: Row;
  triggered: string[];
  reason: string;
  promoted_to: string | null;
  ux_heavy: string;
}

type Level = Read<'declaredUx'>;

async function requireTiers(subject: Subject): Promise<void> {
  if ((await read(subject, 'tier')).position === 0)
    throw new Refusal(`Version ${subject.pack.version} has no sizes`, 'Run `agency migrate`.');
}

/** Compares the declared size with what the criteria's own words suggest. */
export async function sizeAtIntake(options: Omit<SubjectOptions, 'mode'> = {}): Promise<IntakeSize> {
  const subject = await openEngagement(options);
  const [current, { value, reason }] = [(await read(subject, 'tier')).key, await read(subject, 'suggestedSize')];
  return { current, suggested: value, agreement: current === value, reason };
}

async function measure(subject: Subject): Promise<RuntimeSize> {
  await requireTiers(subject);
  const tier = await read(subject, 'tier');
  const over = (await read(subject, 'sizeMeasures')).filter(({ needs }) => needs.position > tier.position);
  const note = await read(subject, 'changeNote');
  const reason =
    over.map(({ key, value, needs }) => `${key} is ${textOf(value)}, which needs size ${needs.key}`).join('; ') ||
    `the work fits size ${tier.key}`;
  return {
    current: tier.key,
    observed: (await read(subject, 'observedTier'))?.key ?? tier.key,
    promote: over.length > 0,
    measurements: await read(subject, 'measurements'),
    triggered: over.map(({ key }) => key),
    reason: note === null ? reason : `${reason} (${note})`,
    promoted_to: null,
    ux_heavy: (await read(subject, 'declaredUx')).key,
  };
}

/** The requested level, or undefined if it is the current one. Throws if it is lower. */
async function raised(
  subject: Subject,
  typed: string,
  rows: 'tierRows' | 'uxRows',
  now: 'tier' | 'declaredUx',
  what: string,
): Promise<Level | undefined> {
  const levels = await read(subject, rows);
  const key = oneOf(
    typed,
    levels.map((level) => level.key),
    now === 'tier' ? '--promote' : '--ux-heavy',
  );
  const [wanted, present] = [levels.find((level) => level.key === key), await read(subject, now)];
  if (!wanted || wanted.position < present.position)
    throw new Refusal(`The ${what} is ${present.key}, and never goes down to ${key}`);
  return wanted.position > present.position ? wanted : undefined;
}

async function promote(session: Editing, options: SizeOptions): Promise<RuntimeSize> {
  const { subject, draft } = session;
  const keys = await read(subject, 'settingKeys');
  const [criteria, scopeSync] = [await fileOf(subject, 'criteriaFile'), await fileOf(subject, 'scopeSync')];
  const ux =
    options.uxHeavy === undefined ? undefined : await raised(subject, options.uxHeavy, 'uxRows', 'declaredUx', keys.ux);
  const asked =
    options.promote === undefined ? undefined : await raised(subject, options.promote, 'tierRows', 'tier', keys.size);
  if (ux) {
    draft.append(scopeSync, await render(subject, 'uxPromotion', { ux: ux.key, time: timestamp() }));
    draft.setKey(criteria, keys.ux, ux.key);
  }
  const now = ux ? session.afterwards() : subject;
  const measured = await measure(now);
  const observed = await read(now, 'outgrownTier');
  if (asked && observed && asked.position < observed.position)
    throw new Refusal(`The work already needs size ${observed.key}: ${measured.reason}`);
  const size = asked?.key ?? observed?.key;
  if (size === undefined) return measured;

  const note = (budget: number): Promise<string> =>
    read(subject, 'iterationLimit').then((budgetBefore) =>
      render(subject, 'promotion', {
        size,
        time: timestamp(),
        cause: observed ? measured.reason : 'the lead asked for it',
        budget,
        budgetBefore,
      }),
    );
  // The note states the new budget, which depends on the note: draft it once to compute the budget, then again.
  const before = draft.bytes(scopeSync);
  draft.append(scopeSync, await note(0));
  draft.setKey(criteria, keys.size, size);
  const budget = await read(session.afterwards(), 'iterationLimit');
  draft.write(scopeSync, before);
  draft.append(scopeSync, await note(budget));
  return { ...measured, promoted_to: size };
}

/** Measures the work against its size, and promotes it if asked. It never demotes. */
export async function sizeAtRuntime(options: SizeOptions = {}): Promise<RuntimeSize> {
  if (options.autoPromote && options.promote !== undefined)
    throw new UsageError('Give --auto-promote or --promote, not both');
  const writes = options.autoPromote === true || (options.promote ?? options.uxHeavy) !== undefined;
  return writes ? editActive(options, (session) => promote(session, options)) : measure(await openEngagement(options));
}
