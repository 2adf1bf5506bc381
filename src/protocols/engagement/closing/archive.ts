import fs from 'node:fs';
import path from 'node:path';
import { refuseOtherFolder } from '../../../engine/choose.js';
import { refuseFor, type Editing } from '../../../engine/editing.js';
import { foldersOf } from '../../../engine/locate.js';
import { type Subject, type SubjectOptions } from '../../../engine/subject.js';
import { asFenced } from '../../../files/markdown/quote.js';
import { namesIn, statOf } from '../../../files/read.js';
import { recover, refuseWhileRunning } from '../../../files/lock.js';
import { isInside } from '../../../files/tree.js';
import { removeIfEmpty } from '../../../files/write.js';
import { timestamp, today } from '../../../support/clock.js';
import { messageOf, Refusal, UsageError } from '../../../support/errors.js';
import { naturalOrder } from '../../../support/order.js';
import { escapePattern } from '../../../support/patterns.js';
import { slugOf } from '../../../support/slug.js';
import { edit, failuresOfListed, fileOf, has, openEngagement, read } from '../contract.js';
import { PROTOCOL } from '../name.js';
import { engagementAround, REVIEW_JOB } from '../open.js';
import { message, render } from '../texts.js';

export interface ArchiveOptions extends Omit<SubjectOptions, 'dir'> {
  /** The project, or any folder of it. */
  root?: string;
  /** Archive it with no ACCEPT. */
  force?: boolean;
  reason?: 'accepted' | 'aborted';
  /** The domain of the secondary to archive, in place of the primary. */
  secondary?: string;
}

export interface Archived {
  /** `pending` where the move failed, and `already-archived` where nothing was left to move. */
  status: 'archived' | 'already-archived' | 'pending';
  /** Absolute. */
  archived_to: string | null;
  message: string;
  warnings?: string[];
}

/** The subfolder name of a primary or secondary within its dated archive folder. */
async function partName(subject: Subject, secondary?: string): Promise<string> {
  const { primary, secondaryPrefix } = await read(subject, 'placeNames');
  return secondary === undefined ? primary : secondaryPrefix + slugOf(secondary);
}

/**
 * Picks the archive path: next to the already archived primary or secondary, else in a new dated folder. Never
 * overwrites.
 */
async function placeInArchive(subject: Subject, aborted: boolean): Promise<string> {
  const archive = path.join(subject.root, await read(subject, 'archiveGlobs'));
  const name = slugOf(await read(subject, 'engagementName')) || PROTOCOL;
  const isSecondary = await has(subject, 'isSecondary');
  const part = await partName(subject, isSecondary ? path.basename(subject.folder) : undefined);
  const { primary, secondaryPrefix } = await read(subject, 'placeNames');
  const own = new RegExp(`^\\d{4}-\\d\\d-\\d\\d-${escapePattern(name)}(?:-aborted)?(?:-\\d+)?$`);
  // Remove any empty folder left by a run that was killed before its move.
  for (const each of namesIn(archive).filter((name) => own.test(name))) removeIfEmpty(path.join(archive, each));
  const newest = namesIn(archive)
    .filter((each) => own.test(each))
    .sort(naturalOrder)
    .at(-1);
  const parts = newest === undefined ? [] : fs.readdirSync(path.join(archive, newest));
  // If the primary is not archived yet, an archived primary of the same name belongs to an earlier engagement.
  const primaryIsUnarchived = foldersOf(subject, subject.pack.folder.at.slice(0, 1)).length > 0;
  const holdsCounterpart = isSecondary
    ? !primaryIsUnarchived && parts.join() === primary
    : parts.length > 0 && parts.every((each) => each.startsWith(secondaryPrefix));
  if (newest !== undefined && holdsCounterpart) return path.join(archive, newest, part);
  const dated = `${today()}-${name}${aborted && !isSecondary ? '-aborted' : ''}`;
  for (let count = 1; ; count += 1) {
    const folder = path.join(archive, count === 1 ? dated : `${dated}-${count}`);
    if (!statOf(folder)) return path.join(folder, part);
  }
}

/** Moves the folder atomically and returns its new path. */
export async function moveToArchive(subject: Subject, aborted?: boolean): Promise<string> {
  const target = await placeInArchive(subject, aborted ?? (await read(subject, 'closingVerdict.kind')) === 'ABORTED');
  const createdFolder = fs.mkdirSync(path.dirname(target), { recursive: true });
  try {
    fs.renameSync(subject.folder, target);
  } catch (error) {
    if (createdFolder !== undefined) fs.rmdirSync(path.dirname(target));
    throw error;
  }
  return target;
}

