// The parts that `setup` adds to a project's files, and the resulting file changes.
import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import path from 'node:path';
import { rawText } from '../../files/encode.js';
import { statOf } from '../../files/read.js';
import { realPath } from '../../files/real-path.js';
import { bytesAt, removeIfEmpty, writeAtomically } from '../../files/write.js';
import { UsageError } from '../../support/errors.js';
import { remember } from '../../support/memo.js';

/** `add` and `remove` take the file's text, empty if the file is missing. A file that ends up empty is deleted. */
export interface Part {
  /** From the project root. */
  file: string;
  what: 'hooks' | 'MCP server' | 'skill' | 'instructions' | 'test command' | 'packs';
  add(text: string): string;
  remove(text: string): string;
  /** Why it cannot be added, if so. */
  obstacle?(text: string): string | undefined;
}

export interface FileChange {
  file: string;
  what: Part['what'][];
  before: string;
  after: string;
  write(): void;
}

const BOM = '\uFEFF';

/** Reads a file as text, with an encoder that restores its original encoding and BOM. */
function opened(file: string): { text: string; bytes(text: string): Buffer } {
  if (statOf(file)?.isDirectory()) throw new UsageError(`${file} is a folder`, 'Nothing was changed.');
  const bytes = bytesAt(file);
  const raw = isUtf8(bytes) ? { text: bytes.toString(), bytes: (text: string) => Buffer.from(text) } : rawText(bytes);
  const bom = raw.text.startsWith(BOM) ? BOM : '';
  return { text: raw.text.slice(bom.length), bytes: (text) => raw.bytes(bom + text) };
}

export const textAt = (root: string, file: string): string => opened(path.join(root, file)).text;

/** One file may have two names, as when CLAUDE.md is a link to AGENTS.md. */
export const realFile = (root: string, file: string): string => realPath(path.join(root, file));

function deleteWithEmptyFolders(root: string, file: string): void {
  fs.rmSync(realFile(root, file));
  for (let folder = path.dirname(file); folder !== '.'; folder = path.dirname(folder))
    removeIfEmpty(path.join(root, folder));
}

/** Computes the file changes that add and remove the given parts, without writing. */
export function changesFor(root: string, added: readonly Part[], removed: readonly Part[] = []): FileChange[] {
  const changes = new Map<string, FileChange>();
  for (const part of [...removed, ...added]) {
    const { file } = part;
    const change = remember(changes, realFile(root, file), (): FileChange => {
      const original = opened(path.join(root, file));
      return {
        file,
        what: [],
        before: original.text,
        after: original.text,
        write() {
          if (this.after === '') deleteWithEmptyFolders(root, file);
          else writeAtomically(path.join(root, file), original.bytes(this.after));
        },
      };
    });
    const after = added.includes(part) ? part.add(change.after) : part.remove(change.after);
    if (after !== change.after) change.what.push(part.what);
    change.after = after;
  }
  return [...changes.values()].filter(({ before, after }) => before !== after);
}
