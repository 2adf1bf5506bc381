import fs from 'node:fs';
import path from 'node:path';
import { checksum } from '../support/checksum.js';
import { codeOf, messageOf, UsageError } from '../support/errors.js';
import { statOf } from './read.js';
import { bytesAt, writeAtomically } from './write.js';

/** A file to write (or to delete, if `bytes` is null), or a folder to create. The path is absolute. */
export type Change = { file: string; bytes: Buffer | null } | { file: string; folder: true };

interface Entry {
  file: string;
  how: 'write' | 'delete' | 'folder';
  /** The file's size and checksum when the change was planned. */
  before: string;
}

// Named like an editor's lock file, so that file whitelists ignore it.
const journalIn = (folder: string): string => path.join(folder, '.#journal');
export const hasJournal = (folder: string): boolean => statOf(journalIn(folder)) !== undefined;
const PLAN = 'plan.json';

function stateOf(file: string): string {
  const bytes = statOf(file)?.isFile() ? bytesAt(file) : undefined;
  return bytes ? `${bytes.length} ${checksum(bytes.toString('latin1'))}` : '';
}

function carryOut({ how, before }: Entry, file: string, staged: string): boolean {
  const isDone = how === 'write' ? !statOf(staged) : how === 'delete' && !statOf(file);
  if (isDone) return true;
  if (stateOf(file) !== before) return false;
  if (how === 'delete') fs.rmSync(file);
  else fs.mkdirSync(how === 'folder' ? file : path.dirname(file), { recursive: true });
  if (how === 'write') fs.renameSync(staged, statOf(file) ? fs.realpathSync(file) : file);
  return true;
}

/**
 * Finishes the changes of a run that was killed. It stops at a file that someone
 * has edited since, so that neither the edit nor a file that would be deleted later is lost.
 */
export function finishChanges(folder: string): void {
  const journal = journalIn(folder);
  if (!statOf(journal)) return;
  const plan = path.join(journal, PLAN);
  const entries = statOf(plan) ? (JSON.parse(fs.readFileSync(plan, 'utf8')) as Entry[]) : [];
  entries.every((entry, at) => carryOut(entry, path.resolve(folder, entry.file), path.join(journal, String(at))));
  fs.rmSync(plan, { force: true });
  fs.rmSync(journal, { recursive: true });
}

function stage(change: Change, staged: string): void {
  const { file } = change;
  const holder = [path.dirname(file), path.dirname(path.dirname(file))].find(statOf);
  const stats = statOf(file);
  if (holder !== undefined) fs.accessSync(holder, fs.constants.W_OK);
  if (statOf(path.dirname(file))?.isFile() || (stats && stats.isDirectory() !== 'folder' in change))
    throw new Error(`something else is in the way of ${path.basename(file)}`);
  if ('folder' in change || change.bytes === null) return;
  fs.writeFileSync(staged, change.bytes, { flush: true });
  if (stats) fs.chmodSync(staged, stats.mode);
}

/** Applies changes to a folder in order. All are staged first; once the plan is written, a killed run can be finished. */
export function commitChanges(folder: string, changes: readonly Change[]): void {
  if (changes.length === 0) return;
  const journal = journalIn(folder);
  try {
    fs.mkdirSync(journal, { recursive: true });
    const entries = changes.map((change, at): Entry => {
      stage(change, path.join(journal, String(at)));
      const how = 'folder' in change ? 'folder' : change.bytes === null ? 'delete' : 'write';
      return { file: path.relative(folder, change.file), how, before: stateOf(change.file) };
    });
    writeAtomically(path.join(journal, PLAN), JSON.stringify(entries));
  } catch (error) {
    if (statOf(journal)) fs.rmSync(journal, { recursive: true });
    throw new UsageError(`${folder} cannot be written (${codeOf(error) ?? messageOf(error)})`, 'Nothing was changed.');
  }
  finishChanges(folder);
}
