import fs from 'node:fs';
import path from 'node:path';
import { fastGlob } from '../support/libraries.js';
import { LIMITS, pastLimit } from '../support/limits.js';
import { memoByValue, remember } from '../support/memo.js';
import { inNaturalOrder, naturalOrder } from '../support/order.js';
import { FileIndex, NEVER_LISTED } from './file-index.js';
import { readBytes, readHead, readTextOrNull, statOf, unreadable } from './read.js';

// The prefix of locks and journals, which may disappear before they are read.
const TRANSIENT = '.#';

// A fast path: relative paths that need no normalising.
const PLAIN_PATH = path.sep === '/' ? /^(?:\.?[\w-][\w.-]*\/)*\.?[\w-][\w.-]*$/ : /(?!)/;

export const toPosix = (file: string): string => file.split(path.sep).join('/');

export function isInside(folder: string, file: string): boolean {
  const relative = path.relative(folder, file);
  return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative);
}

const foldName = (name: string): string => name.normalize().toLowerCase();

/** Of two names that differ only in case, the first counts. */
const byFoldedName = memoByValue(
  (names: string[]) => new Map(names.map((name) => [foldName(name), name] as const).reverse()),
);

/** The texts of files by their paths from the root; null for one that is gone. */
export type PendingWrites = ReadonlyMap<string, string | null>;

/** A cached, read-only view of a project. Paths are relative to its root, with forward slashes. */
export class Tree {
  private readonly names = new Map<string, string[]>();
  private readonly stats = new Map<string, fs.Stats | undefined>();
  private readonly realPaths = new Map<string, string>();
  private readonly indexes = new Map<string, FileIndex>();
  private readonly listings = new Map<string, string[]>();
  private readonly texts = new Map<string, string | null>();
  private readonly pendingWrites = new Map<string, string | null>();
  private readonly readable: string[];

  /** Symlinks are followed only within the root and `alsoReadable`, so that no outside file leaks into a report. */
  constructor(
    readonly root: string,
    alsoReadable: readonly string[] = [],
  ) {
    this.readable = [...new Set([root, ...alsoReadable])]
      .filter(statOf)
      .map((folder) => fs.realpathSync.native(folder));
  }

  /** Makes the tree read as if some files had been written or deleted. */
  withPendingWrites(files: PendingWrites = new Map()): this {
    for (const [file, text] of files) {
      this.pendingWrites.set(file, text);
      const parts = file.split('/');
      for (const [at, name] of parts.entries()) {
        const folder = parts.slice(0, at).join('/') || '.';
        if (text === null && at < parts.length - 1) continue;
        const others = this.children(folder).filter((child) => child !== name);
        this.names.set(folder, text === null ? others : [...others, name].sort(naturalOrder));
      }
      if (text === null) this.stats.set(file, undefined);
      else this.texts.set(file, text);
    }
    return this;
  }

  absolute(file: string): string {
    return PLAIN_PATH.test(file) ? `${this.root}/${file}` : path.resolve(this.root, file);
  }

  relative(file: string): string {
    return toPosix(path.relative(this.root, file)) || '.';
  }

  stat(file: string): fs.Stats | undefined {
    return remember(this.stats, file, () => statOf(this.absolute(file)));
  }

  /** The paths that have been looked up so far. */
  consulted(): string[] {
    return [...this.stats.keys()].map((file) => this.absolute(file));
  }

  children(folder: string): string[] {
    return remember(this.names, folder, () =>
      this.stat(folder)?.isDirectory() ? inNaturalOrder(fs.readdirSync(this.absolute(folder))) : [],
    );
  }

  /** The path as it is spelled on disk, in whatever letter case; null if nothing is there. */
  find(file: string): string | null {
    const wanted = PLAIN_PATH.test(file) ? file : path.posix.normalize(file).replace(/(?<=.)\/$/, '');
    if (this.texts.has(wanted) || this.stat(wanted)) return wanted;
    if (path.isAbsolute(wanted) || wanted.startsWith('../')) return null;
    let found = '.';
    for (const part of wanted.split('/').map(foldName)) {
      const name = byFoldedName(this.children(found)).get(part);
      if (name === undefined) return null;
      found = path.posix.join(found, name);
    }
    return this.stat(found) ? found : null;
  }

