import fs from 'node:fs';
import path from 'node:path';
import { HOST_FILES } from '../../../agents/runner/host-files.js';
import type { Subject } from '../../../engine/subject.js';
import { Repository } from '../../../facts/git/repository.js';
import { matchesAnyGlob } from '../../../files/globs.js';
import { fileOf, read } from '../contract.js';

/**
 * Copies the project without files that could bias or instruct a reviewer. Git history contains them too, so it is
 * omitted.
 */
export async function makeBlindCopy(subject: Subject, target: string): Promise<void> {
  const { tree, folder, env } = subject.facts.context;
  const listed = await Repository.around(subject.root, env)?.attempt(
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  );
  const under = (parent: string): string[] => tree.filesUnder(parent).map((file) => path.posix.join(parent, file));
  // A listed entry may be a submodule, and the engagement folder may be git-ignored.
  const inProject = listed?.ok
    ? listed.stdout
        .toString()
        .split('\0')
        .filter(Boolean)
        .flatMap((file) => [file, ...under(file)])
    : under('.');
  const hidden = await read(subject, 'hiddenInFirstPass');
  // A log that the pack has renamed is hidden too.
  for (const name of ['handoff', 'acceptanceLog', 'summaryFile', 'directiveFile'] as const)
    hidden.inEngagement.push(await fileOf(subject, name));
  const engagementFolders = [...subject.pack.folder.at, folder];
  const isHidden = (file: string): boolean => {
    const parts = file.split('/');
    const isInEngagement = (at: number): boolean =>
      engagementFolders.includes(parts.slice(0, at).join('/')) ||
      matchesAnyGlob(parts.slice(0, at).join('/'), engagementFolders);
    return (
      matchesAnyGlob(file, [...hidden.inProject, ...HOST_FILES]) ||
      parts.some((name, at) => matchesAnyGlob(name, hidden.inEngagement) && isInEngagement(at))
    );
  };
  const realRoot = fs.realpathSync(subject.root);
  for (const file of new Set([...inProject, ...under(folder)])) {
    if (isHidden(file) || !tree.holdsFile(file)) continue;
    const real = fs.realpathSync(tree.absolute(file));
    if (isHidden(path.relative(realRoot, real).split(path.sep).join('/'))) continue;
    await fs.promises.mkdir(path.dirname(path.join(target, file)), { recursive: true });
    await fs.promises.copyFile(real, path.join(target, file), fs.constants.COPYFILE_FICLONE);
  }
}
