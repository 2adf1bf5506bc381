import { isAscii, isUtf8 } from 'node:buffer';
import type Iconv from 'iconv-lite';
import { requireLate } from '../support/install.js';

const SAMPLE_BYTES = 4096;
const BYTE_ORDER_MARKS = [
  ['fffe0000', 'utf32le'],
  ['0000feff', 'utf32be'],
  ['fffe', 'utf16le'],
  ['feff', 'utf16be'],
] as const;
const CYRILLIC_PAGES = ['win1251', 'koi8-r', 'cp866', 'maccyrillic'];
// Line ends in UTF-16, which Windows PowerShell's `>>` appends to a file of any encoding.
const WIDE_LINE_END = Buffer.from('\r\n', 'utf16le');

const convert = (bytes: Buffer, encoding: string): string =>
  (requireLate('iconv-lite') as typeof Iconv).decode(bytes, encoding);

export function wideEncoding(bytes: Buffer): string | undefined {
  const head = bytes.toString('hex', 0, 4);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => head.startsWith(mark));
  if (marked) return marked[1];
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (bytes.length % 2 === 1 || !sample.includes(0)) return undefined;
  // With no byte-order mark, detect UTF-16 by its high bytes: 0 for Latin letters and 4 for Cyrillic.
  const isHighByte = (byte: number | undefined): boolean => byte === 0 || byte === 4;
  const share = (offset: number): number =>
    sample.filter((byte, at) => at % 2 === offset && isHighByte(byte)).length / (sample.length / 2);
  const [even, odd] = [share(0), share(1)];
  if (odd > 0.6 && even < 0.1) return 'utf16le';
  return even > 0.6 && odd < 0.1 ? 'utf16be' : undefined;
}

/** Cyrillic words are long runs of high bytes; Western text has them one or two at a time. */
function legacyEncoding(bytes: Buffer): string {
  const runs = bytes.toString('latin1').match(/[\x80-\xff]+/g) ?? [];
  const inWords = runs.filter((run) => run.length > 2).join('');
  if (inWords.length * 2 <= runs.join('').length) return 'win1252';
  const words = Buffer.from(inWords, 'latin1');
  const score = (page: string): number => convert(words, page).match(/[оеаинтсрвлкмдпуя]/g)?.length ?? 0;
  return CYRILLIC_PAGES.reduce((best, page) => (score(page) > score(best) ? page : best));
}

const linesOf = (bytes: Buffer): Buffer[] =>
  bytes
    .toString('latin1')
    .split(/(?<=\n)/)
    .map((line) => Buffer.from(line, 'latin1'));
const codePageOf = (lines: Buffer[]): string => legacyEncoding(Buffer.concat(lines.filter((line) => !isUtf8(line))));

// A log may be part UTF-8 and part legacy text, as different tools appended to it.
function decodeNarrow(bytes: Buffer): string {
  if (isAscii(bytes)) return bytes.toString('latin1');
  if (isUtf8(bytes)) return bytes.toString();
  const lines = linesOf(bytes);
  const encoding = codePageOf(lines);
  return lines
    .map((line) => (isUtf8(line) ? line.toString() : convert(line, encoding)))
    .join('')
    .replace(/&#(\d{3,6});/g, (typed, code: string) =>
      Number(code) > 159 && code !== '65279' ? String.fromCodePoint(Number(code)) : typed,
    );
}

/** The encoding that text added to a file should have. */
export function encodingOf(bytes: Buffer): string {
  const wide = wideEncoding(bytes) ?? (bytes.subarray(-4).equals(WIDE_LINE_END) ? 'utf16le' : undefined);
  return wide ?? (isUtf8(bytes) ? 'utf8' : codePageOf(linesOf(bytes)));
}

function decodeAsSaved(bytes: Buffer): string | null {
  const wide = wideEncoding(bytes);
  if (wide !== undefined) return wide === 'utf16le' ? bytes.toString(wide) : convert(bytes, wide);
  const firstZero = bytes.indexOf(0);
  if (firstZero === -1) return decodeNarrow(bytes);
  const lineStart = bytes.lastIndexOf('\n', Math.max(0, firstZero - 2)) + 1;
  const tail = bytes.subarray(lineStart);
  if (lineStart === 0 || tail.length % 2 === 1 || !tail.subarray(-4).equals(WIDE_LINE_END)) return null;
  return decodeNarrow(bytes.subarray(0, lineStart)) + tail.toString('utf16le');
}

/** The text of a file however it was saved, with `\n` line ends and no byte-order marks. Null if it is not text. */
export function decodeText(bytes: Buffer): string | null {
  const text = decodeAsSaved(bytes);
  const unmarked = text?.replaceAll('\uFEFF', '') ?? null;
  return unmarked?.includes('\r') ? unmarked.replace(/\r\r?\n|\r/g, '\n') : unmarked;
}

/** Judges from the first bytes alone, so that a video is never read whole. */
export function startsAsBinary(head: Buffer): boolean {
  return head.includes(0) && wideEncoding(head) === undefined && !head.includes(WIDE_LINE_END);
}
