// Tools for status, proofs and the lead's records. Each calls the same function as the matching CLI command.
import { prove } from '../engine/proofs/prove.js';
import { explain } from '../engine/run.js';
import { checkWithNextStep, nextStepIfKnown, status } from '../engine/status.js';
import type { Report } from '../engine/report.js';
import type { SubjectOptions } from '../engine/subject.js';
import { draftHandoff } from '../protocols/engagement/handoff/draft.js';
import { heartbeat } from '../protocols/engagement/heartbeat.js';
import { PROTOCOL } from '../protocols/engagement/name.js';
import { planValidators } from '../protocols/engagement/validators/plan.js';
import { recordRun } from '../protocols/engagement/validators/record.js';
import { flag, text, texts, tool, type Tool } from './tool.js';

export const withNextStep = async (result: Promise<object>, place: SubjectOptions): Promise<object> => ({
  ...(await result),
  next_step: await nextStepIfKnown(place),
});

const findingsOf = ({ checks }: Report): object[] =>
  checks.flatMap(({ name, findings }) =>
    findings.map(({ severity, file, line, message, fix }) => ({ check: name, severity, file, line, message, fix })),
  );

export const WORK_TOOLS: Record<string, Tool> = {
  status: tool({
    description: 'Where the work stands, whose turn it is, and the next step.',
    onlyReads: true,
    run: ({ place }) => status(place),
  }),

  check: tool<{ ready?: boolean }>({
    description: 'What would get the work rejected, where, and how to fix it. It runs nothing.',
    fields: { ready: flag('Also judge what is not due yet.') },
    onlyReads: true,
    async run({ input, place }) {
      const report = await checkWithNextStep({ ...place, mode: input.ready ? 'ready' : 'progress' });
      const findings = [report, ...(report.others ?? [])].flatMap(findingsOf);
      return { status: report.status, root: report.root, findings, next_step: report.next_step };
    },
  }),

  explain: tool<{ check: string }>({
    description: 'Why a check is there, and what its rules saw.',
    fields: { check: text('Its name.') },
    required: ['check'],
    onlyReads: true,
    run: async ({ input, place }) => ({ ...(await explain(input.check, place)).checks[0] }),
  }),

  prove: tool<{ names?: string[]; fails_before?: boolean }>({
    description: 'Runs the proofs, such as the tests, and keeps their receipts.',
    fields: {
      names: texts('By default all.'),
      fails_before: flag("Also check that the change's tests fail without it."),
    },
    run: ({ input: { names, fails_before }, place, onProgress }) =>
      withNextStep(prove(PROTOCOL, { ...place, names, failsBefore: fails_before, onProgress }), place),
  }),

  heartbeat: tool<{ phase: string; next?: string }>({
    description: 'For the lead: logs that a phase has ended.',
    fields: { phase: text('Such as plan.'), next: text('The phase that follows.') },
    required: ['phase'],
    run: ({ input: { phase, next }, place }) => withNextStep(heartbeat(phase, { ...place, next }), place),
  }),

  validators_plan: tool({
    description: 'For the lead: the validators that are needed, each with its prompt and output format.',
    onlyReads: true,
    run: ({ place }) => planValidators(place),
  }),

  validators_record: tool<{ name: string; output: string; resolution?: string }>({
    description: "For the lead: saves a validator's reply, and logs the run.",
    fields: {
      name: text('The validator.'),
      output: text('Its reply, unchanged.'),
      resolution: text('What was done about its findings.'),
    },
    required: ['name', 'output'],
    run: ({ input: { name, output, resolution }, place }) =>
      withNextStep(recordRun(name, output, { ...place, resolution }), place),
  }),

  handoff: tool<{ force?: boolean }>({
    description: 'For the lead: drafts the handoff, with marked gaps to fill in.',
    fields: { force: flag('Replace the existing one. After a rejection its answers are kept.') },
    run: ({ input: { force }, place }) => withNextStep(draftHandoff({ ...place, force }), place),
  }),
};
