import fs from 'node:fs';
import { once } from '../support/memo.js';
import { inNaturalOrder } from '../support/order.js';
import { matchesAnyGlob } from './globs.js';
import { NEVER_LISTED } from './tree.js';

function entriesIn(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** Searches all paths of a project. Only the hits are filtered by `ignored` and sorted, since a tree may be huge. */
export function fileIndex(root: string, ignored: readonly string[]): (wanted: (file: string) => boolean) => string[] {
  const ignoredFolders = ignored.map((glob) => glob.replace(/\/\*\*$/, ''));
  const all = once(() => {
    const files: string[] = [];
    const enter = (prefix: string): void => {
      for (const entry of entriesIn(`${root}/${prefix}`)) {
        const file = prefix + entry.name;
        if (entry.isFile()) files.push(file);
        else if (entry.isDirectory() && !NEVER_LISTED.includes(entry.name) && !matchesAnyGlob(file, ignoredFolders))
          enter(`${file}/`);
      }
    };
    enter('');
    return files;
  });
  return (wanted) => inNaturalOrder(all().filter((file) => wanted(file) && !matchesAnyGlob(file, ignored)));
}
