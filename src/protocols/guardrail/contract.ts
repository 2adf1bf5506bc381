// All that the commands of a guardrail version need from its pack.
import { z } from 'zod/v3';
import { contract } from '../../engine/contract/index.js';
import {
  flag,
  keyed,
  listed,
  maybeText,
  number,
  row,
  text,
  textFields,
  texts,
  value,
} from '../../engine/contract/shapes.js';
import { roleSchema } from '../../packs/config.js';

export const PROTOCOL = 'guardrail';

const entity = z.object({
  ...textFields('id', 'kind', 'title', 'manifest', 'agent', 'task'),
  level: number,
  layer: number.nullable().transform((layer) => layer ?? 0),
  needs: texts,
  related: texts,
  paths: texts,
});
const kind = z.object({ ...textFields('key', 'section', 'title', 'manifest'), level: number });
const folders = z.object(textFields('tasks', 'retiredTasks', 'contexts'));
const version = z.object({
  ...textFields('version', 'feature', 'mode', 'phase'),
  created_at: maybeText,
  completed_at: maybeText,
});

const assignment = z.object({
  ...textFields('id', 'task', 'agent', 'brief'),
  level: number,
  status: maybeText,
  /** Whether its files contain its code. */
  isDone: flag,
  paths: texts,
});

export type Assignment = z.output<typeof assignment>;
export type Entity = z.output<typeof entity>;
export type Kind = z.output<typeof kind>;
export type Folders = z.output<typeof folders>;
export type Version = z.output<typeof version>;

export const {
  needs,
  read,
  readAll,
  failuresOf,
  failuresOfListed,
  edit,
  open: openVersion,
} = contract({
  protocol: PROTOCOL,
  facts: {
    places: z.object(textFields('manifest', 'index', 'types', 'graph', 'contract')),
    layout: texts,
    versionSummary: version,
    designing: z.object({ stages: texts, checks: texts }),
    'designs.file': texts,
    designHash: maybeText,
    acceptanceCriteria: value,
    typeWords: z.record(text),
    kindRows: z.array(kind),
    entities: z.array(entity),
    tasks: listed({ ...textFields('id', 'path'), entity: maybeText }),
    taskStatuses: texts,
    build: z.object({ command: texts, seconds: number }),
    implementationDigests: value,
    onEntering: keyed({ tasks: text.optional(), manifest: text.optional(), index: text.optional() }),
  },
  // They describe the files that commands write, and are published as schemas.
  optional: {
    sessionFormat: row,
    indexFormat: row,
    graphFormat: row,
    contractFormat: row,
    contextFormat: row,
    manifestFormat: row,
  },
  borrowed: {
    placeNames: folders,
    manifestStatuses: z.object(textFields('pending', 'abandoned')),
    typesBefore: text,
    taskDigests: listed({ id: text, digests: value }),
    // For `run`.
    roles: z.record(roleSchema),
    runLimits: z.object({ attempts: number, reviewRounds: number }),
    runPrompts: z.object(textFields('analyst', 'architect', 'implementer', 'reviewer', 'request', 'retry', 'unusable')),
    assignments: z.array(assignment),
    openRequest: maybeText,
    requirementsDue: z.enum(['user', 'agent']).nullable(),
  },
  flags: [],
  texts: {},
  checks: { version: 1, requirements: 1, generated: 1, 'design-approved': 1, build: 1, review: 1 },
  checkLists: ['designing.checks'],
});
