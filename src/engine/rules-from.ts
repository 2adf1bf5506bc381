// Loads the rules from another commit, so that a change cannot weaken the rules that check it.
import fs from 'node:fs';
import path from 'node:path';
import { isCommit } from '../facts/git/change.js';
import { Repository } from '../facts/git/repository.js';
import { statOf } from '../files/read.js';
import { withScratchFolder } from '../files/scratch.js';
import { ancestors } from '../files/upward.js';
import { UsageError } from '../support/errors.js';
import type { SubjectOptions } from './subject.js';

/** Runs `work` with the config, packs and policies of `revision`. Only YAML files are copied. */
export async function withRulesFrom<O extends SubjectOptions, T>(
  revision: string,
  options: O,
  work: (options: O) => Promise<T>,
): Promise<T> {
  const start = path.resolve(options.cwd ?? '', options.dir ?? '.');
  const repository = statOf(start)?.isDirectory() ? Repository.around(start, options.env ?? process.env) : null;
  if (!repository || !(await isCommit(repository, revision)))
    throw new UsageError(
      `--rules-from "${revision}" is not a branch or commit of a repository at ${start}`,
      'In a shallow clone, fetch it first.',
    );
  return withScratchFolder(async (scratch) => {
    const [top, copy] = [repository.top, path.join(scratch, 'rules')];
    // An empty .git folder stops the upward search for rules here.
    fs.mkdirSync(path.join(copy, '.git'), { recursive: true });
    const files = await repository.exportTree(revision, copy, scratch, (file) => /\.ya?ml$/i.test(file));
    const folders = new Set(files.flatMap((file) => [...ancestors(path.dirname(file))]));
    for (const installed of [...folders, '.'].map((folder) => path.join(folder, 'node_modules')))
      if (statOf(path.join(top, installed)) && !statOf(path.join(copy, installed)))
        fs.symlinkSync(path.join(top, installed), path.join(copy, installed));
    return work({ ...options, rulesAt: { top, copy } });
  });
}
