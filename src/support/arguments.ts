import { UsageError } from './errors.js';
import { suggest } from './suggest.js';

/** A user's text for a flag that must say something. */
export function required(text: string | undefined, flag: string): string {
  if (text === undefined || text.trim() === '') throw new UsageError(`${flag} is missing or empty`);
  return text;
}

/** Matches input to one of `known`, ignoring case, and returns the known spelling. */
export function oneOf(typed: string, known: readonly string[], flag: string): string {
  const found = known.find((each) => each.toLowerCase() === typed.trim().toLowerCase());
  if (found === undefined)
    throw new UsageError(
      `${flag} cannot be "${typed}"`,
      known.length < 7 ? `Choose from ${known.join(', ')}.` : suggest(typed, known),
    );
  return found;
}

/** The key and value of the table entry that the user named. */
export function entryOf<T>(typed: string, table: Record<string, T>, what: string): [string, T] {
  const key = oneOf(typed, Object.keys(table), what);
  return [key, table[key] as T];
}
