// All that the commands of a foundry task need from its pack.
import { z } from 'zod/v3';
import { contract } from '../../engine/contract/index.js';
import { flag, keyed, maybeText, number, row, rows, text, textFields, texts } from '../../engine/contract/shapes.js';

export const PROTOCOL = 'foundry';

export const { needs, read, readAll, failuresOf, failuresOfListed, edit } = contract({
  protocol: PROTOCOL,
  facts: {
    'graphFile.file': text,
    'stamp.file': text,
    'ledger.file': text,
    promptFolder: text,
    inputType: text,
    titleLength: number,
    openIn: z.record(texts),
    payloadChecks: z.object({ classify: texts, graph: texts }),
    storedClassification: row,
    fastTrack: flag,
    tddRequired: flag,
    mayAutoApprove: flag,
    planningMode: text,
    externalSolution: row,
    segmentSummaries: rows,
    /** `planner` is the phase whose prompt has to be on record. */
    spawns: keyed({ ...textFields('agent', 'phase'), planner: text.optional(), checks: texts }),
    receiptFields: z.record(row),
    ledgerValues: z.object({ phase: texts, type: texts }),
    snapshot: z.object({ ...textFields('branch', 'testsFrom', 'testsMessage'), from: texts }),
    'testFiles.file': texts,
    knownRoles: texts,
    role: text,
  },
  optional: {
    plannerContext: maybeText,
    'learnedRules.name': maybeText,
    /** The step whose tests have to fail. */
    failingStep: text,
  },
  borrowed: { placeNames: z.object(textFields('input', 'classification', 'gate')) },
  flags: [],
  texts: {},
  checks: { 'external-solution': 1 },
  checkLists: ['payloadChecks.*', 'spawns.*.checks'],
});
