import { InputError } from '../support/errors.js';
import { yaml } from '../support/libraries.js';
import { decodeText } from './decode.js';
import { encodeText, rawText, styleOf } from './encode.js';
import { parseFrontmatter, type Frontmatter } from './frontmatter.js';
import { splitLines } from './lines.js';
import { fenceOf } from './markdown/front-fence.js';
import { unreadable } from './read.js';
import { foldKey } from './typography.js';

/** A value as YAML on one line. Frontmatter is read with every scalar as text, so a word needs no quotes. */
export function asYaml(value: string | string[]): string {
  if (Array.isArray(value)) return `[${value.map(asYaml).join(', ')}]`;
  const isPlain = /^[\p{L}\d_.][\p{L}\d_./ -]*$/u.test(value) && value.trim() === value && !/^(null|\.+)$/i.test(value);
  return isPlain
    ? value
    : yaml().stringify(value, { defaultStringType: 'QUOTE_DOUBLE', doubleQuotedAsJSON: true }).trim();
}

const valuesOf = ({ entries }: Frontmatter) => entries.map(({ key, value }) => JSON.stringify([key, value]));

/** Edits a file as raw lines, so that all other bytes are preserved. A YAML writer would not guarantee that. */
function editorFor(bytes: Buffer, key: string, file: string) {
  const text = decodeText(bytes);
  if (text === null) throw unreadable(file, 'is not text');
  const lines = splitLines(text);
  const fence = fenceOf(lines);
  const old = parseFrontmatter(lines);
  const refuse = (reason: string, line: number): never => {
    throw new InputError(`${file}:${line}: ${reason}`, { file, line }, 'Fix it by hand. Nothing was changed.');
  };
  const isBlank =
    fence?.close != null && lines.slice(fence.open + 1, fence.close).every((line) => /^\s*(#|$)/.test(line));
  if (fence && old.error !== null && !isBlank) refuse(old.error, old.line);

  const raw = rawText(bytes);
  const rawLines = raw.text.match(/[^\r\n]*(?:\r\r?\n|\n|\r|$)/g) ?? [];
  const entry = old.entries.find((each) => each.key === foldKey(key));
  return {
    lines,
    rawLines,
    fence,
    old,
    entry,
    refuse,
    inFile: (added: string): string => raw.of(encodeText(added, { ...styleOf(bytes), mark: false })),
    /** Clears the continuation lines of the entry at `start`, keeping comments. */
    clearBelow(start: number): void {
      const next = (old.entries.find(({ line }) => line > start)?.line ?? (fence?.close ?? 0) + 1) - 1;
      for (let at = start; at < next; at += 1) if (!/^\s*(#|$)/.test(lines[at] ?? '')) rawLines[at] = '';
    },
    /** The edited bytes. Throws unless the other entries are unchanged and there are exactly `own` more. */
    result(own: number, verb: string): Buffer {
      const edited = raw.bytes(rawLines.join(''));
      const now = valuesOf(parseFrontmatter(splitLines(decodeText(edited) ?? '')));
      const others = valuesOf({ ...old, entries: old.entries.filter((each) => each !== entry) });
      if (now.length !== others.length + own || !others.every((each) => now.includes(each)))
        refuse(`"${key}" cannot be ${verb} without changing more`, entry?.line ?? old.line);
      return edited;
    },
  };
}

/** Renames a frontmatter key, or removes it if `to` is null. Returns the bytes and its value; undefined if it is absent. */
export function withKeyRenamed(
  bytes: Buffer,
  key: string,
  to: string | null,
  file: string,
): { bytes: Buffer; value: unknown } | undefined {
  const editor = editorFor(bytes, key, file);
  const { rawLines, old, entry } = editor;
  if (!entry) return undefined;
  const taken = old.entries.find((each) => each !== entry && each.key === foldKey(to ?? ''));
  if (taken) editor.refuse(`"${key}" cannot be renamed, as "${taken.key}" is set too`, taken.line);
  const line = rawLines[entry.line - 1] ?? '';
  rawLines[entry.line - 1] = to === null ? '' : line.replace(/[^\s:][^:]*/, () => editor.inFile(to));
  if (to === null) editor.clearBelow(entry.line);
  return { bytes: to === null ? editor.result(0, 'removed') : editor.result(1, 'renamed'), value: entry.value };
}

/** A file's bytes with one key of its frontmatter set. */
export function withKey(bytes: Buffer, key: string, value: string | string[], file: string): Buffer {
  const editor = editorFor(bytes, key, file);
  const { lines, rawLines, fence, old, entry, inFile } = editor;
  if (fence?.close == null) {
    rawLines[0] = (rawLines[0] ?? '').replace(
      /^(?:\uFEFF|\xEF\xBB\xBF)?/,
      (mark) => mark + inFile(`---\n${key}: ${asYaml(value)}\n---\n`),
    );
  } else if (entry) {
    const [, head = '', tail = ''] =
      /^([^:]*:[ \t]*)(?:"[^"]*"|'[^']*'|[^\r\n])*?((?:(?<=[ \t:])[ \t]*#[^\r\n]*|[ \t]+#[^\r\n]*)?[ \t]*[\r\n]*)$/.exec(
        rawLines[entry.line - 1] ?? '',
      ) ?? [];
    rawLines[entry.line - 1] = head.replace(/:$/, ': ') + inFile(asYaml(value)) + tail.replace(/^#/, ' #');
    editor.clearBelow(entry.line);
  } else {
    const indent = /^[ \t]*/.exec(lines[(old.entries[0]?.line ?? 0) - 1] ?? '')?.[0] ?? '';
    rawLines.splice(fence.close, 0, inFile(`${indent}${key}: ${asYaml(value)}\n`));
  }
  return editor.result(1, 'set');
}
