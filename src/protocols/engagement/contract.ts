// All that the commands of an engagement need from its pack.
import path from 'node:path';
import { z } from 'zod/v3';
import { contract } from '../../engine/contract/index.js';
import {
  flag,
  keyed,
  listed,
  maybeText,
  number,
  numbers,
  row,
  rows,
  text,
  textFields,
  texts,
  value,
} from '../../engine/contract/shapes.js';
import type { Subject } from '../../engine/subject.js';
import { toolsSchema } from '../../facts/tools/schema.js';
import { isPresent, textOf } from '../../facts/values.js';
import { agentSchema } from '../../packs/config.js';
import { deliverPendingMetrics } from './metrics-file.js';
import { PROTOCOL } from './name.js';

export const MESSAGES = [
  'askBrief',
  'askDomain',
  'askDeliverable',
  'askDoneWhen',
  'collision',
  'preflightFailed',
  'started',
  'danger',
  'budgetNear',
  'budgetSpent',
  'repeated',
  'choices',
  'accepted',
  'deferred',
  'aborted',
  'archived',
  'archivalPending',
] as const;

const choice = z.object(textFields('value', 'reason'));
const level = z.object({ key: text, position: number });
const signal = z.object(textFields('kind', 'name', 'text'));
const output = z.object({
  ...textFields('file'),
  verdict: maybeText,
  class: maybeText,
  findings: value,
  shown: text.optional(),
});
const line = number.nullable();

const intake = {
  frontmatter: z.object({ file: text, line, error: maybeText, entries: listed({ key: text }) }),
  'frontmatter.values.created': maybeText,
  engagementName: text,
  domain: maybeText,
  domains: texts,
  secondaryDomain: maybeText,
  reviewModes: texts,
  criteria: listed({ text }),
  'deliverables.text': texts,
  requiredTools: texts,
  tools: toolsSchema,
  foreignSign: maybeText,
  suggestedDomains: listed({ key: text, named: texts, words: texts }),
  suggestedSize: choice,
  suggestedUx: choice,
  suggestedTools: z.array(choice),
  vagueCriteria: listed(textFields('text', 'reason')),
  // The first language must define every message; it is the fallback for the others.
  messages: z.record(z.record(text)).superRefine((languages, context) => {
    const [language = '', first = {}] = Object.entries(languages)[0] ?? [];
    for (const name of MESSAGES.filter((each) => !(each in first)))
      context.addIssue({ code: 'custom', path: [language, name], message: 'Required' });
  }),
};

const sizes = {
  tier: level.extend({ concerns: number, delta: flag }),
  tierRows: z.array(level),
  observedTier: level.nullable(),
  outgrownTier: level.nullable(),
  sizeMeasures: listed({ key: text, value, needs: level }),
  measurements: row,
  declaredUx: level,
  uxRows: z.array(level),
  watchedTier: text,
  tokensPerIteration: number,
  tokenBudget: z.object({ warnAbove: number, tokensPerSecond: number }),
  diagnoses: keyed({
    problem: value.transform((said) => (isPresent(said) ? textOf(said) : null)),
    mild: flag.optional(),
    fix: text,
  }),
};

const dangerFindings = listed({
  ...textFields('id', 'kind'),
  severity: z.enum(['critical', 'high']),
  msg: text,
  file: maybeText,
  line,
  ...textFields('snippet', 'context'),
  backup: flag,
  approved: flag,
  safer: maybeText.optional(),
  loss: maybeText.optional(),
});

const change = {
  'change.file': texts,
  changeNote: maybeText,
  changeListing: texts,
  gitChange: z.object({ trunk: maybeText, files: rows }).nullable(),
  authoredFiles: listed(textFields('file', 'status')),
  dangers: row,
  'dangerOkWords.noBackup': text,
  dangerFindings,
  pathsInFile: listed({ path: text, resolved: maybeText, exists: flag, line: number }),
};

const validators = {
  knownValidators: texts,
  validatorAliases: z.record(text),
  manualValidators: row,
  runsAfter: z.record(texts),
  mostRetries: number,
  'classRows.value': texts,
  'validationLogParts.last.label': maybeText,
  outputs: z.array(output.extend({ validator: maybeText, iteration: number.nullable() })),
  brokenOutputs: listed({ ...textFields('validator', 'file', 'path', 'problem'), retries: z.array(value) }),
  latestRuns: listed({ validator: text, output, resolved: flag }),
  neededValidators: listed({ ...textFields('key', 'because'), waived: flag, recommended: flag.optional() }),
  validatorStates: listed({
    ...textFields('name', 'because'),
    mandatory: flag,
    manual: flag,
    state: z.enum(['todo', 'done', 'stale', 'blocking', 'waived']),
    verdict: maybeText,
    lapsed: z.array(text).optional(),
  }),
  staleJudges: texts,
};

const handoff = {
  draftedSections: listed(textFields('key', 'number', 'title')),
  gapMark: text,
  mistakableLines: numbers,
  reports: listed(textFields('file', 'stem')),
  'traces.file': texts,
  'shownSurfaces.file': texts,
  'crossValidation.fromSpecialists': number,
  'concernRules.deltaFromIteration': number,
  waivedCriteria: numbers,
};

