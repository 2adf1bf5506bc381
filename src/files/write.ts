import fs from 'node:fs';
import path from 'node:path';
import { codeOf, messageOf, UsageError } from '../support/errors.js';
import { decodeText } from './decode.js';
import { encodeText, styleOf } from './encode.js';
import { splitLines } from './lines.js';
import { separateHidden } from './markdown/hidden.js';
import { statOf, unreadable } from './read.js';

export const bytesAt = (file: string): Buffer => (statOf(file) ? fs.readFileSync(file) : Buffer.alloc(0));

export function removeIfEmpty(folder: string): void {
  try {
    fs.rmdirSync(folder);
  } catch {
    // The folder is not empty, or no longer exists.
  }
}

/** Replaces a file atomically, preserving its permissions and any symlink to it. */
export function writeAtomically(file: string, bytes: Buffer | string): void {
  const stats = statOf(file);
  const target = stats ? fs.realpathSync(file) : file;
  // Named like an editor's lock file, so that file whitelists ignore it.
  const draft = path.join(path.dirname(target), `.#${path.basename(target)}.${process.pid}`);
  try {
    fs.mkdirSync(path.dirname(target), { recursive: true });
    fs.writeFileSync(draft, bytes, { flush: true });
    if (stats) fs.chmodSync(draft, stats.mode);
    fs.renameSync(draft, target);
  } catch (error) {
    if (statOf(draft)) fs.rmSync(draft);
    throw new UsageError(`${file} cannot be written (${codeOf(error) ?? messageOf(error)})`);
  }
}

/** A file's bytes with a block of Markdown after them, in the file's own encoding and line ends. */
export function withBlock(bytes: Buffer, block: string, file: string): Buffer {
  const text = decodeText(bytes);
  if (text === null) throw unreadable(file, 'is not text');
  // Close any open code fence, or the block would end up inside it.
  const { openFence } = separateHidden(splitLines(text));
  const lineBreak = text === '' || text.endsWith('\n') ? '' : '\n';
  const gap = text === '' || (text.endsWith('\n\n') && openFence === undefined) ? '' : '\n';
  const addition = `${lineBreak}${openFence === undefined ? '' : `${openFence}\n`}${gap}${block.trimEnd()}\n`;
  return Buffer.concat([bytes, encodeText(addition, { ...styleOf(bytes), mark: false })]);
}
