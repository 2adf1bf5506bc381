import type { Editing } from '../../engine/editing.js';
import { attempt } from '../../engine/proofs/attempt.js';
import { asProven, draftProofs } from '../../engine/proofs/run.js';
import type { Row } from '../../facts/values.js';
import { utcTime } from '../../support/clock.js';
import { shellQuoted } from '../../support/shell-quote.js';
import type { Effects } from '../../workflow/move.js';
import { draftReceipt } from '../../workflow/receipts.js';
import { positionsOf, workflowOf } from '../../engine/stages/position.js';
import { read } from './contract.js';
import { draftAbandoned, draftManifest } from './manifest.js';
import { draftIndex } from './project.js';
import { draftApprovedTypes, draftRestoredTypes } from './shared-types.js';
import { draftAllTasks } from './tasks.js';

const BUILD = 'build';
// Cached, so that a command that passes several stages runs the proofs only once.
const proven = new WeakMap<Editing, Row>();

/** Runs the build and the other proofs, and also writes the protocol's build receipt. */
async function prove(session: Editing): Promise<Row> {
  const { subject } = session;
  const { command: words, seconds } = await read(subject, 'build');
  const command = words.map(shellQuoted).join(' ');
  const receipts = await draftProofs(session);
  // Fallback for a project's copy of the pack that predates proofs.
  const proof = { name: BUILD, run: command, command, seconds, receiptFile: '', report: null, problem: null };
  const { exit_code, summary, output } =
    receipts.find(({ name }) => name === BUILD) ??
    (await attempt(proof, { cwd: subject.root, env: subject.facts.context.env }));
  await draftReceipt(session, BUILD, {
    command: words.join(' '),
    exit_code,
    trouble: exit_code === null ? summary : null,
    output,
    artifacts: await read(session.afterwards(), 'implementationDigests'),
  });
  return asProven(receipts);
}

async function abandon(session: Editing): Promise<string[]> {
  const ids = (await read(session.subject, 'tasks')).flatMap(({ entity }) => entity ?? []);
  await draftAbandoned(session, ids);
  return draftRestoredTypes(session);
}

export const effects: Effects = {
  async before(session, { checks }) {
    if (checks.includes(BUILD) && !proven.has(session)) proven.set(session, await prove(session));
    return proven.get(session);
  },

  async approved(session, stage) {
    const { approval } = positionsOf(session.subject).find(({ name }) => name === stage) ?? {};
    if (approval?.name === 'design') await draftApprovedTypes(session);
  },

  async after(session, { to }) {
    const { subject, draft } = session;
    const onEntering = (await read(subject, 'onEntering'))[to];
    if (onEntering?.tasks) await draftAllTasks(session, onEntering.tasks);
    if (onEntering?.manifest) await draftManifest(session, await read(subject, 'entities'), onEntering.manifest);
    if (onEntering?.index) {
      const completed_at = utcTime();
      draft.setFields(workflowOf(subject).state.file, { completed_at });
      await draftIndex(session, { status: onEntering.index, completed_at });
    }
    return to === workflowOf(subject).failed ? abandon(session) : [];
  },
};
