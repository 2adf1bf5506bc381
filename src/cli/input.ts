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

/** A file's text, or with `-` standard input's. */
export function readNamed(file: string): string {
  if (file === '-') return readStdin();
  const stats = statOf(file);
  if (!stats || stats.isDirectory()) throw new UsageError(`There is no file ${path.resolve(file)}`);
  return asText(fs.readFileSync(file));
}

/**
 * What is piped in, if anything is. Programs that start a command often leave its input open and silent,
 * so only a shell's pipe is waited for without end, and only where `patient` says so.
 */
export async function pipedInput(patient: boolean): Promise<string | undefined> {
  const stats = fs.fstatSync(STDIN);
  if (stats.isFile() || (stats.isFIFO() && patient)) return readStdin();
  if (!stats.isFIFO() && !stats.isSocket()) return undefined;
  const chunks: Buffer[] = [];
  return new Promise((resolve, reject) => {
    const giveUp = setTimeout(
      () => {
        process.stdin.destroy();
        resolve(undefined);
      },
      patient ? 2000 : 300,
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
