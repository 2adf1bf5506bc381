// Tools for decisions that only the user may make. The agent proposes; the user answers in a form shown by the host.
import { formatPlace } from '../support/errors.js';
import { openEngagement, read } from '../protocols/engagement/contract.js';
import { findingToAllow, recordDangerOk } from '../protocols/engagement/danger-ok.js';
import { giveDirective } from '../protocols/engagement/review/directive.js';
import { recordWaiver } from '../protocols/engagement/scope.js';
import { text, tool, type Tool } from './tool.js';
import { withNextStep } from './tools.js';

const CHANNEL = 'MCP elicitation';
const ASKED = `The user was asked through ${CHANNEL}.`;
const SUMMARY_LENGTH = 4000;

const trimmed = (answer: unknown): string => (typeof answer === 'string' ? answer.trim() : '');

export const DECISION_TOOLS: Record<string, Tool> = {
  ask_danger_ok: tool<{ id: string; command?: string; at?: string; backup?: string }>({
    description: 'Asks the user to allow one dangerous operation, and records their OK.',
    fields: {
      id: text('The id of the finding.'),
      command: text('The command that contains it, if it is not in the change.'),
      at: text('FILE:LINE, to choose among findings.'),
      backup: text('Where the verified backup is.'),
    },
    required: ['id'],
    async ask({ input: { id, ...chosen }, place }) {
      const { file, line, snippet, msg } = await findingToAllow(id, { ...chosen, ...place });
      const operation = file === null ? (chosen.command ?? snippet) : `${snippet} (${formatPlace({ file, line })})`;
      return { message: `Allow this?\n${operation}\n${msg}\nBackup: ${chosen.backup ?? 'none'}` };
    },
    run: ({ input: { id, ...chosen }, place }) =>
      withNextStep(recordDangerOk(id, { ...chosen, ...place, via: CHANNEL }), place),
  }),

  ask_waiver: tool<{ what: string; reason: string }>({
    description: 'Asks the user to waive a validator or a criterion, and records the waiver.',
    fields: { what: text('A validator, or crit-N.'), reason: text('Why.') },
    required: ['what', 'reason'],
    async ask({ input: { what, reason }, place }) {
      const criteria = await read(await openEngagement(place), 'criteria');
      const wording = criteria[Number(/\d+$/.exec(what.trim())?.[0]) - 1]?.text;
      return {
        message: `Waive ${what}${wording === undefined ? '' : ` ("${wording}")`}?\nThe agent's reason: ${reason}`,
      };
    },
    run: ({ input: { what, reason }, place }) =>
      withNextStep(recordWaiver(what, { ...place, reason: `${reason}\n${ASKED}` }), place),
  }),

  ask_directive: tool({
    description: "Shows the user the review's summary, and records their directive.",
    async ask({ place }) {
      const subject = await openEngagement(place);
      const summary = subject.facts.context.tree.textOrNull(await read(subject, 'summaryFile.file')) ?? '';
      const latest = summary.slice(Math.max(0, summary.lastIndexOf('\n# '))).trim();
      return {
        message: `How do you decide on this review?\n\n${latest.slice(0, SUMMARY_LENGTH)}`,
        fields: {
          decision: { ...text('What the director is to do.'), enum: Object.keys(await read(subject, 'decisions')) },
          note: text('Your reasons, or your rulings.'),
        },
      };
    },
    run: ({ answers: { decision, note }, place }) =>
      withNextStep(giveDirective({ ...place, decision: trimmed(decision), note: trimmed(note), via: CHANNEL }), place),
  }),
};
