import type { Tree } from '../files/tree.js';
import type { SharedDifferences } from './git/differences.js';
import type { Row, Value } from './values.js';

export interface ProbeAnswer {
  ok: boolean;
  detail: string;
  unprobed?: true;
}

export type ProbeMemory = Map<string, Promise<ProbeAnswer>>;

/** What readers may reach. */
export interface Context {
  tree: Tree;
  /** The folder under judgement, relative to the project root. */
  folder: string;
  env: NodeJS.ProcessEnv;
  /** Answers of tools from earlier runs, which spare probing them again. */
  probed?: ProbeMemory;
  /** Present in a run over many projects. */
  differences?: SharedDifferences;
  /** Present where the command only looks: whether a program and its arguments are a probe that agency itself ships. */
  isShippedProbe?: (command: readonly string[]) => Promise<boolean>;
  /** What the project's config has under a key, as `value` with its `file`. */
  setting?: (key: string) => Promise<Row | null>;
  /** The same facts as they would be after a write that is under judgement. */
  afterwards?: () => Scope;
  /** The result of asynchronous work, started once for each key. Until it is there, evaluation is suspended. */
  awaited<T>(key: string, start: () => Promise<T>): T;
}

/** The names that an expression sees: the items of the steps around it, then the facts. */
export interface Scope {
  context: Context;
  lookUp(name: string): Value;
}
