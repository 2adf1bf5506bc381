import { z } from 'zod/v3';
import { factOf } from '../../../engine/reading.js';
import type { Subject } from '../../../engine/subject.js';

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
  const verdicts = await factOf<Record<string, { gravest?: string; needsFindings?: boolean }>>(
    subject,
    'reviewVerdicts',
  );
  const ranks = await factOf<Record<string, number>>(subject, 'severityRanks');
  const finding = z.object({
    severity: word(Object.keys(ranks)),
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
      const tooGrave = findings.find(({ severity }) => (ranks[severity] ?? 0) < (ranks[gravest] ?? 0));
      if (tooGrave) complain(`${verdict} does not go with a ${tooGrave.severity} finding`);
      if (needsFindings && findings.length === 0) complain(`${verdict} needs a finding`);
    });
}
