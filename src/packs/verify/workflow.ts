import { rowShape } from '../../facts/shapes.js';
import type { Value } from '../../facts/values.js';
import type { DataPath } from '../../files/yaml.js';
import type { Stage, Workflow } from '../workflow-schema.js';
import { verifyCondition } from './conditions.js';
import { expressionShape } from './expressions.js';
import { verifyKnown, inside, withItem, type Site } from './names.js';

const MOVE = rowShape(['time', 'from', 'to', 'by', 'reason', 'approver']);

function verifyStage(stage: Stage, stages: string[], checks: string[], site: Site): void {
  const condition = (written: Value | undefined, ...path: DataPath): void => {
    if (written !== undefined) verifyCondition(written, inside(site, ...path));
  };
  const { turn, next, command = null, approval } = stage;
  for (const [key, text] of Object.entries({ turn, next, command })) expressionShape(text, inside(site, key));
  condition(stage.when, 'when');
  condition(stage.passThrough, 'passThrough');
  condition(approval?.automatic, 'approval', 'automatic');
  expressionShape(approval?.of ?? null, inside(site, 'approval', 'of'));
  expressionShape(
    { record: approval?.with ?? {} },
    withItem(inside(site, 'approval', 'with'), 'approval', rowShape(['approver', 'automatic'])),
  );
  for (const [target, { by, when, receipts, set, log, ...transition }] of Object.entries(stage.to)) {
    const here = withItem(inside(site, 'to', target), 'move', MOVE);
    verifyKnown('stage', target, stages, here);
    condition(when, 'to', target, 'when');
    if (by === 'approve' && !approval) site.complain(here.path, 'A stage with `by: approve` needs an `approval`');
    if (by === 'advance' && approval) site.complain(here.path, 'This would skip the approval', 'Write `by: approve`.');
    for (const [at, name] of transition.checks.entries())
      verifyKnown('check', name, checks, inside(here, 'checks', at));
    for (const [part, entries] of Object.entries({ receipts, set, log }))
      for (const [key, expression] of Object.entries<Value>(entries as Record<string, Value>))
        expressionShape(expression, inside(here, part, key));
  }
}

export function verifyWorkflow({ log, receipts, failed, stages }: Workflow, checks: string[], site: Site): void {
  const names = Object.keys(stages);
  if (failed !== undefined) verifyKnown('stage', failed, names, inside(site, 'failed'));
  for (const key of ['moved', 'failed'] as const)
    expressionShape(log[key] ?? null, withItem(inside(site, 'log', key), 'move', MOVE));
  for (const [key, expression] of Object.entries(receipts.with))
    expressionShape(expression, inside(site, 'receipts', 'with', key));
  for (const [name, stage] of Object.entries(stages)) verifyStage(stage, names, checks, inside(site, 'stages', name));
}
