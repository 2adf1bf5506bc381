import { holds } from '../facts/conditions.js';
import { evaluate } from '../facts/expression.js';
import { bind, DEFAULT_ITEM_NAME, type Scope } from '../facts/scope.js';
import { settle } from '../facts/store.js';
import { say } from '../facts/template.js';
import { listOf, textOf, type Value } from '../facts/values.js';
import type { ViewDeclaration } from '../packs/display-schema.js';
import { InputError, type Place } from '../support/errors.js';
import { argumentsOf, placeIn } from './findings.js';
import { ifReadable } from './readable.js';
import { WORST_FIRST, type Status } from './report.js';
import type { Subject } from './subject.js';

export interface ViewRow {
  under: string | null;
  cells: string[];
  /** Null for what is still open. */
  status: Status | null;
  detail: string[];
  place: Place | null;
  /** The folder that selecting this row opens. */
  opens?: string;
}

export interface Choice {
  title: string;
  run: string[];
  ask?: { question: string; flag: string };
}

export interface View {
  name: string;
  title: string;
  headings: string[];
  rows: ViewRow[];
  /** The text to show when there are no rows. */
  empty: string;
  decide: { title: string; choices: Choice[] } | null;
}

/** Something that only a person can judge. */
export interface Item {
  name: string;
  about: string;
  group: string | null;
  shows: string[];
  /** A tick stays valid until this value changes. */
  stamp: string;
}

const linesOf = (expression: Value | undefined, scope: Scope): string[] =>
  listOf(evaluate(expression, scope)).flatMap((line) => textOf(line).split('\n'));
const applies = (when: Value | undefined, scope: Scope): boolean => when === undefined || holds(when, scope);

function rowOf(
  { as = DEFAULT_ITEM_NAME, under, columns, status, detail, at }: ViewDeclaration,
  item: Value,
  facts: Scope,
): ViewRow {
  const scope = bind(facts, as, item);
  const statusValue = evaluate(status, scope);
  return {
    under: under === undefined ? null : say(under, scope),
    cells: Object.values(columns).map((cell) => say(cell, scope)),
    status: WORST_FIRST.find((each) => each === statusValue) ?? null,
    detail: linesOf(detail, scope),
    place: placeIn(at === undefined ? item : evaluate(at, scope)) ?? null,
  };
}

async function viewOf(name: string, view: ViewDeclaration, facts: Scope): Promise<View[]> {
  const { title, when, each, columns, empty, decide } = view;
  const bare = { name, title, headings: Object.keys(columns), rows: [], decide: null };
  try {
    return await settle(() => {
      if (!applies(when, facts)) return [];
      const rows = listOf(evaluate(each, facts)).map((item) => rowOf(view, item, facts));
      const choices =
        decide && applies(decide.when, facts)
          ? decide.choices.map((choice) => ({ ...choice, run: argumentsOf(choice.run, facts) }))
          : [];
      return [
        {
          ...bare,
          title: say(title, facts),
          rows,
          empty: say(empty, facts),
          decide: decide && choices.length > 0 ? { title: decide.title, choices } : null,
        },
      ];
    });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return [{ ...bare, empty: error.message }];
  }
}

export async function viewsOf({ pack, facts }: Subject): Promise<View[]> {
  return (
    await Promise.all(Object.entries(pack.checklist?.views ?? {}).map(([name, view]) => viewOf(name, view, facts)))
  ).flat();
}

export async function itemsOf({ pack: { checklist }, facts }: Subject): Promise<Item[]> {
  const items = Object.entries(checklist?.items ?? {}).map(([name, { about, group = null, when, shows, lapsesWith }]) =>
    ifReadable(() => {
      if (!applies(when, facts)) return null;
      const lines = linesOf(shows, facts);
      return {
        name,
        about: say(about, facts),
        group,
        shows: lines,
        stamp: JSON.stringify([evaluate(checklist?.round, facts), lines, evaluate(lapsesWith, facts)]),
      };
    }),
  );
  return (await Promise.all(items)).filter((item) => item !== null);
}
