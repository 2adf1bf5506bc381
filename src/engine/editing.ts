import type { Row } from '../facts/values.js';
import { Draft } from '../files/draft.js';
import { whileLocked } from '../files/lock.js';
import { formatPlace, Refusal, UsageError } from '../support/errors.js';
import { stopIfInterrupted } from '../support/interrupt.js';
import type { Choosing } from './choose.js';
import type { Finding } from './report.js';
import { checkSubject } from './run.js';
import { openSubject, subjectAt, type Subject, type SubjectOptions } from './subject.js';

export type Failure = Finding & { check: string };

/** A folder that a command is changing. */
export interface Editing {
  subject: Subject;
  draft: Draft;
  /** The folder as it will be once the draft is written. */
  afterwards: (options?: SubjectOptions, input?: Row) => Subject;
}

export function editingOf(subject: Subject, options: SubjectOptions): Editing {
  const draft = new Draft(subject.facts.context.tree, subject.folder);
  return {
    subject,
    draft,
    afterwards: (more, input) =>
      subjectAt(
        { ...subject, pendingWrites: new Map([...(subject.pendingWrites ?? []), ...draft.pendingWrites()]) },
        { ...options, ...more, startsProjectPrograms: true },
        input,
      ),
  };
}

/** Runs a command under the folder's lock, and writes its draft unless it throws. */
export async function editing<T>(
  options: SubjectOptions & Choosing,
  work: (editing: Editing) => Promise<T>,
): Promise<T> {
  const { folder } = await openSubject(options);
  return whileLocked(folder, async (lock) => {
    const session = editingOf(await openSubject({ ...options, dir: folder }), options);
    const result = await work(session);
    if (!lock.isHeld())
      throw new UsageError(`Another machine has taken over the lock of ${folder}`, 'Nothing was changed. Try again.');
    stopIfInterrupted();
    session.draft.commit();
    return result;
  });
}

/** The findings of all checks in force, or of those among `only`. */
export async function findingsOf(subject: Subject, only?: readonly string[]): Promise<Failure[]> {
  const { checks } = await checkSubject(subject, { among: only, excuses: 'none' });
  return checks.flatMap(({ name, findings }) => findings.map((finding) => ({ check: name, ...finding })));
}

export const failuresOf = async (subject: Subject, only?: readonly string[]): Promise<Failure[]> =>
  (await findingsOf(subject, only)).filter(({ severity }) => severity === 'fail');

export const failureLines = (failures: readonly Failure[]): string[] =>
  failures.map((each) => `${each.check}, ${formatPlace(each)}: ${each.message.replace(/\.$/, '')}. ${each.fix}`);

export function refuseFor(failures: readonly Failure[], what: string, help = 'Nothing was changed.'): void {
  if (failures.length === 0) return;
  const lines = failureLines(failures).map((line) => `  ${line}`);
  throw new Refusal([`${what}:`, ...lines].join('\n'), help, { failures });
}

/** Refuses the draft if it would add a new failure to any of `checks`. */
export async function refuseIfWorse(
  { subject, afterwards }: Editing,
  checks: readonly string[],
  what: string,
): Promise<void> {
  const later = await failuresOf(afterwards(), checks);
  const keyOf = ({ check, rule, file, line }: Failure): string => JSON.stringify([check, rule, file, line]);
  const known = new Set(later.length > 0 ? (await failuresOf(subject, checks)).map(keyOf) : []);
  refuseFor(
    later.filter((each) => !known.has(keyOf(each))),
    what,
  );
}
