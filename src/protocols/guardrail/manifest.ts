import type { Editing } from '../../engine/editing.js';
import { isRow, listOf, textOf, type Row, type Value } from '../../facts/values.js';
import { read, readAll, type Entity } from './contract.js';

function* rowsIn(value: Value): Generator<Row> {
  if (isRow(value)) yield value;
  if (typeof value === 'object' && value !== null) for (const inner of Object.values(value)) yield* rowsIn(inner);
}

/**
 * Sets the status of entities anywhere in the manifest. With `onlyNew`, existing entries keep theirs unless abandoned.
 */
export async function draftManifest(
  { subject, draft }: Editing,
  all: readonly Entity[],
  status: string,
  onlyNew = false,
): Promise<void> {
  const file = draft.inProject((await read(subject, 'places')).manifest);
  const manifest = draft.fields(file) as Row;
  const before = JSON.stringify(manifest);
  const listed = [...rowsIn(manifest)];
  const { abandoned } = await read(subject, 'manifestStatuses');
  for (const { id, title, manifest: section, paths } of all) {
    const entries = listed.filter((row) => row.id === id);
    for (const entry of entries) {
      if (!onlyNew || entry.status === abandoned) entry.status = status;
      // Keep a path whose file exists, since the user may have set it.
      const isOutdated = typeof entry.file_path === 'string' && !draft.exists(draft.inProject(entry.file_path));
      if (entry.status === status && isOutdated && paths[0] !== undefined && entry.file_path !== paths[0])
        Object.assign(entry, { name: title, file_path: paths[0] });
    }
    if (entries.length > 0) continue;
    const entry = { id, name: title, file_path: paths[0] ?? null, status };
    const entities = (manifest.entities ??= {});
    if (Array.isArray(entities)) entities.push(entry);
    else if (isRow(entities)) entities[section] = [...listOf(entities[section] ?? null), entry];
  }
  if (JSON.stringify(manifest) !== before) draft.setFields(file, manifest);
}

/** Marks the given entities as abandoned if they are still pending. */
export async function draftAbandoned({ subject, draft }: Editing, ids: readonly string[]): Promise<void> {
  const { places, manifestStatuses } = await readAll(subject, 'places', 'manifestStatuses');
  const file = draft.inProject(places.manifest);
  const manifest = ids.length === 0 ? {} : (draft.fields(file) as Row);
  const entries = [...rowsIn(manifest)].filter(
    ({ id = null, status }) => ids.includes(textOf(id)) && status === manifestStatuses.pending,
  );
  for (const entry of entries) entry.status = manifestStatuses.abandoned;
  if (entries.length > 0) draft.setFields(file, manifest);
}
