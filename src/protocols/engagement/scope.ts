import { filled } from '../../engine/contract/index.js';
import type { Editing } from '../../engine/editing.js';
import type { Subject, SubjectOptions } from '../../engine/subject.js';
import { asFenced, asInline } from '../../files/markdown/quote.js';
import { required } from '../../support/arguments.js';
import { timestamp } from '../../support/clock.js';
import { Refusal, UsageError } from '../../support/errors.js';
import { demand, fileOf, read, refuseIfWorse } from './contract.js';
import { editActive } from './open.js';
import { render } from './texts.js';
import { validatorNamed } from './validators/names.js';
import { itemsToSnapshot, replaceSnapshot } from './witness/snapshot.js';

export interface ScopeRecord {
  status: 'recorded' | 'already-recorded';
  /** Absolute. */
  file: string;
  /** The block that was appended. */
  text: string;
}

/** Puts free text in a code fence, so that no rule parses it as another waiver or OK. */
const fencedNote = (text = ''): string => (text.trim() === '' ? '' : asFenced(text.trim(), 'text'));

function record(
  options: SubjectOptions,
  blockFor: (subject: Subject, time: string) => Promise<string | null>,
  andThen?: (session: Editing, decisions: string) => Promise<void>,
): Promise<ScopeRecord> {
  return editActive(options, async (session) => {
    const { subject, draft } = session;
    const file = subject.facts.context.tree.absolute(await read(subject, 'scopeSync.file'));
    const text = await blockFor(subject, timestamp());
    if (text === null) return { status: 'already-recorded', file, text: '' };
    draft.append(await fileOf(subject, 'scopeSync'), text);
    await andThen?.(session, draft.text(await fileOf(subject, 'scopeSync')));
    await refuseIfWorse(session, ['slot-language'], 'This record would fail the gate');
    return { status: 'recorded', file, text };
  });
}

/** The director's scope sync: the questions that were settled, and the freezing of the criteria. */
export function recordScopeSync(
  options: SubjectOptions & { question?: readonly string[]; answer?: readonly string[]; by?: string } = {},
): Promise<ScopeRecord> {
  const { question = [], answer = [], by = 'the director' } = options;
  if (question.length !== answer.length) throw new UsageError('Each --question needs one --answer');
  return record(options, async (subject, time) => {
    const pairs = question.map((text, at) =>
      render(subject, 'answer', { question: asInline(text), answer: asInline(required(answer[at], '--answer')) }),
    );
    return render(subject, 'scopeSync', { time, by: asInline(by), answers: (await Promise.all(pairs)).join('\n') });
  });
}

/** The user's waiver of a validator, or of a criterion given as `crit-N`. */
export function recordWaiver(typed: string, options: SubjectOptions & { reason?: string } = {}): Promise<ScopeRecord> {
  const reason = fencedNote(required(options.reason, '--reason'));
  return record(options, async (subject, time) => {
    const number = /^(?:crit(?:erion)?[\s-]*)?(\d+)$/i.exec(typed.trim())?.[1];
    const count = (await read(subject, 'criteria')).length;
    if (number !== undefined && (Number(number) < 1 || Number(number) > count))
      throw new UsageError(`There is no crit-${number}: the criteria go up to ${count}`);
    const name = number === undefined ? await validatorNamed(typed, subject, true) : `crit-${Number(number)}`;
    return render(subject, 'waiver', { time, subject: name, reason });
  });
}

/** Logs how the criteria differ from the saved snapshot, and updates the snapshot. */
export function recordCriteriaEdit(options: SubjectOptions & { reason?: string } = {}): Promise<ScopeRecord> {
  const reason = fencedNote(required(options.reason, '--reason'));
  const blockFor = async (subject: Subject, time: string): Promise<string | null> => {
    const kinds = new Set((await itemsToSnapshot(subject)).map(({ kind }) => kind));
    const marked = async (sign: string, items: 'lostItems' | 'addedItems'): Promise<string[]> =>
      (await demand(subject, items))
        .filter(({ kind }) => items === 'lostItems' || kinds.has(kind))
        .map(({ kind, id, text }) => `${sign} ${id ?? kind}: ${text}`);
    const lines = [...(await marked('-', 'lostItems')), ...(await marked('+', 'addedItems'))];
    if (lines.length === 0) return null;
    return filled(subject, await demand(subject, 'criteriaEditTemplate'), {
      time,
      changes: asFenced(lines.join('\n'), 'diff'),
      reason,
    });
  };
  return record(options, blockFor, replaceSnapshot);
}

/** The user's OK for one iteration past the budget. */
export function recordBudgetOk(options: SubjectOptions & { iter?: number; note?: string } = {}): Promise<ScopeRecord> {
  return record(options, async (subject, time) => {
    const [now, limit] = [await read(subject, 'iteration'), await read(subject, 'iterationLimit')];
    const iteration = options.iter ?? (now > limit ? now : now + 1);
    if (iteration <= limit)
      throw new Refusal(`Iteration ${iteration} is within the budget of ${limit}, and needs no OK`);
    if (iteration > now + 1) throw new Refusal(`This is iteration ${now}, and an OK is for this one or the next`);
    const isCapped = 'past-cap' in (subject.pack.checks['iteration-budget']?.rules ?? {});
    const cap = await read(subject, 'iterationBudget.cap');
    if (isCapped && iteration > cap)
      throw new Refusal(`Iteration ${iteration} is over the limit of ${cap}, which cannot be raised`);
    if ((await read(subject, 'authorisedIterations')).includes(iteration)) return null;
    return render(subject, 'budgetOk', { time, iteration, note: fencedNote(options.note) });
  });
}

/** Records that a blocker was sent back to intake after the last REJECT. */
export function recordLoop(options: SubjectOptions & { diagnosis?: string } = {}): Promise<ScopeRecord> {
  const diagnosis = fencedNote(required(options.diagnosis, '--diagnosis'));
  return record(options, async (subject, time) => {
    const rejected = await read(subject, 'rejections.iteration');
    if (rejected.length === 0)
      throw new Refusal('No iteration has been rejected, so there is nothing to take back to intake');
    const looped = await read(subject, 'loopedIterations');
    const wanted = [
      ...(await read(subject, 'repeatedBlockers')).map(({ iteration }) => iteration),
      ...rejected.slice(-1),
    ];
    const iteration = wanted.find((each) => !looped.includes(each));
    return iteration === undefined ? null : render(subject, 'loop', { time, iteration, diagnosis });
  });
}
