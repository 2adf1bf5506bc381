import { claimsOverlap } from '../files/claims.js';
import { matchesAnyGlob } from '../files/globs.js';
import { isAmong, liesWithin } from './indexes.js';
import { anything, globs, list, number, optional, patterns, rows, texts, type Param } from './params.js';
import { firstMatch } from './text/patterns.js';
import { fitsRoute } from './text/routes.js';
import { mentions } from './text/words.js';
import { identityOf, isScalar, listOf, numberOf, textOf, type Value } from './values.js';

export interface Operator {
  about: string;
  takes: Param<unknown>;
  /** The test of a fact against this value. */
  against(value: Value): (fact: Value) => boolean;
}

function operator<T>(about: string, takes: Param<T>, test: (fact: Value, value: T) => boolean): Operator {
  const against: Operator['against'] = (value) => {
    const operand = takes.cast(value);
    return (fact) => test(fact, operand);
  };
  return { about, takes, against };
}

export const equal = (a: Value, b: Value): boolean => a === b || identityOf(a) === identityOf(b);

const spelling = (value: Value): string | null =>
  value === null ? null : isScalar(value) ? String(value) : JSON.stringify(value);
const identical = (a: Value, b: Value): boolean => spelling(a) === spelling(b);

const comparison = (about: string, compare: (fact: number, value: number) => boolean): Operator =>
  operator(
    about,
    optional(number),
    (fact, value) => fact !== null && value !== undefined && compare(numberOf(fact), value),
  );

const onText = (about: string, takes: Param<string[]>, test: (text: string, values: string[]) => boolean): Operator =>
  operator(about, takes, (fact, values) => listOf(fact).some((item) => test(textOf(item), values)));

const leadsTo = (part: string, path: string): boolean => `/${path}/`.includes(`/${part.replace(/^\.?\/|\/$/g, '')}/`);

/**
 * These replace the operators of json-rules-engine, whose `in` matches substrings
 * and whose `contains` and `doesNotContain` can both be false.
 */
export const OPERATORS: Record<string, Operator> = {
  equal: operator('is the same, whatever the letter case, quoting or a final full stop', anything, equal),
  notEqual: operator('is not the same', anything, (fact, value) => !equal(fact, value)),
  identical: operator('is the same in every letter, and in its case', anything, identical),
  notIdentical: operator('differs in a letter, or in its case', anything, (fact, value) => !identical(fact, value)),
  lessThan: comparison('is a smaller number', (fact, value) => fact < value),
  lessThanInclusive: comparison('is at most', (fact, value) => fact <= value),
  greaterThan: comparison('is a larger number', (fact, value) => fact > value),
  greaterThanInclusive: comparison('is at least', (fact, value) => fact >= value),
  in: operator('is one of the items', list, isAmong),
  notIn: operator('is none of the items', list, (fact, items) => !isAmong(fact, items)),
  contains: operator('is a list that has the item', anything, (fact, item) => isAmong(item, listOf(fact))),
  doesNotContain: operator('is a list without the item', anything, (fact, item) => !isAmong(item, listOf(fact))),
  overlaps: operator('has an item in common', list, (fact, items) => listOf(fact).some((item) => isAmong(item, items))),
  matches: onText('matches one of the patterns', patterns, (text, sources) => firstMatch(text, sources) !== null),
  matchesGlob: onText('is a path that matches one of the globs', globs, matchesAnyGlob),
  mentions: onText('holds one of the phrases as whole words', texts, (text, phrases) =>
    phrases.some((phrase) => mentions(text, phrase)),
  ),
  leadsTo: onText('is one of the paths, or a run of its parts', texts, (part, paths) =>
    paths.some((path) => leadsTo(part, path)),
  ),
  sharesPath: onText(
    'is a path, `folder/` or glob that has a path in common with one of these',
    texts,
    (claim, others) => others.some((other) => claimsOverlap(claim, other)),
  ),
  servedBy: onText(
    'is a URL path that one of the routes serves; their `:id`, `{id}` or `[id]` stands for any segment',
    texts,
    (asked, routes) => routes.some((route) => fitsRoute(asked, route, false)),
  ),
  likeRoute: onText(
    'is the same as one of the routes, where a parameter of either stands for any segment',
    texts,
    (asked, routes) => routes.some((route) => fitsRoute(asked, route, true)),
  ),
  within: operator('has its file and line inside one of the regions', rows, liesWithin),
};
