import path from 'node:path';
import { WORKING_FOLDER } from '../paths.js';
import { hasFlag, isFlag, programOf } from './arguments.js';
import type { SimpleCommand } from './commands.js';
import { walkScript, type Start } from './walk.js';

/** What a command would do to a file. */
export interface FileWrite {
  /** Absolute. */
  file: string;
  /** `edit` is a partial change whose result is unknown. */
  how: 'replace' | 'edit' | 'append' | 'create' | 'delete';
  /** The text that is written; null where only running the command would tell. */
  text: string | null;
  /** Where a deleted file goes, if it is moved. */
  movedTo?: string;
}

type Effect = Omit<FileWrite, 'text'> & { text?: string | null };

function printedBy(command: SimpleCommand | undefined): string | null {
  if (!command) return null;
  const [program, ...args] = command.words.map(({ value }) => value);
  if (program === 'echo' || (program === 'printf' && args.length === 1)) {
    return `${args
      .filter((arg) => !/^-[neE]+$/.test(arg))
      .join(' ')
      .replaceAll('\\n', '\n')}\n`;
  }
  const passesOn = program === 'tee' || (program === 'cat' && args.length === 0);
  return passesOn ? (command.input[0]?.value ?? printedBy(command.pipedFrom)) : null;
}

const CMDLET_SWITCH = /^-(force|recurse|append|nonewline|passthru|noclobber|confirm:.*)$/i;

/** PowerShell's commands for files. */
function cmdletEffects(
  name: string,
  args: readonly string[],
  piped: string | null,
  copyInto: (source: string, place: string) => string,
): Effect[] {
  const words = args.filter((arg) => !CMDLET_SWITCH.test(arg));
  const named = (pattern: RegExp): string | undefined => words.find((_word, at) => pattern.test(words[at - 1] ?? ''));
  const positional = words.filter((word, at) => !isFlag(word) && !isFlag(words[at - 1] ?? ''));
  const file = named(/^-(literal|file)?path$/i) ?? positional.shift();
  const second = named(/^-(value|destination|newname)$/i) ?? positional.shift();
  if (file === undefined || args.some((arg) => /^-whatif$/i.test(arg))) return [];
  const text = second === undefined ? piped : `${second}\n`;
  const copy: Effect = { file: copyInto(file, second ?? '.'), how: 'replace' };
  const renamed = path.join(path.dirname(file), second ?? '');
  const effects: Record<string, Effect[]> = {
    'set-content': [{ file, how: 'replace', text }],
    'add-content': [{ file, how: 'append', text }],
    'clear-content': [{ file, how: 'replace', text: '' }],
    'out-file': [{ file, how: args.some((arg) => /^-append$/i.test(arg)) ? 'append' : 'replace', text: piped }],
    'new-item': [
      { file: path.join(file, named(/^-name$/i) ?? ''), how: second === undefined ? 'create' : 'replace', text },
    ],
    'remove-item': [{ file, how: 'delete' }],
    'rename-item': [
      { file, how: 'delete', movedTo: renamed },
      { file: renamed, how: 'replace' },
    ],
    'copy-item': [copy],
    'move-item': [{ file, how: 'delete', movedTo: copy.file }, copy],
  };
  return name.includes('-') ? (effects[name.toLowerCase()] ?? []) : [];
}

function effectsOf(command: SimpleCommand, isFolder: (file: string) => boolean): Effect[] {
  const [name = '', ...rest] = command.words.map(({ value }) => value).filter((word, at) => at > 0 || word !== 'sudo');
  const isGitsOwn = name === 'git' && (rest[0] === 'rm' || rest[0] === 'mv') && !rest.includes('--cached');
  const [program, ...args] = isGitsOwn ? rest : [programOf(name), ...rest];
  const operands = args.filter((arg) => !isFlag(arg));
  const each = (how: FileWrite['how'], files = operands, text: string | null = null): Effect[] =>
    files.map((file) => ({ file, how, text }));
  const target = operands.at(-1) ?? '';
  const copyInto = (source: string, place: string): string =>
    place.endsWith('/') || isFolder(place) ? `${place}/${path.basename(source)}` : place;
  const copyOf = (source: string): string => copyInto(source, target);
  switch (program) {
    case 'tee':
      return each(hasFlag(args, ['-a', '--append']) ? 'append' : 'replace', operands, printedBy(command));
    case 'touch':
    case 'mkdir':
      return each('create');
    case 'rm':
    case 'unlink':
      return each('delete');
    case 'truncate':
      return each('replace', [target]);
    case 'sed':
    case 'perl':
      return args.some((arg) => /^-[a-zA-Z]*i|^--in-place/.test(arg))
        ? each('replace', operands.filter((operand) => operand !== '').slice(1))
        : [];
    case 'find':
      return /-delete\b|-exec(dir)? rm /.test(args.join(' ')) ? each('edit', operands.slice(0, 1)) : [];
    case 'git':
      return /^(?:restore(?!.*--staged)|checkout.* --) /.test(args.join(' ')) ? each('edit', operands.slice(1)) : [];
    case 'cp':
      return each('replace', operands.slice(0, -1).map(copyOf));
    case 'mv':
      return operands
        .slice(0, -1)
        .flatMap((file) => [{ file, how: 'delete', movedTo: copyOf(file) }, ...each('replace', [copyOf(file)])]);
    default:
      return cmdletEffects(name, rest, printedBy(command.pipedFrom), copyInto);
  }
}

/** The files that a shell command plainly writes, by redirection or with the usual tools. What a script does is not seen. */
export function writesIn(
  script: string,
  start: Start,
  isFolder: (absolute: string) => boolean,
  expand: (absolute: string) => string[],
): FileWrite[] {
  let writes: FileWrite[] = [];
  walkScript(script, start, (typed, folder) => {
    const absolute = (file: string): string => path.resolve(folder ?? start.folder, file.replace(WORKING_FOLDER, '.'));
    const takesGlobs = /^(?:rm|cp|mv|sed|perl|git|sudo)$/.test(typed.words[0]?.value ?? '');
    const isGlob = (word: string): boolean => takesGlobs && /^[\w./-]*\*[\w.*-]*$/.test(word) && !word.startsWith('s/');
    const words = typed.words.flatMap((word) =>
      isGlob(word.value) ? expand(absolute(word.value)).map((value) => ({ ...word, value })) : [word],
    );
    const command = { ...typed, words };
    const redirected = command.output.map(({ file, appends }): Effect => ({
      file,
      how: appends ? 'append' : 'replace',
      text: printedBy(command),
    }));
    for (const { file, how, text = null, movedTo } of [
      ...redirected,
      ...effectsOf(command, (each) => isFolder(absolute(each))),
    ]) {
      // Ignore writes to a temporary file that the same command deletes.
      if (how === 'delete') writes = writes.filter((earlier) => earlier.file !== absolute(file));
      writes.push({ file: absolute(file), how, text, movedTo: movedTo && absolute(movedTo) });
    }
  });
  return writes;
}
