// Settings and environment for read-only git calls.
import { systemPath } from './programs.js';

/** These keep the user's settings from changing the output, and git from writing to the index. */
export const GIT_SETTINGS = [
  'core.quotePath=false',
  'core.fsmonitor=false',
  'diff.autoRefreshIndex=false',
  'log.showSignature=false',
].flatMap((setting) => ['-c', setting]);

// Git sets these for its hooks, and their paths may be relative to another folder.
const INHERITED = { GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined, GIT_DIFF_OPTS: undefined };

export const gitEnvironment = (env: NodeJS.ProcessEnv): NodeJS.ProcessEnv => ({
  ...env,
  ...INHERITED,
  PATH: systemPath(env),
  GIT_OPTIONAL_LOCKS: '0',
  LC_ALL: 'C',
});
