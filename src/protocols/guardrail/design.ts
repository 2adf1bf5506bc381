import path from 'node:path';
import { refuseFor, type Editing } from '../../engine/editing.js';
import type { SubjectOptions } from '../../engine/subject.js';
import { listOf, textOf, type Row, type Value } from '../../facts/values.js';
import { dataText } from '../../files/data-edit.js';
import { sha256 } from '../../support/digest.js';
import { Refusal } from '../../support/errors.js';
import { positionOf } from '../../engine/stages/position.js';
import { edit, failuresOf, failuresOfListed, read, readAll, type Entity, type Folders, type Kind } from './contract.js';
import { apiFor, definitionsOf } from './definitions.js';
import { isSealed, isSigned, sealed, signed } from './generated.js';
import { draftAbandoned, draftManifest } from './manifest.js';
import { typesToWrite } from './shared-types.js';

export interface Layer {
  layer: number;
  name: string;
  items: { id: string; agent: string; wave: number; depends_on: string[] }[];
}

export interface Designed {
  status: 'generated' | 'unchanged';
  layers: Layer[];
  tasks: number;
  /** The most tasks that can run at once. */
  max_parallelism: number;
  /** From the project root. */
  changed: string[];
  warnings: string[];
}

function layersOf(entities: readonly Entity[], kinds: readonly Kind[]): Layer[] {
  return [...new Set(kinds.map(({ level }) => level))].map((layer) => ({
    layer,
    name: kinds
      .filter(({ level }) => level === layer)
      .map(({ title }) => title)
      .join(' and '),
    items: entities
      .filter(({ level }) => level === layer)
      .sort((a, b) => a.layer - b.layer)
      .map(({ id, agent, layer: wave, needs }) => ({ id, agent, wave, depends_on: needs })),
  }));
}

/** The generated files that must not be edited by hand, keyed by their path in the draft. */
async function sealedFiles(
  session: Editing,
  entities: readonly Entity[],
  summary: object,
): Promise<{ files: Map<string, string>; waiting: string[] }> {
  const { subject, draft } = session;
  const { places, placeNames } = await readAll(subject, 'places', 'placeNames');
  const definitions = await definitionsOf(subject);
  const api = await apiFor(subject, definitions);
  const { source, waiting } = await typesToWrite(session, api.source);
  const definitionOf = (id: string): Row | undefined => definitions.get(id.toLowerCase())?.definition;
  const origin = {
    workflow_version: path.basename(subject.folder),
    design_sha256: await read(subject, 'designHash'),
  };
  const criteria = await read(subject, 'acceptanceCriteria');
  const contextOf = ({ id, kind, needs, related, paths }: Entity) => ({
    target: { kind, definition: definitionOf(id) },
    related: [...new Set([...needs, ...related])].flatMap((each) => definitionOf(each) ?? []),
    contracts: api.endpoints.filter((endpoint) => [id, ...needs].includes(endpoint.id)),
    shared_types: places.types,
    file_paths: paths,
    acceptance_criteria: criteria,
  });
  const data: [string, object][] = [
    [places.graph, { ...origin, ...summary }],
    [
      places.contract,
      {
        ...origin,
        shared_types: places.types,
        types_sha256: sha256(sealed(places.types, source)),
        types: api.types,
        endpoints: api.endpoints,
      },
    ],
    ...entities.map((entity): [string, object] => [`${placeNames.contexts}/${entity.id}.yml`, contextOf(entity)]),
  ];
  const files = new Map([
    ...data.map(([file, content]) => [file, dataText(file, content)] as const),
    [draft.inProject(places.types), source],
  ]);
  return { files, waiting };
}

