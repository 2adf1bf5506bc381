import { evaluate } from '../facts/expression.js';
import { asCondition, INDEXED, NO_INDEX } from '../facts/infix.js';
import { referenceIn } from '../facts/scope.js';
import { settle } from '../facts/store.js';
import type { Value } from '../facts/values.js';
import { parseYaml } from '../files/yaml.js';
import { packName, type Complain } from '../packs/pack.js';
import { expressionShape } from '../packs/verify/expressions.js';
import { rootSite } from '../packs/verify/index.js';
import { messageOf, UsageError } from '../support/errors.js';
import { openSubject, type SubjectOptions } from './subject.js';

/** Text that starts with a fact followed by more words is parsed as a condition. */
function expressionIn(text: string): Value {
  if (asCondition(text) !== undefined || /^\s*(not\s+)?\$\S+\s+\S/.test(text)) return { test: text };
  if (/^\s*\{\{/.test(text)) return text;
  const { data, errors } = parseYaml(text);
  if (errors[0] || data === null)
    throw new UsageError(`--eval needs an expression in YAML: ${errors[0]?.message ?? 'it is empty'}`);
  return data as Value;
}

/** Rejects input that looks like a mistyped fact. As plain YAML text it would just be echoed back. */
function refusePlainText(text: string, names: readonly string[]): void {
  if (referenceIn(text) !== undefined || text.includes('{{')) return;
  if (text.startsWith('$'))
    throw new UsageError(`"${text}" is not a fact`, INDEXED.test(text) ? NO_INDEX : 'Write it like $name.field.');
  const [path, name = '', fields] = /^([A-Za-z]\w*)((?:\.[\w-]+)*)/.exec(text) ?? [];
  if (fields || names.includes(name))
    throw new UsageError(
      `"${text}" would be read as text`,
      `Write a fact as $${path ?? ''}, in single quotes for the shell.`,
    );
}

/** The value of an expression or a condition, with its names checked as in a pack. */
export async function evaluateIn(text: string, options: SubjectOptions = {}): Promise<{ pack: string; value: Value }> {
  const expression = expressionIn(text);
  const { pack, facts } = await openSubject(options);
  const refuse: Complain = ([section], message, help) => {
    if (section !== 'facts') throw new UsageError(message, help);
  };
  // Ignore table errors that do not stop the pack from loading; lint reports them.
  const site = rootSite(pack, refuse, (path, ...details) => {
    if (path[0] !== 'tables') refuse(path, ...details);
  });
  if (expression === text.trim()) refusePlainText(expression, site.names);
  expressionShape(expression, site);
  try {
    return { pack: packName(pack), value: await settle(() => evaluate(expression, facts)) };
  } catch (error) {
    throw error instanceof UsageError ? error : new UsageError(`It could not be evaluated: ${messageOf(error)}`);
  }
}
