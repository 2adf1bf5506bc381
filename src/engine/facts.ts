import { resolve } from '../facts/scope.js';
import { settle } from '../facts/store.js';
import type { Row } from '../facts/values.js';
import { GIVEN_SHAPES } from '../packs/given.js';
import { packName } from '../packs/pack.js';
import { messageOf, UsageError } from '../support/errors.js';
import { suggest } from '../support/suggest.js';
import { openSubject, type SubjectOptions } from './subject.js';

export interface FactsOptions extends SubjectOptions {
  /** Facts or tables, each with an optional `.field`. By default every fact. */
  only?: readonly string[];
}

export interface FactSheet {
  pack: string;
  facts: Row;
  /** The facts that could not be computed, with the cause. */
  errors: Record<string, string>;
}

/** What the rules see in a folder. */
export async function readFacts(options: FactsOptions = {}): Promise<FactSheet> {
  const { pack, facts } = await openSubject(options);
  const names = [...Object.keys(GIVEN_SHAPES), ...Object.keys(pack.facts)];
  const known = [...names, ...Object.keys(pack.tables)];
  const sheet: FactSheet = { pack: packName(pack), facts: {}, errors: {} };
  for (const reference of options.only ?? names) {
    const [name = ''] = reference.split('.');
    if (!known.includes(name)) throw new UsageError(`${sheet.pack} has no fact "${name}"`, suggest(name, known));
    try {
      sheet.facts[reference] = await settle(() => resolve(reference, facts));
    } catch (error) {
      sheet.errors[reference] = messageOf(error);
    }
  }
  return sheet;
}