async function refuseWhileSecondaryIsOpen(subject: Subject, options: SubjectOptions): Promise<void> {
  if (await has(subject, 'isSecondary')) return;
  const help = 'The primary is archived once both have ended, or with `agency archive --force`.';
  for (const dir of foldersOf(subject).filter((each) => each !== subject.folder)) {
    if (!(await has(await openEngagement({ ...options, dir }), 'closingVerdict')))
      throw new Refusal(`The secondary in ${path.relative(subject.root, dir)} is still under way`, help);
  }
  const named = await read(subject, 'secondaryDomain');
  if (named !== null && !(await has(subject, 'secondaryBegun')))
    throw new Refusal(`The secondary, ${named}, has not been started`, help);
}

/** The conditions for archiving accepted work, shared by every command that archives. */
export async function refuseUnlessArchivable(subject: Subject, options: SubjectOptions): Promise<void> {
  if ((await read(subject, 'closingVerdict.kind')) !== 'ACCEPT') return;
  await refuseWhileSecondaryIsOpen(subject, options);
  const failures = await failuresOfListed(subject, await read(subject, 'checksAtArchive'));
  refuseFor(failures, 'The archive would hide this from the gate, so it needs `agency archive --force`');
}

/** Removes a secondary's empty parent folder. Call it after the lock is released. */
export function removeEmptyParent(root: string, folder: string): void {
  if (path.dirname(folder) !== root) removeIfEmpty(path.dirname(folder));
}

/** Archives an engagement. If the move fails, the verdict is kept and the failure is logged. */
export async function archiveNow({ subject, draft }: Editing, aborted: boolean): Promise<Archived> {
  // Render once before the move, to cache facts that cannot be read afterwards.
  await message(subject, 'archived');
  try {
    const target = await moveToArchive(subject, aborted);
    const folder = path.relative(subject.root, target);
    return {
      status: 'archived',
      archived_to: target,
      message: await message(subject, aborted ? 'aborted' : 'archived', { folder }),
    };
  } catch (error) {
    draft.append(
      await fileOf(subject, 'acceptanceLog'),
      await render(subject, 'archivalPending', { time: timestamp(), error: asFenced(messageOf(error)) }),
    );
    return {
      status: 'pending',
      archived_to: null,
      message: await message(subject, 'archivalPending', { error: messageOf(error) }),
    };
  }
}

/** Moves a finished engagement to the archive. With nothing left to move it does nothing. */
export async function archive(options: ArchiveOptions = {}): Promise<Archived> {
  const start = path.resolve(options.cwd ?? '', options.root ?? '');
  if (!statOf(start)?.isDirectory()) throw new UsageError(`The folder ${start} does not exist`);
  const around = await engagementAround(start, { ...options, cwd: start });
  if (around.found && options.root !== undefined) await refuseOtherFolder(start, around, around.catalog);
  const root = around.found ? around.root : start;
  const [primaryAt = '', secondaryAt = ''] = around.pack.folder.at;
  const isRequested =
    around.found && start !== root && (isInside(around.folder, start) || isInside(start, around.folder));
  const dir =
    options.secondary !== undefined
      ? path.join(root, secondaryAt.replace('*', slugOf(options.secondary) || '-'))
      : isRequested
        ? around.folder
        : path.join(root, primaryAt);
  if (!statOf(dir)) {
    await recover(dir);
    removeEmptyParent(root, dir);
    const part = await partName(around, options.secondary);
    const earlier = foldersOf({ ...around, root }, around.pack.folder.alsoAt)
      .filter((each) => path.basename(each) === part)
      .at(-1);
    if (earlier === undefined) throw new UsageError(`There is no ${path.relative(root, dir)} to archive in ${root}`);
    return {
      status: 'already-archived',
      archived_to: earlier,
      message: `Nothing is left to archive. The latest is in ${path.relative(root, earlier)}.`,
    };
  }
  const archived = await edit({ ...options, dir }, async (session) => {
    refuseWhileRunning(session.subject.folder, REVIEW_JOB);
    const { subject } = session;
    const ended = await read(subject, 'closingVerdict.kind');
    const aborted = options.reason === 'aborted' || ended === 'ABORTED';
    if (!options.force && !aborted) {
      if (!(await has(subject, 'criteriaFile.exists')))
        throw new Refusal(
          `${dir} has no ${await fileOf(subject, 'criteriaFile')}`,
          'Use --force to archive it anyway.',
        );
      if (ended === null)
        throw new Refusal(
          'The engagement has no ACCEPT',
          'Give the verdict first, close it with `agency abort`, or use --force.',
        );
    }
    if (!options.force) await refuseUnlessArchivable(subject, options);
    const edits = (await read(subject, 'editsAfterAccept').catch(() => null)) ?? [];
    const warnings = edits.length > 0 ? [`The ACCEPT has not seen the changes to ${edits.join(', ')}.`] : [];
    return { ...(await archiveNow(session, aborted)), warnings };
  });
  removeEmptyParent(root, dir);
  return archived;
}
