import fs from 'node:fs';
import path from 'node:path';

function isExecutable(file: string): boolean {
  try {
    if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile()) return false;
    fs.accessSync(file, fs.constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The program's file on the PATH, if it has one, for a process that starts in `cwd`. */
export function findProgram(name: string, env: NodeJS.ProcessEnv, cwd = ''): string | undefined {
  const endings = process.platform === 'win32' ? [...(env.PATHEXT ?? '.EXE;.CMD;.BAT').split(';'), ''] : [''];
  const folders = path.isAbsolute(name) ? [''] : (env.PATH ?? env.Path ?? '').split(path.delimiter).filter(Boolean);
  return folders
    .flatMap((folder) => endings.map((ending) => path.resolve(cwd, folder, name + ending)))
    .find(isExecutable);
}

/** A PATH without the folders through which a project supplies programs: relative ones, and those that npm adds. */
export function systemPath({ PATH }: NodeJS.ProcessEnv): string | undefined {
  return PATH?.split(path.delimiter)
    .filter((folder) => path.isAbsolute(folder) && !/node_modules.\.bin/.test(folder))
    .join(path.delimiter);
}