function draftTask(
  { draft }: Editing,
  { id, task, title, agent, level, needs, paths }: Entity,
  all: readonly Entity[],
  firstStatus: string,
  folders: Folders,
): void {
  const file = `${folders.tasks}/${task}.yml`;
  const depends_on = all.filter((each) => needs.includes(each.id)).map((each) => each.task);
  const context = `${folders.contexts}/${id}.yml`;
  const listed = (where: string, key: string): string[] =>
    listOf((draft.fields(where)[key] ?? null) as Value).map(textOf);
  // The context still holds the paths that the last run gave this task.
  const generated = listed(context, 'file_paths');
  const ownPaths = listed(file, 'file_paths').filter((each) => !generated.includes(each));
  const ownNeeds = listed(file, 'depends_on').filter((each) => !each.startsWith(task.slice(0, -id.length)));
  const fields = {
    id: task,
    entity_id: id,
    title,
    agent,
    layer: level,
    depends_on: [...depends_on, ...ownNeeds],
    context,
    file_paths: [...new Set([...paths, ...ownPaths])],
  };
  if (!draft.exists(file)) draft.write(file, Buffer.from(signed(dataText(file, { ...fields, status: firstStatus }))));
  else draft.setFields(file, fields);
}

/** Cleans up after removed entities: deletes their contexts, and moves their tasks aside to keep their progress. */
function draftRetirements({ subject, draft }: Editing, current: ReadonlySet<string>, folders: Folders): void {
  const { tree, folder } = subject.facts.context;
  const gone = (inner: string): string[] =>
    tree
      .children(`${folder}/${inner}`)
      .map((name) => `${inner}/${name}`)
      .filter((file) => file.endsWith('.yml') && !current.has(file));
  for (const file of gone(folders.contexts).filter((each) => isSealed(draft, each))) draft.write(file, null);
  for (const file of gone(folders.tasks).filter((each) => isSigned(draft, each))) {
    let target = `${folders.retiredTasks}/${path.basename(file)}`;
    while (draft.exists(target)) target = target.replace(/\.yml$/, '.again$&');
    draft.move(file, target);
  }
}

/** Validates the design and generates the files derived from it. */
export function generateDesign(options: Omit<SubjectOptions, 'mode' | 'base'> = {}): Promise<Designed> {
  return edit(options, async (session) => {
    const { subject, draft } = session;
    const { stages, checks } = await read(subject, 'designing');
    const { name } = await positionOf(subject);
    if (!stages.includes(name))
      throw new Refusal(
        `The phase is ${name}, and the design is closed`,
        'Send the work back with `agency guardrail reject` first.',
      );
    refuseFor(await failuresOfListed(session.afterwards({ mode: 'ready' }), checks), 'The design is not valid');

    const [entities, kinds] = [await read(subject, 'entities'), await read(subject, 'kindRows')];
    const max_parallelism = Math.max(
      ...entities.map(({ layer }) => entities.filter((other) => other.layer === layer).length),
    );
    const summary = { layers: layersOf(entities, kinds), tasks: entities.length, max_parallelism };
    const { files, waiting } = await sealedFiles(session, entities, summary);
    const folders = await read(subject, 'placeNames');
    const tasks = entities.map(({ task }) => `${folders.tasks}/${task}.yml`);
    const foreign = [
      ...[...files.keys()].filter((file) => draft.exists(file) && !isSealed(draft, file)),
      ...tasks.filter((file) => draft.exists(file) && !isSigned(draft, file)),
    ];
    if (foreign.length > 0)
      throw new Refusal(
        `Someone else has written or changed ${foreign.map((file) => draft.locate(file)).join(', ')}`,
        'Nothing was changed. Move what you want to keep elsewhere, delete the file, and run this again.',
      );

    const [firstStatus = ''] = await read(subject, 'taskStatuses');
    for (const entity of entities) draftTask(session, entity, entities, firstStatus, folders);
    for (const [file, body] of files) draft.write(file, sealed(file, body));
    draftRetirements(session, new Set([...files.keys(), ...tasks]), folders);
    await draftManifest(session, entities, (await read(subject, 'manifestStatuses')).pending, true);
    const dropped = (await read(subject, 'tasks'))
      .flatMap(({ entity }) => entity ?? [])
      .filter((id) => !entities.some((each) => each.id === id));
    await draftAbandoned(session, dropped);
    const changed = draft.differences().map(({ file }) => file);
    const warnings = (await failuresOf(session.afterwards(), ['design-approved'])).map(({ message }) => message);
    if (waiting.length > 0)
      warnings.push(`The approval of this design will change or remove these shared types: ${waiting.join(', ')}.`);
    return { status: changed.length > 0 ? 'generated' : 'unchanged', ...summary, changed, warnings };
  });
}
