import type { Subject } from '../../../engine/subject.js';
import { UsageError } from '../../../support/errors.js';
import { nearest, suggest } from '../../../support/suggest.js';
import { read } from '../contract.js';

/** The canonical name of a validator. Names unknown to the pack are accepted unless `knownOnly`. */
export async function validatorNamed(typed: string, subject: Subject, knownOnly = false): Promise<string> {
  const lower = typed.trim().toLowerCase().replace(/^\//, '');
  const aliases = await read(subject, 'validatorAliases');
  const name = Object.hasOwn(aliases, lower) ? (aliases[lower] ?? lower) : lower;
  const known = await read(subject, 'knownValidators');
  if (!/^[a-z][a-z\d-]{0,60}$/.test(name) || /(^|-)(iter|iteration|round)-?\d|preliminary/.test(name))
    throw new UsageError(
      `"${typed}" cannot name a validator`,
      'A name is lower-case words with hyphens, such as code-reviewer.',
    );
  if (Object.keys(await read(subject, 'reviewers')).includes(name))
    throw new UsageError(`${name} is a reviewer, not a validator`, 'Its output comes from `agency adversary`.');
  const isTypo = Math.abs((nearest(name, known)?.length ?? Infinity) - name.length) <= 2;
  if (knownOnly && !known.includes(name))
    throw new UsageError(
      `There is no validator "${name}"`,
      isTypo ? suggest(name, known) : 'Name a validator, or a criterion as crit-N.',
    );
  return name;
}
