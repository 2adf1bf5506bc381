import fs from 'node:fs';
import { once } from '../support/memo.js';
import { inNaturalOrder } from '../support/order.js';
import { matchesAnyGlob } from './globs.js';

export const NEVER_LISTED = ['.git', 'node_modules', '.venv', '__pycache__'];

function entriesIn(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** Searches all paths of a project. Only the hits are filtered by `ignored` and sorted, since a tree may be huge. */
export class FileIndex {
  private readonly folders = once(() => {
    const ignoredFolders = this.ignored.map((glob) => glob.replace(/\/\*\*$/, ''));
    const folders = [{ prefix: '', names: [] as string[] }];
    // An array's loop also visits what is added during it.
    for (const { prefix, names } of folders)
      for (const entry of entriesIn(`${this.root}/${prefix}`)) {
        const { name } = entry;
        if (entry.isFile()) names.push(name);
        else if (entry.isDirectory() && !NEVER_LISTED.includes(name) && !matchesAnyGlob(prefix + name, ignoredFolders))
          folders.push({ prefix: `${prefix}${name}/`, names: [] });
      }
    return folders;
  });

  /** Each folder's names in lower case, as `/a/b/`: one search of a text is faster than comparing each name. */
  private readonly listings = once(() => this.folders().map(({ names }) => `/${names.join('/')}/`.toLowerCase()));

  constructor(
    private readonly root: string,
    private readonly ignored: readonly string[],
  ) {}

  /** The files of this name, in any letter case. */
  named(name: string): string[] {
    const wanted = name.toLowerCase();
    const holders = this.folders().filter((_folder, at) => this.listings()[at]?.includes(`/${wanted}/`));
    return this.sorted(
      holders.flatMap(({ prefix, names }) =>
        names.filter((each) => each.toLowerCase() === wanted).map((each) => prefix + each),
      ),
    );
  }

  where(isWanted: (file: string) => boolean): string[] {
    return this.sorted(
      this.folders().flatMap(({ prefix, names }) => names.map((name) => prefix + name).filter(isWanted)),
    );
  }

  private sorted(files: string[]): string[] {
    return inNaturalOrder(files.filter((file) => !matchesAnyGlob(file, this.ignored)));
  }
}
