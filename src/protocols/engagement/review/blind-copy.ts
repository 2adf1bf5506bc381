import fs from 'node:fs';
import path from 'node:path';
import { HOST_FILES } from '../../../agents/runner/host-files.js';
import type { Subject } from '../../../engine/subject.js';
import { Repository } from '../../../facts/git/repository.js';
import { matchesAnyGlob } from '../../../files/globs.js';
import { fileOf, read } from '../contract.js';

/** Copies the project without what would prejudice or instruct a reviewer. Git's history holds that too, so it stays behind. */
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
  // An entry of git's may be a submodule, and git may ignore the engagement.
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
  const holders = [...subject.pack.folder.at, folder];
  const isHidden = (file: string): boolean => {
    const parts = file.split('/');
    const isInHolder = (at: number): boolean =>
      holders.includes(parts.slice(0, at).join('/')) || matchesAnyGlob(parts.slice(0, at).join('/'), holders);
    return (
      matchesAnyGlob(file, [...hidden.inProject, ...HOST_FILES]) ||
      parts.some((name, at) => matchesAnyGlob(name, hidden.inEngagement) && isInHolder(at))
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
