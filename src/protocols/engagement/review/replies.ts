import { z } from 'zod/v3';
import type { Subject } from '../../../engine/subject.js';
import { read } from '../contract.js';

export type Reply = z.infer<Awaited<ReturnType<typeof replySchema>>>;

const word = (choices: string[]) =>
  z
    .string()
    .transform((text) =>
      text
        .trim()
        .toLowerCase()
        .replace(/[\s-]+/g, '_'),
    )
    .refine((text) => choices.includes(text), `must be one of ${choices.join(', ')}`);
const remark = z
  .string()
  .nullish()
  .transform((text) => text ?? '');

/** What a reviewer has to answer. */
export async function replySchema(subject: Subject) {
  const verdicts = await read(subject, 'reviewVerdicts');
  const ranks = await read(subject, 'severityRanks');
  const synonyms = Object.entries(await read(subject, 'severityWords'));
  const ranked = (typed: unknown): unknown =>
    synonyms.find(([rank, words]) => rank in ranks && words.includes(String(typed).toLowerCase()))?.[0] ?? typed;
  const finding = z.object({
    severity: z.preprocess(ranked, word(Object.keys(ranks))),
    issue: z.string().trim().min(1),
    evidence_path: remark,
    fix_hint: remark,
  });
  return z
    .object({ verdict: word(Object.keys(verdicts)), summary: remark, findings: z.array(finding) })
    .superRefine(({ verdict, findings }, context) => {
      const { gravest = '', needsFindings } = verdicts[verdict] ?? {};
      const complain = (message: string): void => {
        context.addIssue({ code: 'custom', path: ['verdict'], message });
      };
      const tooSevere = findings.find(({ severity }) => (ranks[severity] ?? Infinity) < (ranks[gravest] ?? 0));
      if (tooSevere) complain(`${verdict} is inconsistent with a ${tooSevere.severity} finding`);
      if (needsFindings && findings.length === 0) complain(`${verdict} needs a finding`);
    });
}
