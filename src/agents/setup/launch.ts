// How a host starts agency, in a way that also works on a teammate's machine.
import fs from 'node:fs';
import path from 'node:path';
import { Repository } from '../../facts/git/repository.js';
import { readTextOrNull, statOf } from '../../files/read.js';
import { PACKAGE_ROOT } from '../../support/install.js';
import { findProgram, systemPath } from '../../support/programs.js';
import { shellQuoted } from '../../support/shell-quote.js';

export interface Launch {
  /** The shell command, without arguments. */
  shell: string;
  /** The program and the arguments of the MCP server. */
  server: [string, ...string[]];
  hasLocalPath: boolean;
  /** As a person or an agent types it. */
  typed: string;
}

function isDependency(root: string): boolean {
  const manifest = path.join(root, 'package.json');
  const listed =
    statOf(manifest)?.isFile() && /ependencies"\s*:\s*\{[^}]*"agency"\s*:/.test(readTextOrNull(manifest) ?? '');
  return listed === true || statOf(path.join(root, 'node_modules/.bin/agency')) !== undefined;
}

/** Looks for agency in this checkout's node_modules, then in the main checkout's, since a new worktree has none. */
function inPackages(root: string, env: NodeJS.ProcessEnv): string {
  const repository = Repository.around(root, env);
  const bin = `${repository?.prefix.replace(/["$`\\]/g, '\\$&') ?? ''}node_modules/.bin`;
  const ofGit = repository
    ? [`$(git rev-parse --show-toplevel)/${bin}`, `$(git rev-parse --git-common-dir)/../${bin}`]
    : [];
  const folders = [...ofGit, '${CLAUDE_PROJECT_DIR:-.}/node_modules/.bin'];
  return `"$(PATH="${folders.join(':')}:$PATH"; command -v agency || echo agency)"`;
}

export function launchFor(root: string, env: NodeJS.ProcessEnv): Launch {
  // Never use npx: if the package is not installed, it would fetch an unrelated package of this name.
  if (isDependency(root)) {
    const shell = inPackages(root, env);
    return { shell, server: ['sh', '-c', `exec ${shell} mcp`], hasLocalPath: false, typed: 'node_modules/.bin/agency' };
  }
  // Ignore the folder that npx temporarily adds to the PATH.
  if (findProgram('agency', { ...env, PATH: systemPath(env) }) !== undefined)
    return { shell: 'agency', server: ['agency', 'mcp'], hasLocalPath: false, typed: 'agency' };
  const program = fs.realpathSync(path.join(PACKAGE_ROOT, 'dist/cli.js'));
  const shell = `node ${shellQuoted(program)}`;
  return { shell, server: ['node', program, 'mcp'], hasLocalPath: true, typed: shell };
}
