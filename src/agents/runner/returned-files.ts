// For programs that cannot be given write access without also being allowed to run commands.
// It runs read-only and returns its files in the reply, and they are written here.
import path from 'node:path';
import { matchesAnyGlob } from '../../files/globs.js';
import { realPath } from '../../files/real-path.js';
import { isInside, toPosix } from '../../files/tree.js';
import { writeAtomically } from '../../files/write.js';
import { HOST_FILES } from './host-files.js';

const [BEGIN, END] = ['=== agency: begin file', '=== agency: end file'];
const FILE = new RegExp(`^${BEGIN} (.+)\\n([^]*?)^${END}[ \\t]*$\\n?`, 'gm');

export const HOW_TO_RETURN_FILES = `
You can read files, but you cannot change them yourself. Put each file that you write into your final reply, whole and before all else.
Open it with the line "${BEGIN} PATH", where PATH is from the current folder, and close it with the line "${END}". It is saved for you.
`;

function isAllowed(cwd: string, file: string): boolean {
  const [root, real] = [realPath(cwd), realPath(file)];
  // Their config files can make git or an agent host run commands.
  return isInside(root, real) && !matchesAnyGlob(toPosix(path.relative(root, real)), ['**/.git{,/**}', ...HOST_FILES]);
}

/** Saves the files in a reply and returns the remaining text. If any path is forbidden, it throws before writing. */
export function saveReturnedFiles(reply: string, cwd: string): string {
  const files = [...reply.matchAll(FILE)].map(([, name = '', text = '']) => ({
    file: path.resolve(cwd, name.trim()),
    text,
  }));
  const [rest, forbidden] = [reply.replace(FILE, ''), files.find(({ file }) => !isAllowed(cwd, file))];
  if (forbidden) throw new Error(`it may not write ${forbidden.file}`);
  if (new RegExp(`^${BEGIN} `, 'm').test(rest)) throw new Error(`a file in its reply lacks the line "${END}"`);
  for (const { file, text } of files) writeAtomically(file, text);
  return rest;
}
