// Checks that the change's tests fail on the base commit. Tests that also pass there do not test the change.
import path from 'node:path';
import { contentOf } from '../../facts/changed-files.js';
import { Repository } from '../../facts/git/repository.js';
import { withScratchFolder } from '../../files/scratch.js';
import { UsageError } from '../../support/errors.js';
import type { Subject } from '../subject.js';
import { attempt, type Attempt } from './attempt.js';
import { copyBase, type Copying } from './base-copy.js';
import { readAll, type Proof } from './contract.js';
import type { Proving } from './run.js';

const DID_NOT_START = /command not found|: not found$|missing script|no rule to make target/i;

export interface FailsBefore {
  status: 'pass' | 'fail';
  summary: string;
  /** The change's test files. */
  tests: string[];
  /** The proofs as they ran on the base. */
  runs: (Attempt & { name: string })[];
}

const isFileName = (name: string): boolean => /^\S+\.\w{1,4}( \[.*\])?$|^Test suite failed to run$/.test(name);

/** A failure counts if it comes from one of the changed test files, or if nothing compiled. */
export function isOwnFailure(
  { status, exit_code, failing, output }: Attempt,
  tests: readonly { file: string; text: string }[],
): boolean {
  if (status === 'pass' || exit_code === null) return false;
  if (failing.length === 0) return exit_code !== 0 && !output.some((line) => DID_NOT_START.test(line));
  const lastPart = (name: string): string =>
    name
      .replace(/\[.*\]$/, '')
      .split(/ [>›] |::|\//)
      .at(-1) ?? name;
  return failing.some((name) =>
    tests.some(({ file, text }) => name.includes(path.posix.basename(file)) || text.includes(lastPart(name))),
  );
}

export async function failsBefore(
  subject: Subject,
  proofs: readonly Proof[],
  { onProgress }: Proving,
): Promise<FailsBefore> {
  const { root, facts } = subject;
  const { env, tree } = facts.context;
  const {
    'gitChange.trunk': trunk,
    changedTests,
    installedDependencies,
  } = await readAll(subject, 'gitChange.trunk', 'changedTests', 'installedDependencies');
  const repository = Repository.around(root, env);
  if (!repository || trunk === null)
    throw new UsageError('--fails-before needs git and a base', 'Name the base with --base.');
  const tests = changedTests
    .filter(({ status }) => status !== 'deleted')
    .map(({ file }) => ({ file, text: contentOf(tree, file) }));
  const names = tests.map(({ file }) => file);
  if (tests.length === 0)
    return {
      status: 'fail',
      summary: 'the change has no test file to run there; tests inside source files cannot be copied to the base',
      tests: names,
      runs: [],
    };

  const runWith = (copied: Copying['tests'], chosen: readonly Proof[]): Promise<FailsBefore['runs']> =>
    withScratchFolder(async (scratch) => {
      const cwd = await copyBase(
        { repository, root, trunk, tests: copied, dependencies: installedDependencies },
        scratch,
      );
      // Otherwise an editable Python install would import the changed code instead of the copy.
      const PYTHONPATH = [
        cwd,
        path.join(cwd, 'src'),
        ...(env.PYTHONPATH?.replaceAll(root, cwd).split(path.delimiter) ?? []),
      ].join(path.delimiter);
      const done: FailsBefore['runs'] = [];
      for (const proof of chosen) {
        onProgress?.(`${proof.name}, on the base: ${proof.command}`);
        done.push({ name: proof.name, ...(await attempt(proof, { cwd, env: { ...env, PYTHONPATH }, onProgress })) });
      }
      return done;
    });
  const runs = await runWith(changedTests, proofs);
  // A test file may fail to load because the new code is missing, or because the copy is broken. A control run without
  // the changed tests tells which.
  const unloaded = runs.filter((run) => isOwnFailure(run, tests) && run.failing.every(isFileName));
  const controls =
    unloaded.length > 0
      ? await runWith(
          [],
          proofs.filter((_proof, at) => unloaded.some((run) => run === runs[at])),
        )
      : [];
  const failsAnyway = ({ name }: { name: string }): boolean =>
    controls.some((run) => run.name === name && (run.counts?.failed ?? 0) > 0 && run.failing.every(isFileName));
  const [own, broken] = [
    runs.find((run) => isOwnFailure(run, tests) && !failsAnyway(run)),
    runs.find(({ status }) => status === 'fail'),
  ];
  const summary = own
    ? `the change's tests fail without it (${own.name}: ${own.failing.slice(0, 5).join('; ') || own.summary})`
    : broken
      ? `on the base, ${broken.name} fails for a reason other than the change's tests: ${broken.failing.slice(0, 5).join('; ') || (broken.output.at(-1) ?? broken.summary)}`
      : "the change's tests pass without it too, so they do not test it";
  return { status: own ? 'pass' : 'fail', summary, tests: names, runs };
}
