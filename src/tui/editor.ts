import { spawnSync } from 'node:child_process';
import { UsageError } from '../support/errors.js';
import { findProgram } from '../support/programs.js';

const NOT_FOUND = 127;

function argumentsFor(editor: string, file: string, line: number | null): string[] {
  if (line === null) return [file];
  if (/\b(code|codium|cursor|windsurf)\b/.test(editor)) return ['--goto', `${file}:${line}`];
  return /\b(subl|zed|hx|helix)\b/.test(editor) ? [`${file}:${line}`] : [`+${line}`, file];
}

/**
 * Runs the user's editor and waits. As in git, the variable is a shell command; the file is passed only as an argument.
 */
export function openInEditor(file: string, line: number | null, env: NodeJS.ProcessEnv): void {
  const editor = [env.VISUAL, env.EDITOR].find(Boolean) ?? (findProgram('vi', env) && 'vi');
  if (!editor) throw new UsageError('Set $EDITOR to open files from here.');
  const args = argumentsFor(editor, file, line);
  const [program = '', ...own] =
    process.platform === 'win32' ? editor.split(' ') : ['/bin/sh', '-c', `${editor} "$@"`, 'editor'];
  const { status, error } = spawnSync(program, [...own, ...args], { env, stdio: 'inherit' });
  if (error || status === NOT_FOUND) throw new UsageError(`The editor "${editor}" could not be started.`);
  if (status) throw new UsageError(`The editor "${editor}" exited with ${status}.`);
}
