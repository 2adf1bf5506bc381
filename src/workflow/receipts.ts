import type { Editing } from '../engine/editing.js';
import type { Subject } from '../engine/subject.js';
import { evaluate } from '../facts/expression.js';
import { locate } from '../facts/locating.js';
import { settle } from '../facts/store.js';
import { listOf, type Row } from '../facts/values.js';
import { asInline } from '../files/markdown/quote.js';
import { policyNames } from '../packs/pack.js';
import type { Stage } from '../packs/workflow-schema.js';
import { utcTime } from '../support/clock.js';
import { digestsOf, sha256 } from '../support/digest.js';
import { workflowOf } from '../engine/stages/position.js';

/** Drafts a step's receipt and returns its path from the project root. */
export async function draftReceipt({ subject, draft }: Editing, step: string, fields: object): Promise<string> {
  const { folder, with: common } = workflowOf(subject).receipts;
  const file = `${folder}/${step}.json`;
  draft.writeData(file, {
    step,
    ts: utcTime(),
    policies: policyNames(subject.pack),
    ...((await settle(() => evaluate({ record: common }, subject.facts))) as Row),
    ...fields,
  });
  return draft.locate(file);
}

/** The files that an approval covers, each with its hash (null if the file is missing). */
export function artifactsOf(
  { facts }: Subject,
  { of, anyLineEnds }: NonNullable<Stage['approval']>,
): Promise<{ file: string; sha256: string | null }[]> {
  const digestOf = (bytes: Buffer): string | undefined => (anyLineEnds ? digestsOf(bytes)[0] : sha256(bytes));
  return settle(() =>
    listOf(evaluate(of, facts)).map((target) => {
      const { file, exists } = locate(target, facts.context);
      return { file, sha256: exists ? (digestOf(facts.context.tree.bytes(file)) ?? null) : null };
    }),
  );
}

/** Drafts a log entry as a single line, even if its text has line breaks. */
export function draftLogLine({ subject, draft }: Editing, line: string): void {
  draft.appendLine(workflowOf(subject).log.file, asInline(line));
}
