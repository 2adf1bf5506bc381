import path from 'node:path';
import type { Editing } from '../../engine/editing.js';
import { foldersOf, isFinished } from '../../engine/locate.js';
import { subjectAt } from '../../engine/subject.js';
import { isRow, listOf, type Row, type Value } from '../../facts/values.js';
import { dataText } from '../../files/data-edit.js';
import { statOf } from '../../files/read.js';
import { writeAtomically } from '../../files/write.js';
import { required } from '../../support/arguments.js';
import { utcTime } from '../../support/clock.js';
import { Refusal } from '../../support/errors.js';
import { draftLogLine } from '../../workflow/receipts.js';
import { positionsOf, workflowOf } from '../../engine/stages/position.js';
import { nextNumber, projectFor, startFolder, type StartOptions } from '../../workflow/start.js';
import { read, PROTOCOL, type Version } from './contract.js';

/** Creates the project's manifest, unless it exists. */
export async function initProject(
  options: StartOptions = {},
): Promise<{ status: 'created' | 'unchanged'; file: string }> {
  const project = await projectFor(PROTOCOL, options);
  const file = path.join(project.root, (await read(project, 'places')).manifest);
  if (statOf(file)) return { status: 'unchanged', file };
  const entities = Object.fromEntries((await read(project, 'kindRows')).map(({ manifest }) => [manifest, []]));
  writeAtomically(
    file,
    dataText(file, { project: { name: path.basename(project.root), created_at: utcTime() }, entities }),
  );
  return { status: 'created', file };
}

/** Adds a version to the index, or changes its entry. */
export async function draftIndex({ subject, draft }: Editing, entry: Row): Promise<void> {
  const file = draft.inProject((await read(subject, 'places')).index);
  const version = path.basename(subject.folder);
  const earlier = listOf((draft.fields(file).versions ?? null) as Value);
  const isOwn = (each: Value): each is Row => isRow(each) && each.version === version;
  const isNew = !earlier.some(isOwn);
  const versions = isNew
    ? [...earlier, { version, ...entry }]
    : earlier.map((each) => (isOwn(each) ? { ...each, ...entry } : each));
  draft.setFields(file, { versions, ...(isNew && { latest_version: version }), total_versions: versions.length });
}

/** Starts the next version, for one feature. */
export async function startVersion(
  typed: string,
  options: StartOptions & { auto?: boolean; fullAuto?: boolean } = {},
): Promise<Version & { status: 'created'; folder: string }> {
  const feature = required(typed, 'The feature').trim();
  const project = await projectFor(PROTOCOL, options);
  const { manifest } = await read(project, 'places');
  if (!statOf(path.join(project.root, manifest)))
    throw new Refusal(`${project.root} has no ${manifest}`, 'Run `agency guardrail init` first.');
  return startFolder(
    project,
    options,
    (taken) => `v${nextNumber(taken, /^v(\d+)$/)}`,
    async (session) => {
      const { subject, draft } = session;
      const open = foldersOf(project).find((folder) => !isFinished(folder, project.pack));
      if (open !== undefined)
        throw new Refusal(
          `${path.basename(open)} is still under way`,
          'Finish it, or give it up with `agency guardrail reject --outright --reason TEXT`.',
        );
      const mode = options.fullAuto ? 'full-auto' : options.auto ? 'auto' : 'manual';
      const version = {
        version: path.basename(subject.folder),
        feature,
        mode,
        phase: positionsOf(subject)[0]?.name ?? '',
        created_at: utcTime(),
        completed_at: null,
      };
      for (const folder of await read(subject, 'layout')) draft.makeFolder(folder);
      draft.writeData(workflowOf(subject).state.file, version);
      draftLogLine(session, `${version.created_at} [START] ${version.phase} (${mode})`);
      await draftIndex(session, { feature, status: 'in_progress', created_at: version.created_at });
      return { status: 'created', folder: subject.folder, ...version };
    },
  );
}

/** Every version of the project, the oldest first. */
export async function listVersions(options: StartOptions = {}): Promise<{ versions: Version[] }> {
  const project = await projectFor(PROTOCOL, options);
  return {
    versions: await Promise.all(
      foldersOf(project).map((folder) => read(subjectAt({ ...project, folder }, options), 'versionSummary')),
    ),
  };
}
