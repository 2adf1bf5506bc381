import { editingOf } from '../../../engine/editing.js';
import type { SubjectOptions } from '../../../engine/subject.js';
import { asCode, asFenced } from '../../../files/markdown/quote.js';
import { refuseWhileRunning } from '../../../files/lock.js';
import { Refusal } from '../../../support/errors.js';
import { edit, openEngagement, read } from '../contract.js';
import { REVIEW_JOB } from '../open.js';
import { logVerdict, message, render } from '../texts.js';
import { archiveNow, removeEmptyParent, type Archived } from './archive.js';

export interface AbortOptions extends SubjectOptions {
  /** The user's own words. */
  reason?: string;
}

/** Aborts an engagement at the user's request: records the ABORTED verdict, then archives it. */
export async function abort(options: AbortOptions = {}): Promise<Archived> {
  const { root, folder, archived } = await edit(options, async (session) => {
    refuseWhileRunning(session.subject.folder, REVIEW_JOB);
    const { subject, draft } = session;
    const ended = await read(subject, 'closingVerdict.kind');
    if (ended === 'ACCEPT') throw new Refusal('The engagement is already accepted', 'Run `agency archive`.');
    await message(subject, 'aborted');
    if (ended === null) {
      const listed = (names: string[]): string =>
        names
          .filter((name) => !name.startsWith('.'))
          .map(asCode)
          .join(', ') || 'none';
      const body = await render(subject, 'abort', {
        quote: options.reason?.trim() ? asFenced(options.reason, 'text') : '',
        last: (await read(subject, 'lastVerdict'))?.kind ?? 'none',
        specialists: listed((await read(subject, 'reports')).map(({ stem }) => stem)),
        artefacts: listed(await read(subject, 'topEntries.name')),
      });
      await logVerdict(session, 'ABORTED', body);
      draft.commit();
    }
    const closing = editingOf(await openEngagement({ ...options, dir: subject.folder }), options);
    const archived = await archiveNow(closing, true);
    closing.draft.commit();
    return { ...subject, archived };
  });
  removeEmptyParent(root, folder);
  return archived;
}
