import path from 'node:path';
import type { Subject } from '../engine/subject.js';
import { Repository } from '../facts/git/repository.js';
import { isInside } from '../files/tree.js';
import { ancestors } from '../files/upward.js';
import type { Watcher } from '../files/watch.js';

async function ignoredPaths(repository: Repository | null, root: string): Promise<string[]> {
  const listed = await repository?.attempt(
    'ls-files',
    '-z',
    '--others',
    '--ignored',
    '--exclude-standard',
    '--directory',
  );
  const entries = listed?.ok ? listed.stdout.toString().split('\0') : [];
  return entries.filter(Boolean).map((entry) => path.resolve(root, entry));
}

/** Watches everything that a result depends on: the folder, project, git state and rules. True if any watch is new. */
export async function watchSubject(
  watcher: Watcher,
  { root, folder, pack, catalog: { project }, facts }: Subject,
): Promise<boolean> {
  const repository = Repository.around(root, facts.context.env);
  // The judged folder comes first, as git may ignore it.
  const added = [await watcher.add(folder)];
  const consulted = facts.context.tree
    .consulted()
    .filter((file) => isInside(root, file) && !file.includes('node_modules'));
  const needed = new Set([folder, ...consulted].flatMap((file) => [...ancestors(file)]));
  watcher.skipped = new Set(
    (await ignoredPaths(repository, root)).filter((file) => !needed.has(file) && !isInside(folder, file)),
  );
  for (const each of [root, ...pack.lineage, ...project.packFolders, ...project.policyFolders])
    added.push(await watcher.add(each));
  const files = [
    ...pack.policies.map(({ file }) => file),
    ...(project.configFile === undefined ? [] : [project.configFile]),
  ];
  const shallow = [
    ...new Set([...files, ...consulted.filter((file) => file !== root)].map((file) => path.dirname(file))),
    ...(repository ? [repository.top, path.join(repository.top, '.git')] : []),
  ];
  for (const each of shallow) added.push(await watcher.add(each, false));
  return added.includes(true);
}
