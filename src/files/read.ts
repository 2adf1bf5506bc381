import fs from 'node:fs';
import { codeOf, InputError, messageOf } from '../support/errors.js';
import { LIMITS, pastLimit } from '../support/limits.js';
import { decodeText, startsAsBinary } from './decode.js';

const HEAD_BYTES = 4096;

export function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false });
  } catch {
    // Treat a symlink loop, an over-long name or a file in place of a folder as not found.
    return undefined;
  }
}

export function unreadable(shownAs: string, reason: string): InputError {
  return new InputError(
    `${shownAs} ${reason}`,
    { file: shownAs, line: null },
    'Make it an ordinary, readable text file.',
  );
}

function withFile<T>(file: string, shownAs: string, use: (descriptor: number, size: number) => T): T {
  let descriptor: number | undefined;
  try {
    // Without O_NONBLOCK, opening a named pipe waits for a writer.
    descriptor = fs.openSync(file, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
    const stats = fs.fstatSync(descriptor);
    if (!stats.isFile()) throw unreadable(shownAs, stats.isDirectory() ? 'is a folder' : 'is not an ordinary file');
    return use(descriptor, stats.size);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw unreadable(shownAs, `cannot be read (${codeOf(error) ?? messageOf(error)})`);
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}

function headOf(descriptor: number): Buffer {
  const head = Buffer.allocUnsafe(HEAD_BYTES);
  return head.subarray(0, fs.readSync(descriptor, head, 0, HEAD_BYTES, 0));
}

export function readHead(file: string, shownAs = file): Buffer {
  return withFile(file, shownAs, headOf);
}

function wholeOf(descriptor: number, size: number, shownAs: string): Buffer {
  if (size > LIMITS.textMegabytes * 2 ** 20) throw pastLimit(shownAs, `is larger than ${LIMITS.textMegabytes} MB`);
  return fs.readFileSync(descriptor);
}

export const readBytes = (file: string, shownAs = file): Buffer =>
  withFile(file, shownAs, (descriptor, size) => wholeOf(descriptor, size, shownAs));

/** The decoded text of a file, or null for a binary one. */
export function readTextOrNull(file: string, shownAs = file): string | null {
  return withFile(file, shownAs, (descriptor, size) => {
    const head = headOf(descriptor);
    if (size <= head.length) return decodeText(head);
    if (startsAsBinary(head)) return null;
    return decodeText(wholeOf(descriptor, size, shownAs));
  });
}

export function readText(file: string, shownAs = file): string {
  const text = readTextOrNull(file, shownAs);
  if (text === null) throw unreadable(shownAs, 'is not text');
  return text;
}

/** What a folder holds; nothing where there is no such folder. */
export const namesIn = (folder: string): string[] => (statOf(folder)?.isDirectory() ? fs.readdirSync(folder) : []);
