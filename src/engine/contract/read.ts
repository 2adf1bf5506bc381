// What a protocol's commands need from its pack, and their typed access to it.
import type { z } from 'zod/v3';
import { bind, resolve } from '../../facts/scope.js';
import { settle, type Facts } from '../../facts/store.js';
import { fill } from '../../facts/template.js';
import { isPresent, type Row, type Value } from '../../facts/values.js';
import { PackError, type Pack } from '../../packs/pack.js';
import type { Subject } from '../subject.js';
import { absence, defines, mismatches } from './problems.js';
import { text } from './shapes.js';

export type Shapes = Record<string, z.ZodTypeAny>;

/** Each name is a path to a fact or a table, such as `limits.steps`. */
export interface Needs {
  protocol: string;
  facts: Shapes;
  /** Added after the first release. Reads as null if the pack lacks it. */
  optional: Shapes;
  /** Added after the first release. Falls back to the built-in pack if the pack lacks it. */
  borrowed: Shapes;
  /** Read as booleans: true if the value is present. */
  flags: readonly string[];
  /** The templates in each table. */
  texts: Record<string, readonly string[]>;
  /** The checks that commands name, each with the first version that has it. */
  checks: Record<string, number>;
  /** Paths, with `*` for any key, that lead to lists of checks. */
  checkLists: readonly string[];
  /** Recovers from an interrupted command before the folder is edited again. */
  beforeEditing?: (folder: string) => unknown;
  /** Extra consistency checks that lint runs on the pack's sample project. */
  verify?: (subject: Subject, complain: (path: string, message: string, help: string) => void) => Promise<void>;
}

export type Key<T> = keyof T & string;
type Given<N extends Needs> = { [K in Key<N['facts']>]: z.output<N['facts'][K]> } & {
  [K in Key<N['borrowed']>]: z.output<N['borrowed'][K]>;
} & { [K in Key<N['optional']>]: z.output<N['optional'][K]> | null };
type TextName<N extends Needs> = { [K in Key<N['texts']>]: `${K}.${N['texts'][K][number]}` }[Key<N['texts']>];

// A line such as `- Resolution: {{it.resolution}}`.
const LABELLED_VALUE = /^ *- [^:\n]+: \{\{it\.(\w+)\}\}\n/gm;

async function parsedAt<S extends z.ZodTypeAny>(
  pack: Pack,
  facts: Facts,
  path: string,
  shape: S,
): Promise<z.output<S>> {
  if (!defines(pack, path)) throw new PackError([absence(pack, path)]);
  const result = shape.safeParse(await settle(() => resolve(path, facts)));
  if (!result.success) throw new PackError(mismatches(pack, path, result.error));
  return result.data as z.output<S>;
}

/** Fills a template, which sees `values` as `it`. A labelled line with no value is left out. */
export async function filled({ facts }: Subject, template: string, values: Row = {}): Promise<string> {
  const kept = template.replace(LABELLED_VALUE, (line, key: string) => ((values[key] ?? '') === '' ? '' : line));
  return (await settle(() => fill(kept, bind(facts, 'it', values)))).trimEnd();
}

export async function readNeeded(needs: Needs, { pack, facts, catalog }: Subject, path: string): Promise<unknown> {
  const shape = needs.facts[path] ?? needs.optional[path] ?? needs.borrowed[path] ?? text;
  if (defines(pack, path) || path in needs.facts) return parsedAt(pack, facts, path, shape);
  if (path in needs.optional) return null;
  const shipped = catalog.entries.filter(({ origin }) => origin === 'package');
  const sourcePack =
    path in needs.borrowed ? await catalog.load(catalog.folderOf(needs.protocol, shipped) ?? '') : pack;
  return parsedAt(sourcePack, facts.definedBy(sourcePack), path, shape);
}

/** Typed reading of the facts and tables that `needs` lists. */
export function readersFor<const N extends Needs>(needs: N) {
  const read = <K extends Key<Given<N>>>(subject: Subject, path: K) =>
    readNeeded(needs, subject, path) as Promise<Given<N>[K]>;
  return {
    needs: needs as Needs,
    read,
    /** Reads an optional fact or table, and throws if the pack lacks it. */
    demand: <K extends Key<N['optional']>>({ pack, facts }: Subject, path: K) =>
      parsedAt(pack, facts, path, needs.optional[path] ?? text) as Promise<z.output<N['optional'][K]>>,
    /** Reads several values into an object keyed by path. */
    readAll: async <K extends Key<Given<N>>>(subject: Subject, ...paths: K[]): Promise<Pick<Given<N>, K>> => {
      const values: Partial<Given<N>> = {};
      for (const path of paths) values[path] = await read(subject, path);
      return values as Pick<Given<N>, K>;
    },
    has: async ({ pack, facts }: Subject, path: N['flags'][number]): Promise<boolean> => {
      if (!defines(pack, path)) throw new PackError([absence(pack, path)]);
      return isPresent(await settle<Value>(() => resolve(path, facts)));
    },
    fillFrom: async (subject: Subject, path: TextName<N>, values?: Row): Promise<string> =>
      filled(subject, await parsedAt(subject.pack, subject.facts, path, text), values),
  };
}
