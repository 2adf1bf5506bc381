// The facts and tables that an engagement's commands read, by area, each with the form that it must have.
import { z } from 'zod/v3';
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
} from '../../../engine/contract/shapes.js';
import { toolsSchema } from '../../../facts/tools/schema.js';
import { isPresent, textOf } from '../../../facts/values.js';
import { agentSchema } from '../../../packs/config.js';
import { MESSAGES } from './texts.js';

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

export const intake = {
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

export const sizes = {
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

export const change = {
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

export const validators = {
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

export const handoff = {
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

export const review = {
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

export const closing = {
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

export const witness = {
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

export const guidance = {
  validatorGuides: listed(textFields('name', 'prompt', 'format', 'record')),
  earlierAnswers: listed({ key: maybeText, position: number, ...span }),
  outdatedLines: listed(span),
  reopenedLines: numbers,
  blockersToAnswer: texts,
  reworkTemplates: z.object(textFields('title', 'blocker', 'reopened')),
};
