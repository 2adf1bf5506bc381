import { longForm } from '../../facts/infix.js';
import { OPERATORS } from '../../facts/operators.js';
import type { Param } from '../../facts/params.js';
import { referenceIn } from '../../facts/scope.js';
import { constantsOf, OPEN, shapeOfData, type Shape } from '../../facts/shapes.js';
import { isRow, listOf, textOf, type Row, type Value } from '../../facts/values.js';
import type { DataPath } from '../../files/yaml.js';
import { messageOf } from '../../support/errors.js';
import { suggest } from '../../support/suggest.js';
import { verifySides } from './comparisons.js';
import { inside, referenceShape, verifyKeys, type Site } from './names.js';

const GROUPS = ['all', 'any', 'not'];
const HOW = 'Write it like `$a.count >= 2 and not $b`.';
const COMPARISON_KEYS = ['fact', 'operator', 'value'];

/** The path for errors about a table key, since keys are constants with no path of their own. */
function keyPath(key: string, { tables, path }: Site): DataPath {
  const [name] = Object.entries(tables).find(([, table]) => isRow(table) && Object.hasOwn(table, key)) ?? [];
  return name === undefined ? path : ['tables', name, key];
}

/** Tries each constant that can reach a parameter, such as every pattern in a table's column. */
export function vetConstants({ vet, doubt }: Param<unknown>, shape: Shape, site: Site): void {
  for (const { value, path } of constantsOf(shape)) {
    const doubted = doubt?.(value);
    if (doubted) site.lintError(path.length > 0 ? path : keyPath(String(value), site), ...doubted);
    try {
      vet?.(value);
    } catch (error) {
      site.complain(path, messageOf(error));
    }
  }
}

function operandShape(value: Value, site: Site): Shape {
  if (isRow(value)) {
    verifyKeys(value, ['fact'], site);
    return 'fact' in value ? referenceShape(textOf(value.fact), site) : OPEN;
  }
  const reference = referenceIn(value);
  if (reference !== undefined) return referenceShape(reference, site);
  if (listOf(value).some((item) => referenceIn(item) !== undefined || textOf(item).includes('{{') || isRow(item))) {
    site.complain(
      site.path,
      'A value is a literal, a list of literals or one $fact',
      'Compute anything else in a fact.',
    );
  }
  return shapeOfData(value, site.path);
}

function verifyComparison(node: Row, site: Site): void {
  verifyKeys(node, [...COMPARISON_KEYS, ...GROUPS], site);
  for (const key of COMPARISON_KEYS.filter((each) => !(each in node)))
    site.complain(site.path, `The condition has no "${key}"`);
  const left = node.fact === undefined ? OPEN : referenceShape(textOf(node.fact), inside(site, 'fact'));
  const shape = operandShape(node.value ?? null, inside(site, 'value'));
  if (node.operator === undefined) return;
  const name = textOf(node.operator);
  const operator = Object.hasOwn(OPERATORS, name) ? OPERATORS[name] : undefined;
  if (!operator) {
    site.complain([...site.path, 'operator'], `Unknown operator "${name}"`, suggest(name, Object.keys(OPERATORS)));
    return;
  }
  vetConstants(operator.takes, shape, site);
  const { fact = null, value = null } = node;
  const written = Array.isArray(value) ? `[${textOf(value)}]` : textOf(value);
  verifySides(name, { name: `$${textOf(fact)}`, shape: left }, { name: written, shape }, site);
}

function verifyList(parts: Value, site: Site): void {
  if (!Array.isArray(parts) || parts.length === 0)
    site.complain(site.path, 'This needs a list of one or more conditions');
  else for (const [at, part] of parts.entries()) verifyCondition(part, inside(site, at));
}

function verifyInfix(text: string, site: Site): void {
  let condition: Value;
  try {
    condition = longForm(text);
  } catch (error) {
    site.complain(
      site.path,
      `${JSON.stringify(text)} is not a condition`,
      `${messageOf(error).replace(/(?<![.?])$/, '.')} ${HOW}`,
    );
    return;
  }
  verifyCondition(condition, site);
}

export function verifyCondition(condition: Value, site: Site): void {
  const reference = referenceIn(condition);
  const group = isRow(condition) ? GROUPS.find((key) => key in condition) : undefined;
  if (reference !== undefined) {
    referenceShape(reference, site);
  } else if (typeof condition === 'string') {
    verifyInfix(condition, site);
  } else if (Array.isArray(condition)) {
    verifyList(condition, site);
  } else if (!isRow(condition)) {
    site.complain(site.path, `${JSON.stringify(condition)} is not a condition`, HOW);
  } else if (group === undefined) {
    verifyComparison(condition, site);
  } else {
    verifyKeys(condition, [group], site);
    (group === 'not' ? verifyCondition : verifyList)(condition[group] ?? null, inside(site, group));
  }
}
