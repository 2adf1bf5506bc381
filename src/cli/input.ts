import fs from 'node:fs';
import path from 'node:path';
import { decodeText } from '../files/decode.js';
import { statOf } from '../files/read.js';
import { codeOf, UsageError } from '../support/errors.js';

const STDIN = 0;
const CHUNK_BYTES = 65_536;

// A diff may hold a stray zero byte, and the rest of it still has to be read.
const asText = (bytes: Buffer): string =>
  decodeText(bytes) ?? decodeText(Buffer.from(bytes.filter((byte) => byte !== 0))) ?? '';

/** All of standard input, however long it takes. */
export function stdinBytes(): Buffer {
  const chunks: Buffer[] = [];
  for (;;) {
    const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
    try {
      const length = fs.readSync(STDIN, chunk);
      if (length === 0) return Buffer.concat(chunks);
      chunks.push(chunk.subarray(0, length));
    } catch (error) {
      if (codeOf(error) === 'EOF') return Buffer.concat(chunks);
      if (codeOf(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

export const readStdin = (): string => asText(stdinBytes());

/** Reads a file, or standard input if `file` is `-`. */
export function readNamed(file: string): string {
  if (file === '-') return readStdin();
  const stats = statOf(file);
  if (!stats || stats.isDirectory()) throw new UsageError(`There is no file ${path.resolve(file)}`);
  return asText(fs.readFileSync(file));
}

/**
 * Reads piped input, if any. A parent program often leaves stdin open without writing to it,
 * so this times out unless stdin is a shell pipe and `waitForPipe` is set.
 */
export async function pipedInput(waitForPipe: boolean): Promise<string | undefined> {
  const stats = fs.fstatSync(STDIN);
  if (stats.isFile() || (stats.isFIFO() && waitForPipe)) return readStdin();
  if (!stats.isFIFO() && !stats.isSocket()) return undefined;
  const chunks: Buffer[] = [];
  return new Promise((resolve, reject) => {
    const giveUp = setTimeout(
      () => {
        process.stdin.destroy();
        resolve(undefined);
      },
      waitForPipe ? 2000 : 300,
    );
    process.stdin.on('error', reject).on('data', (chunk: Buffer) => {
      clearTimeout(giveUp);
      chunks.push(chunk);
    });
    process.stdin.on('end', () => {
      clearTimeout(giveUp);
      resolve(asText(Buffer.concat(chunks)));
    });
  });
}
