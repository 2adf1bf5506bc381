// Conditions written as `$a.count >= 2 and not $b`.
import type { CoreExpression, Expression } from 'jsep';
import { jsep } from '../support/libraries.js';
import { once } from '../support/memo.js';
import { suggest } from '../support/suggest.js';
import { OPERATORS } from './operators.js';
import { referenceIn } from './scope.js';
import { isRow, listOf, type Value } from './values.js';

/** The signs that stand for operators. Every operator can also be written by its name. */
export const SIGNS: Record<string, string | undefined> = {
  '==': 'equal',
  '!=': 'notEqual',
  '===': 'identical',
  '!==': 'notIdentical',
  '<': 'lessThan',
  '<=': 'lessThanInclusive',
  '>': 'greaterThan',
  '>=': 'greaterThanInclusive',
  'not in': 'notIn',
};
const GROUPS: Record<string, string | undefined> = { and: 'all', or: 'any' };
const PRECEDENCE = { or: 1, and: 2, comparison: 6 };

// String literals have no escapes, so that a pattern keeps its backslashes.
const OWN_TOKEN = /(\$[A-Za-z][\w-]*(?:\.[\w-]+)*)|'([^']*)'|"([^"]*)"|(-\d+(?:\.\d+)?)/y;

export const INDEXED = /\$[A-Za-z][\w.-]*\[/;
export const NO_INDEX = 'A list has no [index]. Write .first or .last, or choose with `where`.';

// Other packages share the jsep instance, so our token hook is active only while we parse.
let isParsing = false;

const registerGrammar = once(() => {
  jsep().addUnaryOp('not');
  jsep().addBinaryOp('or', PRECEDENCE.or);
  jsep().addBinaryOp('and', PRECEDENCE.and);
  for (const name of Object.keys(OPERATORS))
    for (const written of [name, `not ${name}`]) jsep().addBinaryOp(written, PRECEDENCE.comparison);
  jsep().hooks.add('gobble-token', function (env) {
    OWN_TOKEN.lastIndex = this.index;
    const [whole, reference, single, double, negative] = (isParsing && OWN_TOKEN.exec(this.expr)) || [];
    if (whole === undefined) return;
    this.index += whole.length;
    env.node = reference
      ? { type: 'Fact', reference }
      : { type: 'Literal', value: single ?? double ?? Number(negative) };
  });
});

const isOfType = <T extends CoreExpression['type']>(
  node: Expression,
  type: T,
): node is Extract<CoreExpression, { type: T }> => node.type === type;

/** A name with its fields, if it is written with no `$`. */
function bareName(node: Expression): string | undefined {
  if (isOfType(node, 'Identifier')) return node.name;
  if (!isOfType(node, 'MemberExpression')) return undefined;
  const owner = bareName(node.object);
  return owner === undefined || node.computed ? owner : `${owner}.${bareName(node.property) ?? ''}`;
}

function misplaced(node: Expression | null, wanted: string): never {
  const name = node ? bareName(node) : undefined;
  if (name !== undefined)
    throw new SyntaxError(`"${name}" is not understood. Write a fact as $${name}, and a text in quotes`);
  if (node && isOfType(node, 'Compound')) {
    const word = node.body.find((part) => isOfType(part, 'Identifier'))?.name;
    const help =
      word === undefined ? 'Put and, or, or an operator between its parts' : suggest(word, Object.keys(OPERATORS));
    throw new SyntaxError(`${word === undefined ? 'An operator is missing' : `Unknown operator "${word}"`}. ${help}`);
  }
  if (node && isOfType(node, 'MemberExpression')) return misplaced(node.object, wanted);
  throw new SyntaxError(`Expected ${wanted}`);
}

function valueOf(node: Expression | null): Value {
  if (node?.type === 'Fact') return node.reference as string;
  if (node && isOfType(node, 'Literal')) return node.value as Value;
  if (node && isOfType(node, 'ArrayExpression')) return node.elements.map(valueOf);
  return misplaced(node, 'a $fact, a number, a text in quotes or a [list] after the operator');
}

function comparisonOf(written: string, left: Expression, right: Expression): Value {
  // `not` covers the whole comparison.
  if (isOfType(left, 'UnaryExpression') && left.operator === 'not')
    return { not: comparisonOf(written, left.argument, right) };
  if (!SIGNS[written] && written.startsWith('not '))
    return { not: comparisonOf(written.slice('not '.length), left, right) };
  const operator = SIGNS[written] ?? written;
  if (!Object.hasOwn(OPERATORS, operator))
    throw new SyntaxError(`Unknown operator "${written}". Join conditions with and, or and not, and compute in a fact`);
  if (left.type !== 'Fact') misplaced(left, `a $fact before "${written}"`);
  return { fact: referenceIn(valueOf(left)) ?? '', operator, value: valueOf(right) };
}

function conditionOf(node: Expression): Value {
  if (node.type === 'Fact') return valueOf(node);
  if (isOfType(node, 'UnaryExpression') && node.operator === 'not') return { not: conditionOf(node.argument) };
  if (!isOfType(node, 'BinaryExpression')) return misplaced(node, 'a $fact, a comparison, or `not` before one');
  const group = GROUPS[node.operator];
  if (group === undefined) return comparisonOf(node.operator, node.left, node.right);
  const left = conditionOf(node.left);
  return { [group]: [...(isRow(left) && left[group] ? listOf(left[group]) : [left]), conditionOf(node.right)] };
}

/** Habits from other languages, for which the parser's own error would mislead. */
function commonMistakeIn(text: string): SyntaxError | undefined {
  const code = text.replace(/'[^']*'|"[^"]*"/g, "''");
  const word = code.match(/(?<![\w$.-])(and|or|not|in)(?![\w.-])/gi)?.find((each) => each !== each.toLowerCase());
  if (word !== undefined) return new SyntaxError(`Write "${word}" in lower case, as "${word.toLowerCase()}"`);
  return INDEXED.test(code) ? new SyntaxError(NO_INDEX) : undefined;
}

/** The long form of an infix condition. Throws if it cannot be parsed. */
export function longForm(text: string): Value {
  registerGrammar();
  isParsing = true;
  try {
    return conditionOf(jsep()(text));
  } catch (error) {
    throw commonMistakeIn(text) ?? error;
  } finally {
    isParsing = false;
  }
}

/** The same for any text, or undefined if it is no comparison or group. */
export function asCondition(text: string): Value | undefined {
  if (!/^[\s(]*(not[\s(]+)*\$/.test(text) || referenceIn(text) !== undefined) return undefined;
  try {
    return longForm(text);
  } catch {
    return undefined;
  }
}
