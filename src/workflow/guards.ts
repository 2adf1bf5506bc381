import type { Failure } from '../engine/editing.js';
import { withoutRepeats } from '../engine/findings.js';
import { checkSubject } from '../engine/run.js';
import type { Subject } from '../engine/subject.js';
import type { Transition } from '../packs/workflow-schema.js';

/** What the guards of a transition find in a subject that is in `ready` mode. No policy can switch a guard off. */
export async function findingsAgainst(subject: Subject, { checks }: Transition): Promise<Failure[]> {
  if (checks.length === 0) return [];
  const report = await checkSubject(subject, { among: checks, allChecks: true });
  return withoutRepeats(
    report.checks.flatMap(({ name, findings }) => findings.map((finding) => ({ check: name, ...finding }))),
  );
}
