import { merged } from '../support/merged.js';
import { naturalOrder } from '../support/order.js';
import { compileCondition } from './conditions.js';
import { itemsHaving } from './indexes.js';
import { bind, DEFAULT_ITEM_NAME, type Compiled, type Scope } from './scope.js';
import { flatten, identityOf, isRow, listOf, textOf, type Row, type Value } from './values.js';

type Compile = (expression: Value) => Compiled;

/** The keys that refine any reader's result, in the order in which they apply. */
export const STEP_KEYS = ['as', 'having', 'with', 'where', 'sort', 'unique', 'pick', 'take'];

export const asRow = (value: Value): Row => (isRow(value) ? merged(value, {}) : { value });

export function itemNameOf(node: Row): string {
  return typeof node.as === 'string' ? node.as : DEFAULT_ITEM_NAME;
}

function compareKeys(a: Value[], b: Value[]): number {
  for (const [at, left] of a.entries()) {
    const right = b[at] ?? null;
    const order =
      typeof left === 'number' && typeof right === 'number' ? left - right : naturalOrder(textOf(left), textOf(right));
    if (order !== 0) return order;
  }
  return 0;
}

/** One step, from the items that reach it to those that it passes on. */
type Step = (items: Value[], scope: Scope) => Value[];

const entriesOf = (value: Value | undefined): [string, Value][] => (isRow(value) ? Object.entries(value) : []);

function havingStep(having: [string, Value][], compile: Compile): Step {
  const [fields, values] = [having.map(([field]) => field), having.map(([, value]) => compile(value))];
  return (items, scope) =>
    itemsHaving(
      items,
      fields,
      values.map((value) => value(scope)),
    );
}

/** `with` and `where` go through the items together, so that `take: first` can stop early. */
function withAndWhereStep(node: Row, compile: Compile): Step {
  const name = itemNameOf(node);
  const added = entriesOf(node.with).map(([field, expression]) => ({ field, value: compile(expression) }));
  const where = node.where === undefined ? undefined : compileCondition(node.where);
  const firstIsEnough = node.take === 'first' && !('sort' in node || 'unique' in node || 'pick' in node);
  return (items, scope) => {
    const kept: Value[] = [];
    for (let at = 0; at < items.length && !(firstIsEnough && kept.length > 0); at += 1) {
      const source = items[at] ?? null;
      const row = added.length > 0 ? asRow(source) : undefined;
      const inner = bind(scope, name, row ?? source);
      if (row) for (const { field, value } of added) row[field] = value(inner);
      if (!where || where(inner)) kept.push(row ?? source);
    }
    return kept;
  };
}

function itemSteps(node: Row, compile: Compile): Step[] {
  const name = itemNameOf(node);
  const steps: Step[] = [];
  if (entriesOf(node.with).length > 0 || node.where !== undefined) steps.push(withAndWhereStep(node, compile));
  if (node.sort !== undefined) {
    const parts = listOf(node.sort).map(compile);
    steps.push((items, scope) =>
      items
        .map((item) => ({ item, key: parts.map((part) => part(bind(scope, name, item))) }))
        .sort((a, b) => compareKeys(a.key, b.key))
        .map(({ item }) => item),
    );
  }
  if (node.unique !== undefined) {
    const key = compile(node.unique);
    steps.push((items, scope) => [
      ...new Map(items.map((item) => [identityOf(key(bind(scope, name, item))), item])).values(),
    ]);
  }
  if (node.pick !== undefined) {
    const pick = compile(node.pick);
    steps.push((items, scope) => items.map((item) => pick(bind(scope, name, item))));
  }
  return steps;
}

/** Adds a node's steps to its source. They apply to a list, or to a single value, which then stays single. */
export function withSteps(source: Compiled, node: Row, compile: Compile): Compiled {
  const having = entriesOf(node.having).length > 0 ? havingStep(entriesOf(node.having), compile) : undefined;
  const [flattens, take] = [node.pick !== undefined, node.take];
  // Most lists are empty in most folders, so their steps are never compiled.
  let steps: Step[] | undefined;
  return (scope) => {
    const input = source(scope);
    let items = having ? having(listOf(input), scope) : listOf(input);
    if (items.length > 0) for (const step of (steps ??= itemSteps(node, compile))) items = step(items, scope);
    if (!Array.isArray(input)) return items[0] ?? null;
    if (flattens) items = flatten(items);
    return take === undefined ? items : (items.at(take === 'first' ? 0 : -1) ?? null);
  };
}
