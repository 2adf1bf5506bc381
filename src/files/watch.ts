import fs from 'node:fs';
import path from 'node:path';
import { codeOf } from '../support/errors.js';
import { NEVER_LISTED } from './file-index.js';

const MOST_FOLDERS = 20_000;

/** Watches folders, one handle each. Node's recursive watch and chokidar take one for every file too, which a large project cannot afford. */
export class Watcher {
  /** False once a folder could not be watched. The caller must then poll. */
  isComplete = true;
  /** Absolute paths of folders not to descend into, and of files whose changes are ignored. */
  skipped: ReadonlySet<string> = new Set();
  private readonly watched = new Map<string, { handle: fs.FSWatcher; deep: boolean }>();
  private isClosed = false;

  constructor(private readonly onChange: () => void) {}

  /** Resolves to whether the folder was new. */
  async add(folder: string, deep = true): Promise<boolean> {
    const known = this.watched.get(folder);
    if (this.isClosed || (known && (known.deep || !deep))) return false;
    try {
      if (this.watched.size >= MOST_FOLDERS) throw new Error('too many folders');
      const handle = known?.handle ?? fs.watch(folder, (event, name) => void this.notice(folder, event, name));
      this.watched.set(folder, { handle, deep });
      handle.on('error', () => {
        this.drop(folder);
      });
      for (const entry of deep ? await fs.promises.readdir(folder, { withFileTypes: true }) : [])
        if (entry.isDirectory()) await this.enter(path.join(folder, entry.name));
      return true;
    } catch (error) {
      if (!['ENOENT', 'ENOTDIR', 'EACCES'].includes(codeOf(error) ?? '')) this.isComplete = false;
      return false;
    }
  }

  close(): void {
    this.isClosed = true;
    for (const { handle } of this.watched.values()) handle.close();
    this.watched.clear();
  }

  private async enter(folder: string): Promise<boolean> {
    return !NEVER_LISTED.includes(path.basename(folder)) && !this.skipped.has(folder) && this.add(folder);
  }

  private drop(folder: string): void {
    for (const [each, { handle }] of this.watched) {
      if (each !== folder && !each.startsWith(folder + path.sep)) continue;
      handle.close();
      this.watched.delete(each);
    }
  }

  private async notice(folder: string, event: string, name: string | null): Promise<void> {
    if (name === null || !this.skipped.has(path.join(folder, name))) this.onChange();
    if (event !== 'rename' || name === null) return;
    const entry = path.join(folder, name);
    // The folder may have been replaced by one of the same name, which the old handle does not watch.
    if (this.watched.has(entry)) this.drop(entry);
    const stats = await fs.promises.lstat(entry).catch(() => undefined);
    if (stats?.isDirectory() && this.watched.get(folder)?.deep && (await this.enter(entry))) this.onChange();
  }
}
