import fs from 'node:fs';
import path from 'node:path';
import { Repository } from '../../facts/git/repository.js';
import { isInside } from '../../files/tree.js';
import { UsageError } from '../../support/errors.js';
import { findProgram } from '../../support/programs.js';
import type { Content, Setup } from './schema.js';

export interface CaseProject {
  root: string;
  env: NodeJS.ProcessEnv;
}

const WINDOWS = process.platform === 'win32';
const COMMITTER = ['-c', 'user.name=agency', '-c', 'user.email=agency@example.com'];

function within(root: string, file: string): string {
  const absolute = path.resolve(root, file);
  if (absolute === root || !isInside(root, absolute))
    throw new UsageError(`${file} lies outside the project of the case`);
  return absolute;
}

function dataOf(content: Content): string | Buffer {
  if (typeof content === 'string') return content;
  if ('base64' in content) return Buffer.from(content.base64, 'base64');
  return Array.from({ length: content.times }, (_none, at) => content.repeat.replaceAll('{n}', String(at + 1))).join(
    '',
  );
}

/** A path such as `src/{1..3}.js` stands for several files. */
function pathsFor(file: string): string[] {
  const [range, from = '', to = ''] = /\{(\d{1,4})\.\.(\d{1,4})\}/.exec(file) ?? [];
  if (range === undefined) return [file];
  return Array.from({ length: Number(to) - Number(from) + 1 }, (_none, at) =>
    file.replace(range, String(Number(from) + at)),
  );
}

function write(root: string, file: string, content: Content, flag = 'w'): void {
  fs.mkdirSync(path.dirname(within(root, file)), { recursive: true });
  fs.writeFileSync(within(root, file), dataOf(content), { flag });
}

function applyEdits(root: string, setup: Setup): void {
  for (const file of (setup.remove ?? []).flatMap(pathsFor)) {
    if (!fs.existsSync(within(root, file))) throw new UsageError(`there is no ${file} to remove`);
    fs.rmSync(within(root, file), { recursive: true });
  }
  for (const [file, content] of Object.entries(setup.write ?? {}))
    for (const each of pathsFor(file)) write(root, each, content);
  for (const [file, changes] of Object.entries(setup.replace ?? {})) {
    for (const [from, to] of Object.entries(changes)) {
      const text = fs.readFileSync(within(root, file), 'utf8');
      if (!text.includes(from)) throw new UsageError(`${file} has no ${JSON.stringify(from)} to replace`);
      write(
        root,
        file,
        text.replace(from, () => to),
      );
    }
  }
  for (const [file, text] of Object.entries(setup.append ?? {})) write(root, file, text, 'a');
}

/** A PATH with only git and the case's fake programs, so that no case can probe a real tool. */
function isolatedPath(bin: string, programs: Record<string, number>): string {
  fs.mkdirSync(bin);
  for (const [name, code] of Object.entries(programs)) {
    fs.writeFileSync(
      within(bin, WINDOWS ? `${name}.cmd` : name),
      WINDOWS ? `@exit /b ${code}\r\n` : `#!/bin/sh\nexit ${code}\n`,
      { mode: 0o755 },
    );
  }
  const git = 'git' in programs ? undefined : findProgram('git', process.env);
  if (git === undefined) return bin;
  if (WINDOWS) return [bin, path.dirname(git)].join(path.delimiter);
  fs.symlinkSync(git, path.join(bin, 'git'));
  return bin;
}

async function commitTrunk(root: string, env: NodeJS.ProcessEnv, files: Record<string, Content>): Promise<void> {
  for (const [file, content] of Object.entries(files)) for (const each of pathsFor(file)) write(root, each, content);
  const repository = Repository.at(root, env);
  await repository.output('-c', 'init.defaultBranch=main', 'init', '--quiet', '--template=');
  await repository.output('add', '--all');
  await repository.output(...COMMITTER, 'commit', '--quiet', '--allow-empty', '--message=trunk');
}

/** Builds a case's project in an empty folder, with a home and a PATH of its own. */
export async function buildProject(scratch: string, steps: readonly Setup[]): Promise<CaseProject> {
  const merged = <T>(pick: (step: Setup) => Record<string, T> | undefined): Record<string, T> =>
    Object.fromEntries(steps.flatMap((step) => Object.entries(pick(step) ?? {})));
  const root = path.join(scratch, 'project');
  fs.mkdirSync(root);
  const env = {
    ...merged((step) => step.env),
    PATH: isolatedPath(
      path.join(scratch, 'bin'),
      merged((step) => step.programs),
    ),
    HOME: scratch,
    GIT_CONFIG_NOSYSTEM: '1',
  };
  if (steps.some(({ trunk }) => trunk !== undefined))
    await commitTrunk(
      root,
      env,
      merged((step) => step.trunk),
    );
  for (const step of steps) applyEdits(root, step);
  return { root, env };
}
