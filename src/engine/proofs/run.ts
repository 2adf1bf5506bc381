// Runs a folder's proofs, and binds each result to the files that it ran on.
import path from 'node:path';
import { keptInGit } from '../../facts/git/own-files.js';
import { writeAtomically } from '../../files/write.js';
import { contentsOf, fingerprintOf, type Contents } from '../../facts/git/contents.js';
import { firstMatch } from '../../facts/text/patterns.js';
import type { Row } from '../../facts/values.js';
import { Draft } from '../../files/draft.js';
import { matchesAnyGlob } from '../../files/globs.js';
import { whileLocked } from '../../files/lock.js';
import { Tree } from '../../files/tree.js';
import { packName } from '../../packs/pack.js';
import { utcTime } from '../../support/clock.js';
import { UsageError } from '../../support/errors.js';
import { suggest } from '../../support/suggest.js';
import type { Subject, SubjectOptions } from '../subject.js';
import { attempt, type Attempt } from './attempt.js';
import { refuseDangers } from './command.js';
import { read, readAll, type Proof } from './contract.js';

const MOST_FILES = 2000;

export interface Receipt extends Attempt {
  name: string;
  command: string;
  report: string | null;
  time: string;
  /** A hash of the project's files at the start of the run. */
  fingerprint: string;
  /** The project's files that it changed, and the new ones that it left behind. */
  edited: string[];
  created: string[];
}

export interface Proving extends SubjectOptions {
  onProgress?: (line: string) => void;
}

export const hasProofs = ({ pack }: Subject): boolean => Object.hasOwn(pack.facts, 'declaredProofs');

/** Returns the named proofs, or all of them. Throws if any contains an unapproved dangerous command. */
export async function proofsToRun(subject: Subject, typed: readonly string[] = []): Promise<Proof[]> {
  if (!hasProofs(subject))
    throw new UsageError(`${packName(subject.pack)} has no proofs`, 'Give its pack.yaml the line `include: [proofs]`.');
  const declared = await read(subject, 'declaredProofs');
  const [names, known] = [typed.map((name) => name.toLowerCase()), declared.map(({ name }) => name)];
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new UsageError(`There is no proof "${unknown}"`, suggest(unknown, known));
  const chosen = declared.filter(({ name }) => names.length === 0 || names.includes(name));
  for (const { name, run, problem } of chosen)
    if (problem === null) await refuseDangers(subject, run, `The proof ${name}`);
  return chosen;
}

const validProofs = async (subject: Subject): Promise<Proof[]> =>
  hasProofs(subject) ? (await proofsToRun(subject)).filter(({ problem }) => problem === null) : [];

export async function runProofs(
  subject: Subject,
  proofs: readonly Proof[],
  onProgress?: Proving['onProgress'],
): Promise<Receipt[]> {
  if (proofs.length === 0) return [];
  const { root, facts } = subject;
  const { env } = facts.context;
  const {
    outsideFingerprint,
    proofLeftovers,
    'fileKinds.code': code,
  } = await readAll(subject, 'outsideFingerprint', 'proofLeftovers', 'fileKinds.code');
  const leftovers = new Set(proofLeftovers);
  const snapshot = async (): Promise<Contents> =>
    new Map([...(await contentsOf(new Tree(root), env))].filter(([file]) => !matchesAnyGlob(file, outsideFingerprint)));
  const runs: (Omit<Receipt, 'fingerprint'> & { before: Contents })[] = [];
  let before = await snapshot();
  for (const proof of proofs) {
    const { name, command, report } = proof;
    onProgress?.(`${name}: ${command}`);
    const result = await attempt(proof, { cwd: root, env, onProgress });
    const after = await snapshot();
    const touched = [...new Set([...before.keys(), ...after.keys()])].filter(
      (file) => before.get(file)?.id !== after.get(file)?.id,
    );
    // Untracked source files count as part of the work, not as leftovers.
    const isWork = (file: string): boolean =>
      before.has(file) &&
      !leftovers.has(file) &&
      (before.get(file)?.isTracked === true || firstMatch(file, code) !== null);
    const edited = touched.filter(isWork);
    for (const file of touched) if (!isWork(file) && leftovers.size < MOST_FILES) leftovers.add(file);
    runs.push({
      name,
      command,
      report,
      ...result,
      time: utcTime(),
      edited: edited.slice(0, MOST_FILES),
      created: [],
      before,
    });
    before = after;
  }
  const created = [...leftovers].filter((file) => before.has(file));
  return runs.map(({ before: seen, ...run }) => ({
    ...run,
    created,
    fingerprint: fingerprintOf(seen, (file) => !leftovers.has(file)),
  }));
}

const receiptText = (receipt: Receipt): string => `${JSON.stringify(receipt, null, 2)}\n`;

/** Runs every valid proof and drafts the receipts, for a command that is already editing the folder. */
export async function draftProofs({ subject, draft }: { subject: Subject; draft: Draft }): Promise<Receipt[]> {
  const proofs = await validProofs(subject);
  const receipts = await runProofs(subject, proofs);
  for (const [at, receipt] of receipts.entries())
    draft.write(proofs[at]?.receiptFile ?? '', Buffer.from(receiptText(receipt)));
  return receipts;
}

/** Input that makes a subject use these results and ignore saved receipts. */
export const asProven = (receipts: readonly Receipt[]): Row => ({
  proven: receipts.map((receipt): Row => ({ ...receipt })),
});

/** Saves the receipts and returns their folder, or null if there is no protocol folder and no git repository. */
export async function saveReceipts(
  subject: Subject,
  proofs: readonly Proof[],
  receipts: readonly Receipt[],
  hasFolder = !subject.pack.optIn,
): Promise<string | null> {
  const { root, folder, facts } = subject;
  const files = receipts.map((receipt, at) => ({
    name: proofs[at]?.receiptFile ?? '',
    text: receiptText(receipt),
  }));
  if (!hasFolder) {
    const places = files.map(({ name }) => keptInGit(root, facts.context.env, name));
    for (const [at, place] of places.entries()) if (place !== undefined) writeAtomically(place, files[at]?.text ?? '');
    return places[0] === undefined ? null : path.dirname(places[0]);
  }
  await whileLocked(folder, () => {
    const draft = new Draft(new Tree(root, [folder]), folder);
    for (const { name, text } of files) draft.write(name, Buffer.from(text));
    draft.commit();
  });
  return path.join(folder, path.dirname(files[0]?.name ?? ''));
}

/** Runs every valid proof and saves the receipts. Returns input for a subject. */
export async function proveAll(subject: Subject, { onProgress }: Proving): Promise<Row> {
  const proofs = await validProofs(subject);
  const receipts = await runProofs(subject, proofs, onProgress);
  // Do not overwrite the receipts of archived, accepted work.
  const isArchived = matchesAnyGlob(subject.facts.context.folder, subject.pack.folder.acceptedAt ?? []);
  if (receipts.length > 0 && !isArchived) await saveReceipts(subject, proofs, receipts);
  return asProven(receipts);
}
