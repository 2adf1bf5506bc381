import { evaluate } from '../facts/expression.js';
import type { Scope } from '../facts/scope.js';
import { clip, say } from '../facts/template.js';
import { listOf, select, textOf, type Value } from '../facts/values.js';
import { InputError, messageOf, type Place } from '../support/errors.js';
import type { Finding, Severity } from './report.js';

export function placeIn(value: Value): Place | undefined {
  const [first = null] = listOf(value);
  const [file, line] = [select(first, 'file'), select(first, 'line')];
  return typeof file === 'string' ? { file, line: typeof line === 'number' ? line : null } : undefined;
}

export const argumentsOf = (command: string[], scope: Scope): string[] => listOf(evaluate(command, scope)).map(textOf);

export interface FindingSource {
  rule: string;
  severity: Severity;
  message: string;
  fix: string;
  remedy?: string[];
  /** Expressions for its location; the first that yields one is used. */
  at: (Value | undefined)[];
}

export function findingFrom({ rule, severity, message, fix, remedy, at }: FindingSource, scope: Scope): Finding {
  let place: Place | undefined;
  for (const expression of at) place ??= placeIn(evaluate(expression, scope));
  return {
    rule,
    severity,
    message: say(message, scope),
    fix: say(fix, scope),
    ...(remedy && { remedy: argumentsOf(remedy, scope) }),
    ...(place ?? { file: scope.context.folder, line: null }),
  };
}

export const UNEVALUATED = 'could not be evaluated';

/** Turns an evaluation error into a failure, so that it never looks like a pass. */
export function unevaluated(rule: string, error: unknown, { context }: Scope): Finding {
  const input = error instanceof InputError ? error : undefined;
  return {
    rule,
    severity: 'fail',
    message: `${UNEVALUATED}: ${clip(messageOf(error))}`,
    fix: input?.help ?? 'Run `agency facts` to see which fact fails, and fix the file or the pack.',
    ...(input?.place ?? { file: context.folder, line: null }),
  };
}

export function withoutRepeats<T extends Finding>(findings: readonly T[]): T[] {
  const seen = new Set<string>();
  return findings.filter(({ file, line, message }) => {
    const key = JSON.stringify([file, line, message]);
    return !seen.has(key) && seen.add(key);
  });
}
