// A temporary copy of the project at the base commit, plus the change's tests and the installed dependencies.
import fs from 'node:fs';
import path from 'node:path';
import { mergeBase } from '../../facts/git/change.js';
import type { Repository } from '../../facts/git/repository.js';
import { matchesAnyGlob } from '../../files/globs.js';
import { namesIn, statOf } from '../../files/read.js';
import { isInside } from '../../files/tree.js';

const PACKAGES = 'node_modules';
// Tools write their caches into the other hidden folders.
const NEEDED_HIDDEN = ['.bin', '.pnpm'];

/** Symlinks each package separately, so that workspace packages point into the copy and not the original project. */
function linkPackages(from: string, to: string, top: string, copy: string): void {
  fs.mkdirSync(to, { recursive: true });
  for (const name of namesIn(from).filter((each) => !each.startsWith('.') || NEEDED_HIDDEN.includes(each))) {
    const [source, target] = [path.join(from, name), path.join(to, name)];
    if (!statOf(source)) continue;
    const inProject = path.relative(top, fs.realpathSync(source));
    const isOwn = isInside(top, fs.realpathSync(source)) && !inProject.split(path.sep).includes(PACKAGES);
    if (name.startsWith('@')) linkPackages(source, target, top, copy);
    else fs.symlinkSync(isOwn ? path.join(copy, inProject) : source, target);
  }
}

export interface Copying {
  repository: Repository;
  root: string;
  trunk: string;
  /** From the project root. */
  tests: readonly { file: string; status: string }[];
  /** Globs for the ignored folders that hold dependencies. */
  dependencies: readonly string[];
}

/** Fills an empty folder, and returns the project root in it. */
export async function copyBase(
  { repository, root, trunk, tests, dependencies }: Copying,
  scratch: string,
): Promise<string> {
  const [top, copy] = [fs.realpathSync(repository.top), path.join(scratch, 'base')];
  fs.mkdirSync(path.join(copy, repository.prefix), { recursive: true });
  await repository.exportTree(await mergeBase(repository, trunk), copy, scratch);
  for (const { file, status } of tests) {
    const target = path.join(copy, repository.prefix, file);
    fs.rmSync(target, { force: true });
    if (status !== 'deleted') fs.cpSync(path.join(root, file), target);
  }
  const ignored = await repository
    .atTop()
    .output('ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory');
  for (const name of ignored.split('\0').map((each) => each.replace(/\/$/, ''))) {
    const [source, target] = [path.join(top, name), path.join(copy, name)];
    if (statOf(target) || !statOf(path.dirname(target))) continue;
    if (path.basename(name) === PACKAGES) linkPackages(source, target, top, copy);
    else if (matchesAnyGlob(name, dependencies)) fs.symlinkSync(source, target);
  }
  return path.join(copy, repository.prefix);
}
