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

/** A file's bytes with one key of its frontmatter set. Every other byte stays, which a YAML writer would not promise. */
export function withKey(bytes: Buffer, key: string, value: string | string[], file: string): Buffer {
  const text = decodeText(bytes);
  if (text === null) throw unreadable(file, 'is not text');
  const lines = splitLines(text);
  const fence = fenceOf(lines);
  const old = parseFrontmatter(lines);
  const refuse = (reason: string, line: number): never => {
    throw new InputError(`${file}:${line}: ${reason}`, { file, line }, 'Mend it by hand. Nothing was changed.');
  };
  const isBlank =
    fence?.close != null && lines.slice(fence.open + 1, fence.close).every((line) => /^\s*(#|$)/.test(line));
  if (fence && old.error !== null && !isBlank) refuse(old.error, old.line);

  const style = { ...styleOf(bytes), mark: false };
  const raw = rawText(bytes);
  const inFile = (added: string): string => raw.of(encodeText(added, style));
  const rawLines = raw.text.match(/[^\r\n]*(?:\r\r?\n|\n|\r|$)/g) ?? [];
  const entry = old.entries.find((each) => each.key === foldKey(key));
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
    const next = (old.entries.find(({ line }) => line > entry.line)?.line ?? fence.close + 1) - 1;
    for (let at = entry.line; at < next; at += 1) if (!/^\s*(#|$)/.test(lines[at] ?? '')) rawLines[at] = '';
  } else {
    const indent = /^[ \t]*/.exec(lines[(old.entries[0]?.line ?? 0) - 1] ?? '')?.[0] ?? '';
    rawLines.splice(fence.close, 0, inFile(`${indent}${key}: ${asYaml(value)}\n`));
  }

  const edited = raw.bytes(rawLines.join(''));
  const now = valuesOf(parseFrontmatter(splitLines(decodeText(edited) ?? '')));
  const others = valuesOf({ ...old, entries: old.entries.filter((each) => each !== entry) });
  if (now.length !== others.length + 1 || !others.every((each) => now.includes(each)))
    refuse(`"${key}" cannot be set without changing more`, entry?.line ?? old.line);
  return edited;
}
