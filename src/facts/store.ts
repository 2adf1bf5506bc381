import { remember } from '../support/memo.js';
import type { Context } from './context.js';
import { markCovering } from './covers.js';
import { evaluate } from './expression.js';
import type { Scope } from './scope.js';
import type { Row, Value } from './values.js';

type Result = { value: unknown } | { error: unknown };

/** Thrown while a fact waits for a program. It is no `Error`, since taking a stack trace is slow. */
class Suspended {
  constructor(readonly until: Promise<unknown>) {}
}

/** Code that catches the errors of facts calls this first, so that `settle` can wait and try again. */
export function rethrowIfWaiting(thrown: unknown): void {
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- see `Suspended`
  if (thrown instanceof Suspended) throw thrown;
}

function unwrap(result: Result): unknown {
  if ('error' in result) throw result.error;
  return result.value;
}

/**
 * Runs an evaluation to completion. Facts are synchronous, which is several times faster than a promise per step.
 * A fact that runs a program suspends the evaluation, which then restarts and reuses the cached results.
 */
export async function settle<T>(compute: () => T): Promise<T> {
  for (;;) {
    try {
      return compute();
    } catch (error) {
      if (!(error instanceof Suspended)) throw error;
      await error.until;
    }
  }
}

interface Definitions {
  tables: Row;
  facts: Row;
  covers?: object;
  projectFacts?: string[];
}

/** The facts of one run, computed lazily and cached. */
export class Facts implements Scope {
  readonly context: Context;
  private readonly known = new Map<string, Result>();
  private readonly work = new Map<string, { state: Result | Suspended }>();

  constructor(
    private readonly definitions: Definitions,
    private readonly given: Row,
    surroundings: Omit<Context, 'awaited'>,
    /** Where the `projectFacts` come from. */
    private readonly ofProject?: Facts,
  ) {
    markCovering(definitions.tables, Object.keys(definitions.covers ?? {}));
    this.context = { ...surroundings, awaited: (key, start) => this.awaited(key, start) };
  }

  /** Facts for the same folder and input, with other definitions. */
  definedBy(definitions: Definitions): Facts {
    return new Facts(definitions, this.given, this.context);
  }

  lookUp(name: string): Value {
    return unwrap(this.known.get(name) ?? this.compute(name)) as Value;
  }

  private read(name: string): Value {
    const { tables, facts, projectFacts } = this.definitions;
    if (Object.hasOwn(this.given, name)) return this.given[name] ?? null;
    if (Object.hasOwn(tables, name)) return tables[name] ?? null;
    if (this.ofProject && projectFacts?.includes(name)) return this.ofProject.lookUp(name);
    if (!Object.hasOwn(facts, name)) throw new Error(`The pack has no fact "${name}"`);
    return evaluate(facts[name] ?? null, this);
  }

  private compute(name: string): Result {
    let result: Result;
    try {
      result = { value: this.read(name) };
    } catch (error) {
      rethrowIfWaiting(error);
      result = { error };
    }
    this.known.set(name, result);
    return result;
  }

  private awaited<T>(key: string, start: () => Promise<T>): T {
    const { state } = remember(this.work, key, () => {
      const done = start().then(
        (value) => (entry.state = { value }),
        (error: unknown) => (entry.state = { error }),
      );
      const entry: { state: Result | Suspended } = { state: new Suspended(done) };
      return entry;
    });
    rethrowIfWaiting(state);
    return unwrap(state as Result) as T;
  }
}