const review = {
  reviewers: z.record(agentSchema.strip().extend({ tiers: texts, prompt: text.optional(), after: text.optional() })),
  reviewVerdicts: keyed({ gravest: text.optional(), needsFindings: flag.optional() }),
  severityRanks: z.record(number),
  signalMarkers: z.record(texts),
  hiddenInFirstPass: z.object({ inEngagement: texts, inProject: texts }),
  roundNumber: number,
  finishedPasses: listed({ ...textFields('role', 'file', 'verdict'), preliminary: flag, findings: value }),
  currentRound: z
    .object({
      reviews: listed({ ...textFields('validator', 'family'), verdict: maybeText, summary: maybeText }),
      findings: listed({
        position: number,
        ...textFields('severity', 'text'),
        roles: texts,
        evidence: maybeText,
        hint: maybeText,
      }),
    })
    .nullable(),
  currentSignals: z.array(signal).nullable(),
  answerable: z.array(signal),
  aggregate: z.object(textFields('verdict', 'rationale')),
  'convergentCritical.count': number,
  'missingReviewers.key': texts,
  findingId: text,
  decisions: row,
  'directives.iteration': numbers,
};

const closing = {
  iteration: number,
  iterationLimit: number,
  lastAllowedIteration: number,
  'iterationBudget.cap': number,
  authorisedIterations: numbers,
  loopedIterations: numbers,
  repeatedBlockers: listed({ iteration: number, text }),
  'rejections.iteration': numbers,
  'verdicts.iteration': numbers,
  lastVerdict: z.object({ kind: maybeText, said: maybeText }).nullable(),
  'closingVerdict.kind': maybeText,
  'deliveredItems.text': texts,
  'backedDeferrals.criteria.text': texts,
  'topEntries.name': texts,
  allowedNames: texts,
  checksAtArchive: texts,
  // The archive folder is the entry without wildcards.
  archiveGlobs: texts
    .transform((globs) => globs.find((glob) => !/[*?[{]/.test(glob)))
    .pipe(z.string({ message: 'One has to be a plain folder' })),
};

const stamp = z.object({ base: maybeText, files: listed({ file: text, id: maybeText }) });
const item = z.object({ ...textFields('kind', 'text'), id: maybeText });

const witness = {
  witnessFolder: text,
  proofsKey: text,
  projectDomain: choice.nullable(),
  suggestedProof: choice.extend({ name: text }).nullable(),
  proofLines: texts,
  proofSeconds: number,
  shownGrades: listed(textFields('id', 'grade', 'text')),
  'criteriaMemory.file': text,
  'criteriaMemory.exists': flag,
  rememberedLevels: row.nullable(),
  givenItems: z.array(item),
  'criteriaMemory.data': z
    .object({ settled: flag, items: z.array(item), after_line: number.optional() })
    .nullable()
    .catch(null),
  currentItems: z.array(item),
  currentLevels: row,
  criteriaEditTemplate: text,
  addedItems: z.array(item),
  lostItems: z.array(item),
  currentStamp: stamp,
  stamps: listed({ judge: text, data: stamp.nullable().catch(null) }),
  stampedOutputs: texts,
  acceptStampName: text,
  editsAfterAccept: texts,
  warningsAtAccept: texts,
};

const span = { line: number, endLine: number };

const guidance = {
  validatorGuides: listed(textFields('name', 'prompt', 'format', 'record')),
  earlierAnswers: listed({ key: maybeText, position: number, ...span }),
  outdatedLines: listed(span),
  reopenedLines: numbers,
  blockersToAnswer: texts,
  reworkTemplates: z.object(textFields('title', 'blocker', 'reopened')),
};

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
    dangersThatWarn: dangerFindings,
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
  texts: {
    templates: [
      'criteria',
      'crossDomain',
      'preflightNote',
      'sizeNote',
      'inheritsNote',
      'leadPrompt',
      'logTitle',
      'iteration',
      'run',
      'skip',
      'retryPrompt',
      'heartbeat',
      'promotion',
      'uxPromotion',
      'scopeSync',
      'answer',
      'waiver',
      'budgetOk',
      'loop',
      'dangerOk',
      'backup',
      'noBackup',
      'directive',
      'verdictsTitle',
      'verdict',
      'blockers',
      'adjudication',
      'note',
      'abort',
      'archivalPending',
    ],
    handoffTemplates: [
      'title',
      'other',
      'listChange',
      'deliverable',
      'changedFile',
      'traceLine',
      'traceHead',
      'traceRow',
      'noReports',
      'crossValidation',
      'validator',
      'waived',
      'notRun',
      'noValidators',
      'step',
      'noEvidence',
      'concerns',
      'concern',
      'delta',
      'uxNote',
      'see',
      'noDeploy',
      'docs',
      'waivedCriterion',
      'deferrals',
    ],
    summaryTemplates: ['whole', 'reviewer', 'signal', 'finding', 'none'],
    reviewPrompts: ['opening', 'change', 'firstPass', 'secondPass', 'peer', 'reply', 'retry'],
  },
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
