import { DEFAULT_ITEM_NAME } from '../../facts/scope.js';
import { itemShape } from '../../facts/shapes.js';
import type { Value } from '../../facts/values.js';
import { ACTION_NAMES, type Migration, type MigrationStep } from '../migration-schema.js';
import { verifyCondition } from './conditions.js';
import { expressionShape } from './expressions.js';
import { inside, verifyItemName, verifyTemplate, withItem, type Site } from './names.js';

function verifyStep(step: MigrationStep, outer: Site): void {
  const name = step.as ?? DEFAULT_ITEM_NAME;
  verifyItemName(name, outer);
  const item = step.each === undefined ? undefined : itemShape(expressionShape(step.each, inside(outer, 'each')));
  const site = item ? withItem(outer, name, item) : outer;
  if (step.when !== undefined) verifyCondition(step.when, inside(site, 'when'));
  verifyTemplate(step.because ?? '', inside(site, 'because'));
  for (const action of ACTION_NAMES) {
    for (const [key, part] of Object.entries<Value>(step[action] ?? {}))
      expressionShape(part, inside(site, action, key));
  }
}

export function verifyMigration({ infer, steps }: Migration, site: Site): void {
  for (const [at, { when, because }] of infer.entries()) {
    if (when !== undefined) verifyCondition(when, inside(site, 'infer', at, 'when'));
    verifyTemplate(because, inside(site, 'infer', at, 'because'));
  }
  for (const [version, named] of Object.entries(steps)) {
    for (const [name, step] of Object.entries(named)) verifyStep(step, inside(site, 'steps', version, name));
  }
}
