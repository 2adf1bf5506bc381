import path from 'node:path';
import { readTextOrNull, statOf } from '../../files/read.js';
import { toPosix } from '../../files/tree.js';
import { ancestors } from '../../files/upward.js';
import { InputError } from '../../support/errors.js';
import { GIT_SETTINGS, gitEnvironment } from '../../support/git.js';
import { runProgram, type Outcome } from '../../support/process.js';

const TIME_LIMIT_SECONDS = 120;

/** The git repository around a project, which may be only one folder of it. */
export class Repository {
  private constructor(
    private readonly root: string,
    /** From the top of the repository to the project root: empty, or ending in a slash. */
    readonly prefix: string,
    private readonly env: NodeJS.ProcessEnv,
  ) {}

  static around(root: string, env: NodeJS.ProcessEnv): Repository | null {
    const top = [...ancestors(root)].find((folder) => statOf(path.join(folder, '.git')));
    if (top === undefined) return null;
    return Repository.at(root, env, top === root ? '' : `${toPosix(path.relative(top, root))}/`);
  }

  static at(root: string, env: NodeJS.ProcessEnv, prefix = ''): Repository {
    return new Repository(root, prefix, { ...gitEnvironment(env), GIT_LITERAL_PATHSPECS: '1' });
  }

  /** Git's own directory. In a worktree or a submodule, `.git` is a file that names it. */
  get ownDirectory(): string {
    const git = path.join(this.top, '.git');
    const named = statOf(git)?.isFile() ? /^gitdir: *(.+)/.exec(readTextOrNull(git) ?? '')?.[1] : undefined;
    return path.resolve(this.top, named?.trim() ?? '.git');
  }

  /** The repository in one of the project's folders. */
  nested(folder: string): Repository {
    return new Repository(path.join(this.root, folder), '', this.env);
  }

  atTop(): Repository {
    return new Repository(this.top, '', this.env);
  }

  withIndex(file: string): Repository {
    return new Repository(this.root, this.prefix, { ...this.env, GIT_INDEX_FILE: file });
  }

  get top(): string {
    return path.resolve(this.root, this.prefix.replace(/[^/]+/g, '..'));
  }

  attempt(...args: string[]): Promise<Outcome> {
    return this.run(undefined, args);
  }

  /** Those of some paths that are ignored. */
  async checkIgnore(paths: readonly string[]): Promise<string[]> {
    // This command refuses the setting that makes paths literal.
    const plain = new Repository(this.root, this.prefix, { ...this.env, GIT_LITERAL_PATHSPECS: undefined });
    return (await plain.run(paths.join('\0'), ['check-ignore', '-z', '--stdin'])).stdout.toString().split('\0');
  }

  /** Writes files of a commit into a folder, by way of an index in `scratch`. Returns their paths from the top. */
  async exportTree(
    commit: string,
    target: string,
    scratch: string,
    isWanted: (file: string) => boolean = () => true,
  ): Promise<string[]> {
    const own = this.atTop().withIndex(path.join(scratch, 'index'));
    await own.output('read-tree', commit);
    const files = (await own.output('ls-files', '-z')).split('\0').filter((file) => file !== '' && isWanted(file));
    textFrom(await own.run(files.join('\0'), ['checkout-index', '-z', '--stdin', `--prefix=${toPosix(target)}/`]));
    return files;
  }

  private run(input: string | undefined, args: readonly string[]): Promise<Outcome> {
    return runProgram('git', [...GIT_SETTINGS, ...args], {
      cwd: this.root,
      env: this.env,
      timeoutSeconds: TIME_LIMIT_SECONDS,
      input,
    });
  }

  async output(...args: string[]): Promise<string> {
    return textFrom(await this.attempt(...args));
  }
}

export function textFrom({ ok, stdout, stderr, trouble }: Outcome): string {
  if (ok) return stdout.toString();
  const cause = trouble === 'timeout' ? `no answer in ${TIME_LIMIT_SECONDS} s` : (stderr.trim().split('\n')[0] ?? '');
  throw new InputError(`git failed: ${cause}`, undefined, 'Run `git status` in the project and fix what it reports.');
}
