import type { Failure } from '../editing.js';
import { withoutRepeats } from '../findings.js';
import { checkSubject } from '../run.js';
import type { Subject } from '../subject.js';
import type { Transition } from '../../packs/workflow-schema.js';

/** Runs a transition's checks on a subject in `ready` mode. Policies cannot switch them off. */
export async function findingsAgainst(subject: Subject, { checks }: Transition): Promise<Failure[]> {
  if (checks.length === 0) return [];
  const report = await checkSubject(subject, { among: checks, allChecks: true });
  return withoutRepeats(
    report.checks.flatMap(({ name, findings }) => findings.map((finding) => ({ check: name, ...finding }))),
  );
}
