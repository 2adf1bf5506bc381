// The entity definitions in design documents, as written.
import type { Subject } from '../../engine/subject.js';
import { isRow, listOf, textOf, type Row } from '../../facts/values.js';
import { fieldsIn } from '../../files/data-edit.js';
import { read } from './contract.js';
import { apiOf, type Api } from './typescript/api.js';
import { keyOf } from './typescript/shapes.js';

/** By id in lower case. */
export type Definitions = Map<string, { kind: string; definition: Row }>;

/** The definitions of completed versions, overridden by this version's unless `earlierOnly`. */
export async function definitionsOf(subject: Subject, earlierOnly = false): Promise<Definitions> {
  const { tree, folder } = subject.facts.context;
  const kinds = await read(subject, 'kindRows');
  const entries = (await read(subject, 'designs.file'))
    .filter((file) => !earlierOnly || !file.startsWith(`${folder}/`))
    .map((file) => fieldsIn(file, tree.text(file)) as Row)
    .flatMap((document) =>
      kinds.flatMap(({ key, section }) =>
        listOf(keyOf(document, section))
          .filter(isRow)
          .map((definition) => ({ kind: key, definition })),
      ),
    );
  return new Map(entries.map((entry) => [textOf(keyOf(entry.definition, 'id')).toLowerCase(), entry]));
}

export async function apiFor(subject: Subject, definitions: Definitions): Promise<Api> {
  const ofKind = (wanted: string): Row[] =>
    [...definitions.values()].filter(({ kind }) => kind === wanted).map(({ definition }) => definition);
  return apiOf(ofKind('model'), ofKind('endpoint'), await read(subject, 'typeWords'));
}
