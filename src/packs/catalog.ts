import fs from 'node:fs';
import path from 'node:path';
import { statOf } from '../files/read.js';
import { UsageError } from '../support/errors.js';
import { PACKAGE_ROOT } from '../support/install.js';
import { remember } from '../support/memo.js';
import { suggest } from '../support/suggest.js';
import { packName, type Pack } from './pack.js';
import { loadPrecompiled } from './precompiled.js';
import { MANIFEST } from './sources.js';

export interface PackEntry {
  protocol: string;
  version: number;
  folder: string;
}

const foldersIn = (folder: string): string[] => (statOf(folder)?.isDirectory() ? fs.readdirSync(folder).sort() : []);
const isPack = (folder: string): boolean => statOf(path.join(folder, MANIFEST)) !== undefined;

/** The packs in a `rulepacks/<protocol>/v<version>/` tree. */
function packsUnder(root: string): PackEntry[] {
  return foldersIn(root).flatMap((protocol) =>
    foldersIn(path.join(root, protocol))
      .filter((name) => /^v\d+$/.test(name))
      .map((name) => ({ protocol, version: Number(name.slice(1)), folder: path.join(root, protocol, name) }))
      .filter(({ folder }) => isPack(folder)),
  );
}

/** The packs that a run can choose from. */
export class Catalog {
  readonly entries: PackEntry[];
  private readonly loaded = new Map<string, Promise<Pack>>();

  constructor() {
    this.entries = packsUnder(path.join(PACKAGE_ROOT, 'rulepacks')).sort((a, b) => a.version - b.version);
  }

  names(): string[] {
    return this.entries.map(packName);
  }

  protocols(): string[] {
    return [...new Set(this.entries.map(({ protocol }) => protocol))];
  }

  versionsOf(protocol: string): number[] {
    return this.entries.filter((entry) => entry.protocol === protocol).map(({ version }) => version);
  }

  /** `name@4`, or `name` for its newest version. */
  folderOf(name: string): string | undefined {
    return this.entries.findLast((entry) => packName(entry) === name || entry.protocol === name)?.folder;
  }

  /** The folder of a pack, from its name or from the path of its folder or manifest. */
  resolve(nameOrPath: string, cwd = process.cwd()): string {
    const asPath = path.resolve(cwd, path.basename(nameOrPath) === MANIFEST ? path.dirname(nameOrPath) : nameOrPath);
    const folder = this.folderOf(nameOrPath) ?? (isPack(asPath) ? asPath : undefined);
    if (folder === undefined) {
      const help = /[/\\]/.test(nameOrPath)
        ? `A pack is a folder with a ${MANIFEST}.`
        : suggest(nameOrPath, this.names());
      throw new UsageError(`There is no pack "${nameOrPath}"`, help);
    }
    return folder;
  }

  load(nameOrPath: string, cwd?: string): Promise<Pack> {
    const folder = this.resolve(nameOrPath, cwd);
    return remember(
      this.loaded,
      folder,
      async () => loadPrecompiled(folder) ?? (await import('./compile.js')).compilePack(folder, this).pack,
    );
  }
}
