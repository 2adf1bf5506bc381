import path from 'node:path';
import type { Subject } from '../engine/subject.js';
import { Repository } from '../facts/git/repository.js';
import type { Watcher } from '../files/watch.js';

async function ignoredFolders(repository: Repository | null, root: string): Promise<Set<string>> {
  const listed = await repository?.attempt(
    'ls-files',
    '-z',
    '--others',
    '--ignored',
    '--exclude-standard',
    '--directory',
  );
  const entries = listed?.ok ? listed.stdout.toString().split('\0') : [];
  return new Set(entries.filter((entry) => entry.endsWith('/')).map((entry) => path.resolve(root, entry)));
}

/** Watches all that a result depends on: the folder, the project, git's state and the rules. Resolves to whether any was new. */
export async function watchSubject(
  watcher: Watcher,
  { root, folder, pack, catalog: { project }, facts }: Subject,
): Promise<boolean> {
  const repository = Repository.around(root, facts.context.env);
  // The judged folder comes first, as git may ignore it.
  const added = [await watcher.add(folder)];
  if (added[0]) watcher.skipped = await ignoredFolders(repository, root);
  for (const each of [root, ...pack.lineage, ...project.packFolders, ...project.policyFolders])
    added.push(await watcher.add(each));
  const files = [
    ...pack.policies.map(({ file }) => file),
    ...(project.configFile === undefined ? [] : [project.configFile]),
  ];
  const shallow = [
    ...files.map((file) => path.dirname(file)),
    ...(repository ? [repository.top, path.join(repository.top, '.git')] : []),
  ];
  for (const each of shallow) added.push(await watcher.add(each, false));
  return added.includes(true);
}
