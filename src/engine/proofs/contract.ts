// What running proofs needs from a pack. `include: [proofs]` provides all of it.
import { z } from 'zod/v3';
import { readersFor } from '../contract/read.js';
import { listed, maybeText, number, textFields, texts } from '../contract/shapes.js';

const proof = z.object({
  ...textFields('name', 'run', 'command', 'receiptFile'),
  seconds: number,
  report: maybeText,
  problem: maybeText,
});
export type Proof = z.output<typeof proof>;

export const { needs, read, readAll } = readersFor({
  protocol: 'proofs',
  facts: {
    declaredProofs: z.array(proof),
    outsideFingerprint: texts,
    proofLeftovers: texts,
    unapprovedDangers: listed(textFields('id', 'snippet', 'msg')),
    'fileKinds.code': texts,
    'gitChange.trunk': maybeText,
    changedTests: listed(textFields('file', 'status')),
    installedDependencies: texts,
  },
  optional: {},
  borrowed: {},
  flags: [],
  texts: {},
  checks: {},
  checkLists: [],
});
