import { isForm, isSourceKey, linksOf, PREVIOUS, SOURCE_KEYS, type FormName } from '../../facts/expression.js';
import { asCondition, INDEXED, NO_INDEX } from '../../facts/infix.js';
import { READERS } from '../../facts/readers/index.js';
import type { Reader } from '../../facts/readers/reader.js';
import { referenceIn } from '../../facts/scope.js';
import {
  itemShape,
  listShape,
  looseIf,
  OPEN,
  rowShape,
  SCALAR,
  shapeOfData,
  unionShape,
  widen,
  type Fields,
  type Shape,
} from '../../facts/shapes.js';
import { itemNameOf, STEP_KEYS } from '../../facts/steps.js';
import { isRow, listOf, type Row, type Value } from '../../facts/values.js';
import { suggest } from '../../support/suggest.js';
import { verifyCondition, vetConstants } from './conditions.js';
import {
  fieldShape,
  inside,
  referenceShape,
  verifyItemName,
  verifyKeys,
  verifyNoReference,
  verifyTemplate,
  withItem,
  type Site,
} from './names.js';
import { verifyDeclaration } from './tables.js';

const partShape = (node: Row, key: string, site: Site): Shape => expressionShape(node[key] ?? null, inside(site, key));

function mapAt(node: Row, key: string, site: Site): Row {
  const value = node[key];
  if (value !== undefined && !isRow(value)) site.complain([...site.path, key], `"${key}" needs a map of fields`);
  return isRow(value) ? value : {};
}

const FORM_SHAPES: Record<FormName, (node: Row, site: Site) => Shape> = {
  from: (node, site) => partShape(node, 'from', site),
  afterwards: (node, site) => partShape(node, 'afterwards', { ...site, items: {} }),
  test(node, site) {
    verifyCondition(node.test ?? null, inside(site, 'test'));
    return SCALAR;
  },
  if(node, site) {
    verifyCondition(node.if ?? null, inside(site, 'if'));
    if (!('then' in node || 'else' in node)) site.complain(site.path, '"if" needs "then" or "else"');
    return unionShape([partShape(node, 'then', site), partShape(node, 'else', site)]);
  },
  first(node, site) {
    if (!Array.isArray(node.first))
      site.complain(site.path, '"first" needs a list of choices', 'For the first item of a list, write $list.first.');
    return unionShape(
      listOf(node.first ?? null).map((choice, at) => expressionShape(choice, inside(site, 'first', at))),
    );
  },
  chain(node, site) {
    if (!Array.isArray(node.chain)) site.complain(site.path, '"chain" needs a list of links');
    return linksOf(node).reduce<Shape>((before, link, at) => {
      const here = inside(site, 'chain', at);
      if (at > 0 && !JSON.stringify(link).includes(PREVIOUS))
        site.complain(
          here.path,
          'This link does not use the value of the link before it',
          `Give its reader $${PREVIOUS}.`,
        );
      return expressionShape(link, at === 0 ? here : withItem(here, PREVIOUS, before));
    }, OPEN);
  },
  record(node, site) {
    const fields = mapAt(node, 'record', site);
    return rowShape(
      [],
      Object.fromEntries(Object.keys(fields).map((name) => [name, partShape(fields, name, inside(site, 'record'))])),
    );
  },
};

function readerShape(name: string, reader: Reader, node: Row, site: Site): Shape {
  const input = partShape(node, name, site);
  vetConstants(reader.input, input, site);
  if (reader.input.single && input.kind === 'list')
    site.lintError(
      [...site.path, name],
      `"${name}" takes one ${reader.input.kind}, and is given a list`,
      'Choose one with .first, or read each with pick.',
    );
  const options: Fields = {};
  for (const [key, param] of Object.entries(reader.options)) {
    if (key in node && param.declares) verifyDeclaration(param.declares, node[key], inside(site, key));
    else if (key in node) vetConstants(param, (options[key] = partShape(node, key, site)), site);
    else if (!param.optional) site.complain(site.path, `"${name}" needs "${key}"`);
  }
  return typeof reader.shape === 'function' ? reader.shape(input, options) : reader.shape;
}

function shapeAfterSteps(input: Shape, node: Row, site: Site): Shape {
  const name = itemNameOf(node);
  verifyItemName(name, site);
  let item = itemShape(input);
  const having = mapAt(node, 'having', site);
  for (const field of Object.keys(having)) {
    fieldShape(item, field, 'The item', inside(site, 'having', field));
    partShape(having, field, inside(site, 'having'));
  }
  const added = mapAt(node, 'with', site);
  for (const field of Object.keys(added)) {
    item = widen(item, { [field]: partShape(added, field, withItem(inside(site, 'with'), name, widen(item, {}))) });
  }
  const perItem = withItem(site, name, item);
  if ('where' in node) verifyCondition(node.where, inside(perItem, 'where'));
  for (const key of ['sort', 'unique']) partShape(node, key, perItem);
  if ('take' in node && node.take !== 'first' && node.take !== 'last')
    site.complain([...site.path, 'take'], '"take" is first or last');
  if ('pick' in node) item = partShape(node, 'pick', perItem);
  const isLoose = input.loose ?? input.kind === 'open';
  if (input.kind !== 'list') return looseIf(isLoose, item);
  return 'take' in node ? itemShape(item) : looseIf(isLoose, listShape(itemShape(item)));
}

function nodeShape(node: Row, site: Site): Shape {
  const key = Object.keys(node).find(isSourceKey);
  if (key === undefined) {
    const [typed = ''] = Object.keys(node).filter((each) => !STEP_KEYS.includes(each));
    site.complain(
      [...site.path, typed],
      typed ? `Unknown reader "${typed}"` : 'No reader is named',
      suggest(typed, SOURCE_KEYS),
    );
    return OPEN;
  }
  const reader = READERS[key];
  verifyKeys(
    node,
    [key, ...(key === 'if' ? ['then', 'else'] : Object.keys(reader?.options ?? {})), ...STEP_KEYS],
    site,
  );
  const source = reader ? readerShape(key, reader, node, site) : isForm(key) ? FORM_SHAPES[key](node, site) : OPEN;
  return shapeAfterSteps(source, node, site);
}

/** Checks every name in an expression, and works out the shape of its value. */
export function expressionShape(expression: Value, site: Site): Shape {
  if (isRow(expression)) return nodeShape(expression, site);
  if (Array.isArray(expression)) {
    return listShape(unionShape(expression.map((item, at) => itemShape(expressionShape(item, inside(site, at))))));
  }
  const reference = referenceIn(expression);
  if (reference !== undefined) return referenceShape(reference, site);
  if (typeof expression === 'string' && asCondition(expression) !== undefined)
    site.lintError(
      site.path,
      'A value is expected here, so this condition would be read as text',
      'Write { test: CONDITION }.',
    );
  else if (typeof expression === 'string' && expression.search(INDEXED) === 0)
    site.lintError(site.path, `${expression} would be read as text`, NO_INDEX);
  else if (typeof expression === 'string' && !expression.includes('{{')) verifyNoReference(expression, site);
  if (typeof expression !== 'string' || !expression.includes('{{')) return shapeOfData(expression, site.path);
  verifyTemplate(expression, site);
  return SCALAR;
}
