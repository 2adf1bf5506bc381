// Manages the project's api.ts. An unapproved design may only add to it, and abandoning a version restores it.
import type { Editing } from '../../engine/editing.js';
import { sha256 } from '../../support/digest.js';
import { Refusal } from '../../support/errors.js';
import { dataText } from '../../files/data-edit.js';
import { failuresOf, read, readAll } from './contract.js';
import { apiFor, definitionsOf } from './definitions.js';
import { isSealed, sealed, unsealed } from './generated.js';
import { changedNames, withAdditions } from './typescript/additions.js';

const NO_APPROVAL = 'absent';

/** The file's text when this version began; null if there was none. */
async function textBefore({ subject, draft }: Editing): Promise<string | null> {
  const { places, typesBefore } = await readAll(subject, 'places', 'typesBefore');
  if (draft.exists(typesBefore)) return (draft.fields(typesBefore).text as string | undefined) ?? null;
  const file = draft.inProject(places.types);
  if (!draft.exists(places.contract)) return draft.exists(file) ? draft.text(file) : null;
  // An earlier release saved no copy, so rebuild it from the completed versions.
  const earlier = await definitionsOf(subject, true);
  return earlier.size === 0 ? null : sealed(file, (await apiFor(subject, earlier)).source);
}

/** What `design` may write now of the `wanted` types, and the names that have to wait for the approval. */
export async function typesToWrite(session: Editing, wanted: string): Promise<{ source: string; waiting: string[] }> {
  const { subject, draft } = session;
  const { places, typesBefore } = await readAll(subject, 'places', 'typesBefore');
  const before = await textBefore(session);
  if (!draft.exists(typesBefore)) draft.writeData(typesBefore, { file: places.types, text: before });
  const [approvalFailure] = await failuresOf(session.afterwards({ mode: 'ready' }), ['design-approved']);
  if (!approvalFailure) return { source: wanted, waiting: [] };
  const kept = unsealed(
    approvalFailure.rule === NO_APPROVAL ? (before ?? '') : draft.text(draft.inProject(places.types)),
  );
  const waiting = changedNames(kept, wanted);
  return { source: waiting.length === 0 ? wanted : withAdditions(kept, wanted), waiting };
}

/** Rewrites the file to match the approved design exactly. */
export async function draftApprovedTypes({ subject, draft }: Editing): Promise<void> {
  const places = await read(subject, 'places');
  const file = draft.inProject(places.types);
  const text = sealed(file, (await apiFor(subject, await definitionsOf(subject))).source);
  if (draft.text(file) === text) return;
  const foreign = [file, places.contract].find((each) => !isSealed(draft, each));
  if (foreign !== undefined)
    throw new Refusal(
      `Someone else has changed ${draft.locate(foreign)}`,
      'Delete it, and run `agency guardrail design`.',
    );
  draft.write(file, text);
  const contract = { ...draft.fields(places.contract), types_sha256: sha256(text) };
  draft.write(places.contract, sealed(places.contract, dataText(places.contract, contract)));
}

/** Restores the file to its state at the start of this version. If it was edited by hand, warns instead. */
export async function draftRestoredTypes(session: Editing): Promise<string[]> {
  const { subject, draft } = session;
  const { types } = await read(subject, 'places');
  const [file, before] = [draft.inProject(types), await textBefore(session)];
  if (draft.text(file) === (before ?? '')) return [];
  if (draft.exists(file) && !isSealed(draft, file))
    return [`${types} has been changed by hand, so it is not restored.`];
  draft.write(file, before);
  return [];
}
