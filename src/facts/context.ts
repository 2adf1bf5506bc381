import type { Tree } from '../files/tree.js';

/** What readers may reach. */
export interface Context {
  tree: Tree;
  /** The folder under judgement, relative to the project root. */
  folder: string;
  env: NodeJS.ProcessEnv;
  /** The result of asynchronous work, started once for each key. Until it is there, evaluation is suspended. */
  awaited<T>(key: string, start: () => Promise<T>): T;
}
