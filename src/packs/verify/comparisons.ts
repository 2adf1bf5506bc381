// Finds comparisons between incompatible types.
import { equal } from '../../facts/operators.js';
import { constantsOf, fieldNames, itemShape, type Shape } from '../../facts/shapes.js';
import type { Site } from './names.js';

export interface Side {
  /** As it is written. */
  name: string;
  shape: Shape;
}

type Fault = [message: string, help: string] | undefined;

const MOST_FIELDS = 6;
const is = (kind: Shape['kind'], shape: Shape): boolean => shape.kind === kind && !shape.loose;

const chooseField = ({ name, shape }: Side): string =>
  `Name one of its fields, as in ${name}.FIELD: ${fieldNames(itemShape(shape)).slice(0, MOST_FIELDS).join(', ')}.`;

function notPlain(side: Side, where: string, forList: string): Fault {
  if (is('row', side.shape)) return [`${side.name} is a row, and is ${where}`, chooseField(side)];
  return is('list', side.shape) ? [`${side.name} is a list, and is ${where}`, forList] : undefined;
}

function equality(left: Side, right: Side): Fault {
  const where = 'compared with a plain value';
  if (is('scalar', right.shape)) return notPlain(left, where, 'Use `contains`, or its .count or .first.');
  return is('scalar', left.shape) ? notPlain(right, where, 'Use `in`, or its .count or .first.') : undefined;
}

function order(left: Side, right: Side): Fault {
  const fault = (side: Side): Fault =>
    notPlain(side, 'compared as a number', `Write ${side.name}.count for its length.`);
  return fault(left) ?? fault(right);
}

function membership(item: Side, list: Side): Fault {
  const held = itemShape(list.shape);
  if (held.kind === 'row' && is('scalar', item.shape))
    return [
      `${list.name} ${list.shape.kind === 'list' ? 'holds rows' : 'is a row'}, and is searched for a plain value`,
      chooseField(list),
    ];
  return held.kind === 'scalar'
    ? notPlain(item, 'looked for among plain values', 'Use `overlaps` for two lists.')
    : undefined;
}

function containing(list: Side, item: Side): Fault {
  const [written, sought] = [constantsOf(list.shape), constantsOf(item.shape)];
  // In a table, one word may stand for a list of one.
  const isListOfOne =
    written.length > 0 && (sought.length === 0 || written.some((a) => sought.some((b) => equal(a.value, b.value))));
  return is('scalar', list.shape) && !isListOfOne
    ? [
        `${list.name} is a text, and \`contains\` looks for an item of a list`,
        'Use `mentions` or `matches` for a part of a text, or ==.',
      ]
    : membership(item, list);
}

const FAULTS: Record<string, ((left: Side, right: Side) => Fault) | undefined> = {
  equal: equality,
  notEqual: equality,
  identical: equality,
  notIdentical: equality,
  lessThan: order,
  lessThanInclusive: order,
  greaterThan: order,
  greaterThanInclusive: order,
  in: membership,
  notIn: membership,
  contains: containing,
  doesNotContain: containing,
};

export function verifySides(operator: string, left: Side, right: Side, site: Site): void {
  const fault = FAULTS[operator]?.(left, right);
  if (fault) site.lintError(site.path, ...fault);
}
