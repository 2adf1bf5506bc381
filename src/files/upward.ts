import fs from 'node:fs';
import path from 'node:path';
import { statOf } from './read.js';

export function* ancestors(folder: string): Generator<string> {
  for (let at = folder; ; at = path.dirname(at)) {
    yield at;
    if (at === path.dirname(at)) return;
  }
}

// A submodule is part of the project around it; a repository or a worktree is a project of its own.
function endsProject(folder: string): boolean {
  const git = path.join(folder, '.git');
  const stats = statOf(git);
  return stats !== undefined && !(stats.isFile() && /[/\\]modules[/\\]/.test(fs.readFileSync(git, 'utf8')));
}

/** A folder and those above it, as far as the top of its repository. */
export function* upToProjectTop(start: string): Generator<string> {
  for (const folder of ancestors(start)) {
    yield folder;
    if (endsProject(folder)) return;
  }
}
