import type { Editing } from '../../engine/editing.js';
import {
  subjectAround,
  subjectAt,
  type SubjectOrEmpty,
  type Subject,
  type SubjectOptions,
} from '../../engine/subject.js';
import type { Row } from '../../facts/values.js';
import { formatPlace, Refusal } from '../../support/errors.js';
import { edit, openEngagement, read } from './contract.js';
import { PROTOCOL } from './name.js';

export const REVIEW_JOB = 'review';

/** The engagement that contains a folder, or else an empty one. */
export const engagementAround = (start: string, options: SubjectOptions): Promise<SubjectOrEmpty> =>
  subjectAround(start, { ...options, pack: options.pack ?? PROTOCOL, fallback: PROTOCOL });

/** For commands that also work with no engagement: the one that is named, else the one around `cwd`, else an empty one. */
export async function openOrEmpty(options: SubjectOptions, input: Row = {}): Promise<Subject> {
  if (options.dir !== undefined) return openEngagement(options, input);
  return subjectAt(await engagementAround(options.cwd ?? process.cwd(), options), options, input);
}

async function refuseUnlessUnderWay(subject: Subject): Promise<void> {
  const settings = await read(subject, 'frontmatter');
  if (settings.error !== null)
    throw new Refusal(`${formatPlace(settings)}: ${settings.error}`, 'Fix the criteria first.');
  const ended = await read(subject, 'closingVerdict.kind');
  if (ended !== null)
    throw new Refusal(
      `The engagement has ended with the verdict ${ended}`,
      '`agency status` names what is left. A secondary is changed from its own folder.',
    );
}

/** Changes an engagement that is under way: its criteria can be read, and no verdict has ended it. */
export function editActive<T>(options: SubjectOptions, work: (editing: Editing) => Promise<T>): Promise<T> {
  return edit(options, async (session) => {
    await refuseUnlessUnderWay(session.subject);
    return work(session);
  });
}
