import type { Allowed } from '../danger/allowances.js';
import { select, textOf } from '../facts/values.js';
import type { Guard } from '../packs/schema.js';
import { UNEVALUATED } from './findings.js';
import { judgeRule } from './rule.js';
import type { Subject } from './subject.js';

export interface Objection {
  decision: Guard['decision'];
  reason: string;
  /** How the user can allow it where the host cannot ask. */
  allow?: string;
  /** The dangerous operation that it is about, if any. */
  operation?: Allowed;
}

/**
 * Runs the pack's guards on the action in the subject's `options`. If a guard cannot be evaluated, the user is asked.
 */
export async function objectionsTo(on: Guard['on'], { pack, facts, root }: Subject): Promise<Objection[]> {
  const objections: Objection[] = [];
  for (const [name, guard] of Object.entries(pack.guards).filter(([, each]) => each.on === on)) {
    for (const { finding, item = null } of await judgeRule(name, guard, {}, facts, false)) {
      if (!finding) continue;
      const isJudged = !finding.message.startsWith(UNEVALUATED);
      const [id = '', snippet = '', context = ''] = ['id', 'snippet', 'context'].map((key) =>
        textOf(select(item, key)),
      );
      objections.push({
        decision: isJudged ? guard.decision : 'ask',
        reason: `${isJudged ? '' : `The guard ${name} `}${finding.message}. ${finding.fix}`,
        allow: guard.allow,
        operation: guard.decision === 'ask' && snippet !== '' ? { project: root, id, snippet, context } : undefined,
      });
    }
  }
  return objections;
}
