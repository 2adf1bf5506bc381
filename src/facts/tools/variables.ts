import { parseEnv } from 'node:util';
import { readTextOrNull } from '../../files/read.js';
import type { Context } from '../context.js';

const ENV_FILES = ['.env.local', '.env'];

export interface Variable {
  name: string;
  value: string;
  where: string;
}

/** The first of some variables that is set: in the environment, or in the project's env files. */
export function findVariable(
  names: readonly string[],
  { env, tree }: Pick<Context, 'env' | 'tree'>,
): Variable | undefined {
  const fromFile = (file: string) => () =>
    (tree.stat(file)?.isFile() ? parseEnv(readTextOrNull(tree.absolute(file), file) ?? '') : {}) as NodeJS.ProcessEnv;
  for (const [where, read] of [
    ['the environment', () => env] as const,
    ...ENV_FILES.map((file) => [file, fromFile(file)] as const),
  ]) {
    const values = read();
    const name = names.find((each) => values[each]?.trim());
    if (name !== undefined) return { name, value: values[name] ?? '', where };
  }
  return undefined;
}
