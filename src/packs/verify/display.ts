import { listShape, rowShape, SCALAR } from '../../facts/shapes.js';
import type { StatusDeclaration } from '../display-schema.js';
import { verifyCondition } from './conditions.js';
import { expressionShape } from './expressions.js';
import { inside, verifyTemplate, withItem, type Site } from './names.js';

const RESULT = rowShape(['status'], { failing: listShape(SCALAR) });

export function verifyStatus({ fields, data, lists, phases }: StatusDeclaration, site: Site): void {
  for (const [section, entries] of Object.entries({ fields, data, lists })) {
    for (const [name, expression] of Object.entries(entries)) expressionShape(expression, inside(site, section, name));
  }
  for (const [name, { when, ...texts }] of Object.entries(phases)) {
    const here = withItem(inside(site, 'phases', name), 'result', RESULT);
    if (when !== undefined) verifyCondition(when, inside(here, 'when'));
    for (const [key, text] of Object.entries(texts)) verifyTemplate(text, inside(here, key));
  }
}
