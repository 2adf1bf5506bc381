import { isUtf8 } from 'node:buffer';
import type Iconv from 'iconv-lite';
import { requireLate } from '../support/install.js';
import { encodingOf, wideEncoding } from './decode.js';

/** How a file was saved. */
export interface Style {
  encoding: string;
  mark: boolean;
  lineEnd: string;
}

const iconv = (): typeof Iconv => requireLate('iconv-lite') as typeof Iconv;

export function styleOf(bytes: Buffer): Style {
  const encoding = encodingOf(bytes);
  const text = encoding === 'utf8' ? bytes.toString() : iconv().decode(bytes, encoding, { stripBOM: false });
  return { encoding, mark: text.startsWith('\uFEFF'), lineEnd: /\r\n|\n|\r/.exec(text)?.[0] ?? '\n' };
}

export const canHold = (encoding: string, text: string): boolean =>
  encoding.startsWith('utf') || iconv().decode(iconv().encode(text, encoding), encoding) === text;

/** Characters outside the code page are written as character references, which Markdown and `decodeText` decode. */
function encodeLine(line: string, encoding: string): Buffer {
  if (encoding.startsWith('utf')) return iconv().encode(line, encoding);
  const encoded = (needsReference: (character: string) => boolean): Buffer =>
    iconv().encode(
      line.replace(/[^\0-~]/gu, (each) => (needsReference(each) ? `&#${each.codePointAt(0) ?? 0};` : each)),
      encoding,
    );
  const bytes = encoded((character) => !canHold(encoding, character));
  // If the bytes happen to be valid UTF-8 they would be misread, so escape every non-ASCII character.
  return isUtf8(bytes) ? encoded(() => true) : bytes;
}

/** Text with `\n` line ends as the bytes of a file in some style. */
export function encodeText(text: string, { encoding, mark, lineEnd }: Style): Buffer {
  const lines = `${mark ? '\uFEFF' : ''}${text}`.split(/(?<=\n)/).map((line) => line.replace('\n', lineEnd));
  return encoding === 'utf8'
    ? Buffer.from(lines.join(''))
    : Buffer.concat(lines.map((line) => encodeLine(line, encoding)));
}

/** A lossless text view of some bytes, in which ASCII is unchanged. */
export function rawText(bytes: Buffer): { text: string; of(part: Buffer): string; bytes(text: string): Buffer } {
  const wide = wideEncoding(bytes);
  const of = (part: Buffer): string =>
    wide ? iconv().decode(part, wide, { stripBOM: false }) : part.toString('latin1');
  return { text: of(bytes), of, bytes: (text) => (wide ? iconv().encode(text, wide) : Buffer.from(text, 'latin1')) };
}