  /** Every file below a folder, relative to it, in natural order. Linked folders are not entered. */
  filesUnder(folder: string): string[] {
    return remember(this.listings, folder, () => {
      const real = this.stat(folder)?.isDirectory() ? this.walk(folder) : [];
      if (this.pendingWrites.size === 0) return real;
      const prefix = folder === '.' ? '' : `${folder}/`;
      const all = new Set([...real.map((file) => prefix + file), ...this.pendingWrites.keys()]);
      return [...all]
        .filter((file) => file.startsWith(prefix) && this.pendingWrites.get(file) !== null)
        .map((file) => file.slice(prefix.length))
        .sort(naturalOrder);
    });
  }

  index(ignored: readonly string[]): FileIndex {
    return remember(this.indexes, ignored.join('\0'), () => new FileIndex(this.root, ignored));
  }

  /** The files of the whole project that match, in natural order. It enters only the folders that could hold one. */
  glob(patterns: readonly string[], except: readonly string[] = []): string[] {
    const ignore = [...except, `**/{${NEVER_LISTED.join(',')}}/**`];
    const options = {
      cwd: this.root,
      dot: true,
      caseSensitiveMatch: false,
      followSymbolicLinks: false,
      suppressErrors: true,
      ignore,
    };
    return inNaturalOrder(fastGlob().sync([...patterns], options));
  }

  textOrNull(file: string): string | null {
    return remember(this.texts, file, () => readTextOrNull(this.confined(file), file));
  }

  text(file: string): string {
    const text = this.textOrNull(file);
    if (text === null) throw unreadable(file, 'is not text');
    return text;
  }

  /** A file's raw bytes. */
  bytes(file: string): Buffer {
    const pending = this.pendingWrites.get(file);
    return typeof pending === 'string' ? Buffer.from(pending) : readBytes(this.confined(file), file);
  }

  head(file: string): Buffer {
    return readHead(this.confined(file), file);
  }

  /** Whether this is a readable regular file: not a folder, a pipe, or a symlink that is broken or leads outside. */
  holdsFile(file: string): boolean {
    if (this.pendingWrites.has(file)) return this.pendingWrites.get(file) !== null;
    return this.stat(file)?.isFile() === true && this.isReadable(this.realPath(file));
  }

  private walk(top: string): string[] {
    const files: string[] = [];
    const enter = (folder: string, prefix: string, depth: number): void => {
      if (depth > LIMITS.nesting) throw pastLimit(top, `has folders nested more than ${LIMITS.nesting} deep`);
      const entries = fs.readdirSync(folder, { withFileTypes: true });
      if (files.length + entries.length > LIMITS.filesInFolder)
        throw pastLimit(top, `holds more than ${LIMITS.filesInFolder} files`);
      for (const entry of entries.sort((a, b) => naturalOrder(a.name, b.name))) {
        const inner = folder + path.sep + entry.name;
        if (entry.isFile() || (!entry.isDirectory() && !statOf(inner)?.isDirectory())) files.push(prefix + entry.name);
        else if (entry.isDirectory() && !NEVER_LISTED.includes(entry.name) && !entry.name.startsWith(TRANSIENT))
          enter(inner, `${prefix}${entry.name}/`, depth + 1);
      }
    };
    enter(this.absolute(top), '', 0);
    return files;
  }

  private realPath(file: string): string {
    return remember(this.realPaths, file, () => fs.realpathSync.native(this.absolute(file)));
  }

  private isReadable(real: string): boolean {
    return this.readable.some((folder) => real.startsWith(folder + path.sep) || isInside(folder, real));
  }

  private confined(file: string): string {
    if (!this.stat(file)) throw unreadable(file, 'is missing or a broken link');
    const real = this.realPath(file);
    if (!this.isReadable(real)) throw unreadable(file, 'lies outside the project, so it is not read');
    return real;
  }
}
