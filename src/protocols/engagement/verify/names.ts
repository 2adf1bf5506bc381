// Finds table keys that were renamed while commands, rules or prompts still use the old name.
import { equal } from '../../../facts/operators.js';
import { keysOf, select, textOf } from '../../../facts/values.js';
import type { Pack } from '../../../packs/pack.js';
import { literalsCompared } from '../../../packs/verify/usage.js';
import type { Objection } from './objection.js';

const KINDS_WRITTEN = ['ACCEPT', 'REJECT', 'ABORTED'];
const RELEASED_REVIEW_VERDICTS = ['satisfied', 'rework_required', 'suspicious_too_clean'];
const TRIGGER_SIGNS = ['paths', 'lines', 'criteria'];

const without = (names: readonly string[], others: readonly string[]): string[] =>
  names.filter((name) => !others.some((other) => equal(name, other)));

function verdictKinds({ tables }: Pack): Objection[] {
  return (tables.verdictKinds ? without(KINDS_WRITTEN, keysOf(tables.verdictKinds)) : []).map((kind) => ({
    at: [`verdictKinds.${kind}`],
    message: `Commands write the verdict ${kind} and rules name it, but verdictKinds lacks it`,
    help: 'Keep it under this name. Other words for it go in verdictSynonyms.',
  }));
}

function reviewVerdicts(pack: Pack): Objection[] {
  const verdicts = keysOf(pack.tables.reviewVerdicts);
  const prompt = textOf(select(pack.tables.reviewPrompts ?? null, 'reply'));
  // Only a rename matters: a rule about a removed verdict is harmless.
  const isRenamed = without(verdicts, RELEASED_REVIEW_VERDICTS).length > 0;
  const compared = isRenamed ? literalsCompared(pack).filter(({ field }) => field === 'verdict') : [];
  return without(RELEASED_REVIEW_VERDICTS, verdicts).flatMap((verdict) => {
    const users = [
      ...(prompt.includes(`"${verdict}"`) ? ['reviewPrompts.reply'] : []),
      ...new Set(compared.filter(({ value }) => equal(value, verdict)).map(({ owner }) => owner)),
    ];
    if (users.length === 0) return [];
    return {
      at: [`reviewVerdicts.${verdict}`],
      message: `The review verdict "${verdict}" is gone, and is still named in ${users.join(' and ')}`,
      help: 'Keep it under this name, or change it there too.',
    };
  });
}

/**
 * Detects a renamed trigger. A dropped trigger alone is fine, and so is one with no signs, which the criteria can
 * declare.
 */
function triggers({ tables, facts }: Pack): Objection[] {
  const table = tables.triggers ?? null;
  const observed = keysOf(select(facts.observedTriggers ?? null, 'record'));
  const hasSigns = (name: string): boolean => TRIGGER_SIGNS.some((sign) => select(select(table, name), sign) !== null);
  const signless = without(keysOf(table), observed).filter((name) => !hasSigns(name));
  return (signless.length > 0 ? without(observed, keysOf(table)) : []).map((name) => ({
    at: [`triggers.${name}`],
    message: `The trigger "${name}" is gone but observedTriggers still names it, and nothing in the work fires "${signless.join('" or "')}"`,
    help: 'Keep it under this name, or change the fact observedTriggers too.',
  }));
}

export const nameObjections = (pack: Pack): Objection[] => [
  ...verdictKinds(pack),
  ...reviewVerdicts(pack),
  ...triggers(pack),
];
