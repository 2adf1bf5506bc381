import path from 'node:path';
import { unreadable } from '../files/read.js';
import type { Context } from './context.js';
import type { Param } from './params.js';
import { isRow, textOf, type Value } from './values.js';

export interface Located {
  /** Relative to the project root. */
  file: string;
  exists: boolean;
}

/** A path relative to the folder being checked, or a row from `files`. */
export const fileParam: Param<Value> = {
  kind: 'path or file',
  single: true,
  cast(value) {
    if (Array.isArray(value) && (value.length > 1 || value.some(isRow)))
      throw new TypeError(`it needs one path or file, and was given a list of ${value.length}`);
    if (isRow(value) && !('file' in value))
      throw new TypeError('it needs a path or a file, and was given a row with no file');
    return value;
  },
};

export function locate(target: Value, { tree, folder }: Context): Located {
  if (target === null) return { file: folder, exists: false };
  const wanted = isRow(target) ? textOf(target.file ?? null) : path.posix.join(folder, textOf(target));
  const found = tree.find(wanted);
  if (found === null && tree.children(path.posix.dirname(wanted)).includes(path.posix.basename(wanted))) {
    throw unreadable(wanted, 'is a broken link');
  }
  return { file: found ?? wanted, exists: found !== null };
}

/** Like `locate`, with the text; a file that is absent reads as empty. */
export function open(target: Value, context: Context): Located & { text: string; line: number | null } {
  const { file, exists } = locate(target, context);
  return { file, exists, line: exists ? 1 : null, text: exists ? context.tree.text(file) : '' };
}
