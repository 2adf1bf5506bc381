// All that the commands of a team's session need from its pack.
import { z } from 'zod/v3';
import { contract } from '../../engine/contract/index.js';
import {
  flag,
  keyed,
  listed,
  maybeText,
  number,
  text,
  textFields,
  texts,
  value,
} from '../../engine/contract/shapes.js';
import { vocabularySchema } from '../../facts/answers/schema.js';
import { textOf } from '../../facts/values.js';
import { roleSchema } from '../../packs/config.js';

export const PROTOCOL = 'team';

const rules = z.object({
  /** By the prefix of a task's id. One with no folder works in the project itself. */
  kinds: keyed({ ...textFields('owner', 'phase'), folder: text.optional(), seconds: number }),
  pipelines: z.record(keyed({ does: text, after: texts.optional(), discuss: text.optional() })),
  modes: keyed({ pipelines: texts, needsSpec: flag.optional() }),
  limits: z.object({
    retries: number,
    revisions: number,
    fixRounds: number,
    convergenceSeconds: number,
    orphanSeconds: number,
  }),
  signOff: text,
  fixLoop: z.object(textFields('qa', 'fixer', 'verdict')),
  /** The kinds of task to add, in order, to resolve a task's objection. */
  mending: z.record(texts).optional(),
});
/** `after` names another analysis whose result this one receives. */
const analysis = z.object({ ...textFields('program', 'focus'), after: text.optional() });
/** `inputs` are the earlier documents and the discussion, where they exist. */
const document = z.object({
  ...textFields('key', 'discuss', 'output'),
  templates: texts,
  inputs: texts,
  analyses: z.record(analysis).optional(),
});
const replyWords = z.object({ status: vocabularySchema, discussion: vocabularySchema, audit: vocabularySchema });

export type Rules = z.output<typeof rules>;
export type Analysis = z.output<typeof analysis>;
export type Document = z.output<typeof document>;
export type ReplyWords = z.output<typeof replyWords> & { doubts?: string[] };

export const {
  needs,
  read,
  readAll,
  fillFrom,
  failuresOfListed,
  edit,
  open: openTeam,
} = contract({
  protocol: PROTOCOL,
  facts: {
    'sessionFile.file': text,
    layout: z.object({ prefix: text, slugLength: number, folders: texts, files: z.record(value) }),
    coordination: rules,
    roles: z.record(roleSchema.extend({ duty: text.optional() })),
    depths: texts,
    discussions: z.record(texts),
    documentRows: z.array(document),
    documentPrompts: z.record(text),
    documentTemplates: z.record(text),
    analysisFallback: texts,
    writtenRounds: texts,
    frontendSignals: texts,
    upgradedMode: maybeText,
    extensionMode: maybeText,
    latestSpec: maybeText,
    ownSpec: maybeText,
    checksOnCompletion: texts,
    auditedVerdict: texts,
    deliverables: listed({ phase: value.transform(textOf), path: text, exists: flag }),
    wisdom: listed({ stem: text, entries: texts }),
  },
  optional: {
    reviewObjection: maybeText,
    objection: maybeText,
    provesOnCompletion: flag,
    discussion: z.object(textFields('role', 'prompt', 'record')),
  },
  borrowed: {
    replyWords,
    doubtWords: texts,
    failedSpecGate: maybeText,
    placeNames: z.object(textFields('replies', 'analyses', 'issues')),
  },
  flags: [],
  texts: {
    prompts: [
      'assignment',
      'inputs',
      'analyses',
      'analysisAt',
      'analysisAbsent',
      'analysis',
      'templates',
      'discuss',
      'retry',
      'completion',
      'converge',
    ],
  },
  checks: {},
  checkLists: ['checksOnCompletion'],
});
