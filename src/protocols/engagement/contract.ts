// All that the commands of an engagement need from its pack.
import path from 'node:path';
import { z } from 'zod/v3';
import { contract } from '../../engine/contract/index.js';
import { flag, listed, row, text, textFields, texts } from '../../engine/contract/shapes.js';
import type { Subject } from '../../engine/subject.js';
import { deliverPendingMetrics } from './metrics-file.js';
import { PROTOCOL } from './name.js';
import { change, closing, guidance, handoff, intake, review, sizes, validators, witness } from './needs/facts.js';
import { TEMPLATES } from './needs/texts.js';

/** Commands take their output paths from these facts, so they write the files that the rules read. */
const FILES = {
  'criteriaFile.file': text,
  'counterFile.file': text,
  'scopeSync.file': text,
  'validationLog.file': text,
  'handoff.file': text,
  'summaryFile.file': text,
  'directiveFile.file': text,
  'acceptanceLog.file': text,
  'deployLog.file': text,
};
type OwnFile = keyof typeof FILES extends `${infer Name}.file` ? Name : never;

const needed = contract({
  protocol: PROTOCOL,
  facts: { ...FILES, ...intake, ...sizes, ...change, ...validators, ...handoff, ...review, ...closing },
  optional: {
    dangersThatWarn: change.dangerFindings,
    furtherDangers: row,
    ...witness,
    ...guidance,
    isRejectedHandoff: flag,
    dangerAnswers: listed({
      objection: z.object({ text }).nullable(),
      backup: flag,
      note: z.object({ value: text }).nullable(),
    }),
  },
  borrowed: {
    placeNames: z.object(textFields('outputs', 'quarantine', 'reports', 'docsDiff', 'primary', 'secondaryPrefix')),
    settingKeys: z.object(textFields('size', 'ux', 'tools', 'base', 'parent')),
    severityWords: z.record(texts),
  },
  flags: [
    'criteriaFile.exists',
    'handoff.exists',
    'due',
    'isSecondary',
    'secondaryBegun',
    'closingVerdict',
    'uiFiles',
    'declaredUx.screens',
    'isSummarised',
    'currentDirective',
  ],
  texts: TEMPLATES,
  checks: {
    'criteria-frontmatter': 1,
    'validator-outputs': 1,
    'slot-language': 1,
    'iteration-counter': 1,
    'verdict-canonical': 1,
    'size-drift': 4,
    consilium: 4,
    'human-directive': 4,
    'director-verdict': 4,
  },
  checkLists: ['checksAtArchive'],
  beforeEditing: deliverPendingMetrics,
  verify: (subject, complain) => verifyPack(subject, complain),
});

export const {
  needs,
  read,
  readAll,
  demand,
  has,
  fillFrom,
  failuresOf,
  failuresOfListed,
  refuseIfWorse,
  edit,
  open: openEngagement,
} = needed;
export type Read<K extends Parameters<typeof read>[1]> = Awaited<ReturnType<typeof read<K>>>;
export type Template<T extends string> = Parameters<typeof fillFrom>[1] extends infer Path
  ? Path extends `${T}.${infer Name}`
    ? Name
    : never
  : never;

/** The path of one of the engagement's files, relative to its folder. */
export const fileOf = async (subject: Subject, name: OwnFile): Promise<string> =>
  path.posix.relative(subject.facts.context.folder, await read(subject, `${name}.file`));

async function verifyPack(
  subject: Subject,
  complain: (path: string, message: string, help: string) => void,
): Promise<void> {
  (await import('./verify/index.js')).verifyTables(subject.pack, complain);
  const allowed = await read(subject, 'allowedNames');
  for (const fact of Object.keys(FILES)) {
    const file = await fileOf(subject, fact.replace(/\.file$/, '') as OwnFile);
    if (!allowed.includes(file.replace(/\/.*/, '')))
      complain(
        fact,
        `Commands write ${file}, which is not on the whitelist`,
        'Add it there, and move the old file in a migration step.',
      );
  }
}
