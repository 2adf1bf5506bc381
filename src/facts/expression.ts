import { memoByValue } from '../support/memo.js';
import { compileCondition } from './conditions.js';
import type { Param } from './params.js';
import { READERS } from './readers/index.js';
import { bind, compilePath, onFirstUse, referenceIn, type Compiled, type Scope } from './scope.js';
import { STEP_KEYS, withSteps } from './steps.js';
import { fill } from './template.js';
import { flatten, isPresent, isRow, listOf, type Row, type Value } from './values.js';

const compileBranch = (expression: Value | undefined): Compiled => onFirstUse(() => compile(expression));

/** Forms differ from readers in that they decide what is evaluated. */
const FORMS = {
  from: (node) => compile(node.from),
  afterwards(node) {
    const inner = compile(node.afterwards);
    return (scope) => inner(scope.context.afterwards?.() ?? scope);
  },
  test: (node) => compileCondition(node.test ?? null),
  if(node) {
    const condition = compileCondition(node.if ?? null);
    const [then, otherwise] = [compileBranch(node.then), compileBranch(node.else)];
    return (scope) => (condition(scope) ? then(scope) : otherwise(scope));
  },
  first(node) {
    const choices = listOf(node.first ?? null).map(compileBranch);
    return (scope) => {
      let value: Value = null;
      for (const choice of choices) {
        value = choice(scope);
        if (isPresent(value)) break;
      }
      return value;
    };
  },
  chain(node) {
    const links = linksOf(node).map(compile);
    return (scope) =>
      links.reduce<Value>((value, link, at) => link(at === 0 ? scope : bind(scope, PREVIOUS, value)), null);
  },
  record(node) {
    const fields = Object.entries(isRow(node.record) ? node.record : {}).map(([name, expression]) => ({
      name,
      value: compile(expression),
    }));
    return (scope) => Object.fromEntries(fields.map(({ name, value }) => [name, value(scope)]));
  },
} satisfies Record<string, (node: Row) => Compiled>;

export type FormName = keyof typeof FORMS;
export const FORM_NAMES = Object.keys(FORMS);
export const SOURCE_KEYS = [...FORM_NAMES, ...Object.keys(READERS)];

export const isForm = (key: string): key is FormName => Object.hasOwn(FORMS, key);
export const isSourceKey = (key: string): boolean => isForm(key) || Object.hasOwn(READERS, key);

/** In a chain, the value of the link before. */
export const PREVIOUS = 'previous';
/** The links of a chain. One that has only steps refines the value before it. */
export const linksOf = (node: Row): Value[] =>
  listOf(node.chain ?? null).map((link, at) =>
    at > 0 && isRow(link) && Object.keys(link).every((key) => STEP_KEYS.includes(key))
      ? { from: `$${PREVIOUS}`, ...link }
      : link,
  );

function isLiteral(expression: Value | undefined): boolean {
  if (typeof expression === 'string') return referenceIn(expression) === undefined && !expression.includes('{{');
  return Array.isArray(expression) ? expression.every(isLiteral) : !isRow(expression);
}

const literalOf = (expression: Value | undefined): Value =>
  Array.isArray(expression) ? flatten(expression.map(literalOf)) : (expression ?? null);

function compileArgument<T>(param: Param<T>, expression: Value | undefined): Compiled<T> {
  const value = compile(expression);
  return (scope) => param.cast(value(scope));
}

function compileReader(key: string, node: Row): Compiled {
  const reader = READERS[key];
  if (!reader) throw new Error('An expression names no reader');
  const input = compileArgument(reader.input, node[key]);
  const fixed: Record<string, unknown> = {};
  const computed: { name: string; value: Compiled<unknown> }[] = [];
  for (const [name, param] of Object.entries(reader.options)) {
    const isFixed = isLiteral(node[name]);
    fixed[name] = isFixed ? param.cast(literalOf(node[name])) : undefined;
    if (!isFixed) computed.push({ name, value: compileArgument(param, node[name]) });
  }
  return (scope) => {
    const given = input(scope);
    const options = computed.length === 0 ? fixed : { ...fixed };
    for (const { name, value } of computed) options[name] = value(scope);
    return reader.read(given, options, scope.context);
  };
}

function compile(expression: Value | undefined): Compiled {
  if (isRow(expression)) {
    const keys = Object.keys(expression);
    const key = keys.find(isSourceKey) ?? '';
    const source = isForm(key) ? FORMS[key](expression) : compileReader(key, expression);
    return keys.some((each) => STEP_KEYS.includes(each)) ? withSteps(source, expression, compile) : source;
  }
  const path = referenceIn(expression);
  if (path !== undefined) return compilePath(path);
  if (isLiteral(expression)) {
    const value = literalOf(expression);
    return () => value;
  }
  if (!Array.isArray(expression)) return (scope) => fill(String(expression), scope);
  const items = expression.map(compile);
  return (scope) => flatten(items.map((item) => item(scope)));
}

const compiled = memoByValue(compile);

/** The value of an expression: a literal, a `$reference`, a `{{template}}`, a list, or a reader with its steps. */
export const evaluate = (expression: Value | undefined, scope: Scope): Value => compiled(expression)(scope);
