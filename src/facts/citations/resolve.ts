import path from 'node:path';
import type { FileIndex } from '../../files/file-index.js';
import { isInside, type Tree } from '../../files/tree.js';
import { remember } from '../../support/memo.js';
import type { Surroundings } from './classify.js';

/** Finds cited paths: under each base in turn, and a bare file name anywhere in the project. */
export class Resolver implements Surroundings {
  private readonly found = new Map<string, string | null>();
  private readonly foundByName = new Map<string, string | null>();
  private readonly index: FileIndex;

  constructor(
    private readonly tree: Tree,
    private readonly bases: readonly string[],
    ignored: readonly string[],
  ) {
    this.index = tree.index(ignored);
  }

  exists(cited: string): boolean {
    return cited !== '' && this.underBases(cited) !== null;
  }

  isInProject(absolute: string): boolean {
    return isInside(this.tree.root, absolute);
  }

  resolve(cited: string): string | null {
    const direct = this.underBases(cited) ?? this.asModule(cited);
    if (direct !== null || cited.includes('/')) return direct;
    return remember(this.foundByName, cited, () => this.index.named(cited).at(-1) ?? null);
  }

  /** The first file or folder whose path ends in the cited one. */
  byEnding(cited: string): string | null {
    const ending = `/${cited.replace(/^(\.{1,2}\/)+|\/$/g, '').toLowerCase()}/`;
    const [file] = this.index.where((each) => `/${each.toLowerCase()}/`.includes(ending));
    return file?.slice(0, `/${file.toLowerCase()}/`.indexOf(ending) + ending.length - 2) ?? null;
  }

  private underBases(cited: string): string | null {
    return remember(this.found, cited, () => {
      if (path.isAbsolute(cited) && this.tree.stat(cited))
        return this.isInProject(cited) ? this.tree.relative(cited) : cited;
      for (const base of this.bases) {
        const file = this.tree.find(path.posix.join(base, cited));
        if (file !== null) return file;
      }
      return null;
    });
  }

  // Imports name a source file without its extension.
  private asModule(cited: string): string | null {
    const { dir, base, ext } = path.posix.parse(cited);
    const folder = dir !== '' && ext === '' && !cited.endsWith('/') ? this.underBases(dir) : null;
    const name =
      folder === null ? undefined : this.tree.children(folder).find((child) => path.posix.parse(child).name === base);
    return folder === null || name === undefined ? null : path.posix.join(folder, name);
  }
}
