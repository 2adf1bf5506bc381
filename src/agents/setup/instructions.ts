// The short note about agency in each host's instruction file.
import type { Host } from '../hook/hosts/index.js';
import type { Launch } from './launch.js';
import { markedPart, withoutBlock } from './marked.js';
import { realFile, textAt, type Part } from './part.js';

const SHARED = 'AGENTS.md';
const OWN_FILES: Partial<Record<Host, string[]>> = {
  claude: ['CLAUDE.md', '.claude/CLAUDE.md'],
  codex: ['AGENTS.override.md'],
  gemini: ['GEMINI.md'],
};

export const instructionFilesOf = (host: Host): string[] => [SHARED, ...(OWN_FILES[host] ?? [])];

const linesFor = ({ typed }: Launch): string[] => [
  '## agency',
  '',
  `The program \`agency\` gates the work in this project${typed === 'agency' ? '' : `. Start it as \`${typed}\``}.`,
  '',
  '- Where a skill whose name begins with `agency-` fits your role, load it.',
  '- `agency status` names the next step. Run `agency check --prove --format agent` before you say that work is done.',
  '- Only the user gives an OK, a waiver, a directive or an approval. Never change the rules to get past a check.',
];

export function instructionParts(host: Host, root: string, launch: Launch): Part[] {
  const lines = (file: string): Part => markedPart(file, 'instructions', linesFor(launch));
  const usersText = (file: string): string => withoutBlock(textAt(root, file)).trim();
  const own = OWN_FILES[host]?.find(
    (file) => usersText(file) !== '' || realFile(root, file) === realFile(root, SHARED),
  );
  if (own !== undefined) return [lines(/^@(\.\.?\/)?AGENTS\.md\s*$/m.test(usersText(own)) ? SHARED : own)];
  // A new host-specific file would make the host ignore AGENTS.md, so that file only imports AGENTS.md.
  const [file] = host === 'codex' ? [] : (OWN_FILES[host] ?? []);
  return [lines(SHARED), ...(file === undefined ? [] : [markedPart(file, 'instructions', [`@./${SHARED}`])])];
}
