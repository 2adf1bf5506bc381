import { DEFAULT_ITEM_NAME } from '../../facts/scope.js';
import { itemShape, listShape, rowShape, SCALAR } from '../../facts/shapes.js';
import type { ChecklistDeclaration, StatusDeclaration, ViewDeclaration } from '../display-schema.js';
import { verifyCondition } from './conditions.js';
import { expressionShape } from './expressions.js';
import { verifyKnown, inside, verifyItemName, verifyTemplate, withItem, type Site } from './names.js';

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

function verifyView(
  { title, when, each, as = DEFAULT_ITEM_NAME, columns, empty, decide, ...ofRow }: ViewDeclaration,
  site: Site,
): void {
  for (const [key, text] of Object.entries({ title, empty })) verifyTemplate(text, inside(site, key));
  if (when !== undefined) verifyCondition(when, inside(site, 'when'));
  verifyItemName(as, site);
  const row = withItem(site, as, itemShape(expressionShape(each, inside(site, 'each'))));
  for (const [heading, text] of Object.entries(columns)) verifyTemplate(text, inside(row, 'columns', heading));
  for (const [key, expression] of Object.entries(ofRow)) expressionShape(expression, inside(row, key));
  if (decide?.when !== undefined) verifyCondition(decide.when, inside(site, 'decide', 'when'));
  for (const [at, { run }] of (decide?.choices ?? []).entries())
    expressionShape(run, inside(site, 'decide', 'choices', at, 'run'));
}

export function verifyChecklist(
  { round = null, items, views }: ChecklistDeclaration,
  groups: string[],
  site: Site,
): void {
  expressionShape(round, inside(site, 'round'));
  for (const [name, { about, group, when, ...expressions }] of Object.entries(items)) {
    const here = inside(site, 'items', name);
    verifyTemplate(about, inside(here, 'about'));
    if (group !== undefined) verifyKnown('group', group, groups, inside(here, 'group'));
    if (when !== undefined) verifyCondition(when, inside(here, 'when'));
    for (const [key, expression] of Object.entries(expressions)) expressionShape(expression, inside(here, key));
  }
  for (const [name, view] of Object.entries(views)) verifyView(view, inside(site, 'views', name));
}
