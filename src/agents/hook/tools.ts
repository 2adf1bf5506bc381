// What a tool call would do. Hosts name their tools and arguments differently, so a call is read by its shape.
import path from 'node:path';
import type { FileWrite } from '../../danger/shell/writes.js';
import { isRow, listOf, type Row, type Value } from '../../facts/values.js';
import { readTextOrNull, statOf } from '../../files/read.js';
import { isPatch, writesInPatch } from './patch.js';

export type Action = { command: string; cwd: string } | { write: FileWrite };

const KEYS = {
  folder: ['working_directory', 'dir_path', 'workdir'],
  file: ['file_path', 'filePath', 'path', 'notebook_path'],
  content: ['content', 'contents', 'file_text'],
  old: ['old_string', 'oldString', 'old_str', 'oldText'],
  now: ['new_string', 'newString', 'new_str', 'newText'],
  fragment: ['new_source', 'newCode', 'code', 'code_edit', 'editType', 'edit_mode'],
  patch: ['command', 'input', 'patch', 'patchText'],
};
// For these tools, a call that cannot be parsed is an error. For other tools it is ignored.
const SHELL = /^(bash|powershell|shell|run_shell_command|run_in_terminal)$/i;
const WRITING =
  /^(write|(multi|notebook)?edit|create|replace|strreplace|apply_?patch|(write|create)_file|\w+_(in|into|notebook)_file)$/i;
const DELETING = /^delete(_file)?$/i;

const withPlainLineEnds = (text: string): string => text.replace(/\r\n?/g, '\n').replace(/^\uFEFF/, '');
const textUnder = (row: Row, keys: readonly string[]): string | undefined =>
  keys.map((key) => row[key]).find((value) => typeof value === 'string');
const currentText = (file: string): string | null => (statOf(file)?.isFile() ? readTextOrNull(file) : '');

/** The text after the edits; null if one does not match, since the host's result is then unpredictable. */
function afterEdits(file: string, edits: readonly Row[]): string | null {
  let text = currentText(file);
  for (const edit of edits) {
    const [old, now] = [textUnder(edit, KEYS.old), textUnder(edit, KEYS.now)];
    if (old === undefined || now === undefined) throw new TypeError('an edit lacks its old or its new text');
    const [from, to] = [withPlainLineEnds(old), withPlainLineEnds(now)];
    if (!text?.includes(from)) return null;
    const isForAll = (edit.replace_all ?? edit.allow_multiple) === true && from !== '';
    text = isForAll ? text.replaceAll(from, () => to) : text.replace(from, () => to);
  }
  return text;
}

function writesOf(tool: string, input: Row, cwd: string): FileWrite[] {
  const edits = listOf(input.edits ?? input.replacements ?? input).filter(isRow);
  const fileOf = (edit: Row): string | undefined => textUnder({ ...input, ...edit }, KEYS.file);
  return [...new Set(edits.map(fileOf))].flatMap((name): FileWrite[] => {
    if (name === undefined) return [];
    const [file, own] = [path.resolve(cwd, name), edits.filter((edit) => fileOf(edit) === name)];
    const content = textUnder(input, KEYS.content);
    if (DELETING.test(tool)) return [{ file, how: 'delete', text: null }];
    if (content !== undefined) return [{ file, how: 'replace', text: withPlainLineEnds(content) }];
    if (own.some((edit) => textUnder(edit, KEYS.now) !== undefined)) {
      const text = afterEdits(file, own);
      return [{ file, how: text === null ? 'edit' : 'replace', text }];
    }
    return KEYS.fragment.some((key) => key in input) ? [{ file, how: 'edit', text: null }] : [];
  });
}

const CMDLET = /(?:^|[\s;|(])[A-Z][a-z]+-(?:Item|Content|File|Location|Object)\b|^del /;

/** Converts PowerShell to approximate POSIX syntax for the shell parser, including its escapes and paths. */
const fromPowerShell = (command: string): string =>
  command
    .replace(/@(['"])\r?\n([^]*?)\r?\n\1@/g, (_whole, _quote, text: string) => `echo '${text.replaceAll("'", '')}'`)
    .replaceAll('\\', '/')
    .replace(/`(?=[\r\n"$])/g, '\\')
    .replace(/\(Join-Path (\S+) ([^\s)]+)\)/gi, '$1/$2')
    .replace(/(?<=^|[;\n]\s*)\$(\w+) *= *(?=['"])/g, '$1=')
    .replace(/\b(?:Set|Push)-Location(?: -Path)?/gi, 'cd')
    .replace(/(?<=^|[;|\n]\s*)(?:del|ri)(?= )/gi, 'Remove-Item')
    .replace(/\bTee-Object\b/gi, 'Out-File');

function argumentsOf(given: Value): Row {
  if (typeof given !== 'string' || given === '') return isRow(given) ? given : {};
  return isPatch(given) && !given.trimStart().startsWith('{')
    ? { patch: given }
    : argumentsOf(JSON.parse(given) as Value);
}

export function actionsOf(tool: string, given: Value, cwd: string): Action[] {
  const input = argumentsOf(given);
  // A tool with these arguments writes to a remote repository, not to local files.
  if ('repo' in input && 'path' in input) return [];
  const patch = textUnder(input, KEYS.patch);
  const patches =
    patch !== undefined && isPatch(patch) && (!SHELL.test(tool) || /\bapply_?patch\b/.test(patch))
      ? writesInPatch(
          patch,
          path.resolve(cwd, /^\s*cd +["']?([^\n&"']+?)["']? *&&/.exec(patch)?.[1] ?? ''),
          currentText,
        )
      : [];
  const writes = (patches.length > 0 ? patches : writesOf(tool, input, cwd)).map((write) => ({ write }));
  if (WRITING.test(tool) || DELETING.test(tool)) {
    if (writes.length === 0) throw new TypeError(`the call of ${tool} has no file and content that can be read`);
    return writes;
  }
  const { command } = input;
  if (typeof command !== 'string') {
    if (SHELL.test(tool)) throw new TypeError('the call has no command');
    return writes;
  }
  const folder = path.resolve(cwd, textUnder(input, KEYS.folder) ?? '');
  return [
    { command: /^powershell$/i.test(tool) || CMDLET.test(command) ? fromPowerShell(command) : command, cwd: folder },
    ...writes,
  ];
}
