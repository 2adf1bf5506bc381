import path from 'node:path';
import { UsageError } from '../support/errors.js';
import { dataText, fieldsIn, withFields } from './data-edit.js';
import { decodeText } from './decode.js';
import { canHold, encodeText, styleOf } from './encode.js';
import { withKey } from './frontmatter-edit.js';
import { commitChanges, type Change } from './journal.js';
import { statOf, unreadable } from './read.js';
import { isInside, type PendingWrites, type Tree } from './tree.js';
import { bytesAt, withBlock } from './write.js';

/** Buffers changes to one folder and commits them together. Paths are relative to that folder. */
export class Draft {
  /** By path from the project root, in the order of their last change. */
  private readonly files = new Map<string, Buffer | null>();
  private readonly folders = new Set<string>();
  private readonly reachable = new Set<string>();

  constructor(
    private readonly tree: Tree,
    /** Absolute. */
    readonly folder: string,
  ) {}

  /** The path from the project root, in the letter case that it has on disk. */
  locate(file: string): string {
    const absolute = path.resolve(this.folder, file);
    if (!this.reachable.has(absolute) && (absolute === this.folder || !isInside(this.folder, absolute)))
      throw new UsageError(`${file} lies outside ${this.folder}`);
    const wanted = this.tree.relative(absolute);
    const found = this.tree.find(wanted);
    if (found !== null && this.tree.stat(found)?.isFile() && !this.tree.holdsFile(found))
      throw unreadable(found, 'lies outside the project, so it is not changed');
    return found ?? wanted;
  }

  /** Allows this draft to change a file elsewhere in the project, and returns the path to use for it. */
  inProject(file: string): string {
    const absolute = path.resolve(this.tree.root, file);
    if (!isInside(this.tree.root, absolute)) throw new UsageError(`${file} lies outside ${this.tree.root}`);
    this.reachable.add(absolute);
    return absolute;
  }

  exists(file: string): boolean {
    const at = this.locate(file);
    return this.files.has(at) ? this.files.get(at) !== null : this.folders.has(at) || this.tree.stat(at) !== undefined;
  }

  bytes(file: string): Buffer {
    const at = this.locate(file);
    if (this.files.has(at)) return this.files.get(at) ?? Buffer.alloc(0);
    const stats = this.tree.stat(at);
    if (stats && !stats.isFile()) throw unreadable(at, 'is not an ordinary file');
    return stats ? bytesAt(this.tree.absolute(at)) : Buffer.alloc(0);
  }

  text(file: string): string {
    const text = decodeText(this.bytes(file));
    if (text === null) throw unreadable(this.locate(file), 'is not text');
    return text;
  }

  /** Text keeps the encoding and line ends of the file that it replaces. Null deletes. */
  write(file: string, content: string | Buffer | null): void {
    const bytes = typeof content === 'string' ? encodeText(content, styleOf(this.bytes(file))) : content;
    this.files.delete(this.locate(file));
    this.files.set(this.locate(file), bytes);
  }

  append(file: string, block: string): void {
    this.write(file, withBlock(this.bytes(file), block, this.locate(file)));
  }

  setKey(file: string, key: string, value: string | string[]): void {
    this.write(file, withKey(this.bytes(file), key, value, this.locate(file)));
  }

  /** The keys and values of a JSON or YAML file, as they are typed. */
  fields(file: string): Record<string, unknown> {
    return fieldsIn(this.locate(file), this.text(file));
  }

  setFields(file: string, fields: object): void {
    const text = withFields(this.locate(file), this.text(file), fields);
    const style = styleOf(this.bytes(file));
    this.write(file, encodeText(text, canHold(style.encoding, text) ? style : { ...style, encoding: 'utf8' }));
  }

  /** Data for programs is always written as UTF-8. */
  writeData(file: string, data: unknown): void {
    this.write(file, Buffer.from(dataText(file, data)));
  }

  /** Adds one line to a log. */
  appendLine(file: string, line: string): void {
    const lineBreak = /(^|\n)$/.test(this.text(file)) ? '' : '\n';
    this.write(
      file,
      Buffer.concat([
        this.bytes(file),
        encodeText(`${lineBreak}${line}\n`, { ...styleOf(this.bytes(file)), mark: false }),
      ]),
    );
  }

  move(file: string, to: string): void {
    if (this.exists(to)) throw new UsageError(`${file} cannot be moved to ${to}, which exists`);
    this.write(to, this.bytes(file));
    this.write(file, null);
  }

  makeFolder(folder: string): void {
    if (!this.exists(folder)) this.folders.add(this.locate(folder));
  }

  /** Returns a function that rolls back the file changes made after this call. */
  mark(): () => void {
    const files = [...this.files];
    return () => {
      this.files.clear();
      for (const [file, bytes] of files) this.files.set(file, bytes);
    };
  }

  /** For a tree that reads as if the changes had been made. */
  pendingWrites(): PendingWrites {
    return new Map([...this.files].map(([file, bytes]) => [file, bytes && (decodeText(bytes) ?? '')]));
  }

  /** Each file that would change, with its bytes before and after. */
  differences(): { file: string; before: Buffer | null; after: Buffer | null }[] {
    return [...this.files].flatMap(([file, after]) => {
      const absolute = this.tree.absolute(file);
      const before = statOf(absolute) ? bytesAt(absolute) : null;
      return (before && after ? before.equals(after) : before === after) ? [] : [{ file, before, after }];
    });
  }

  commit(): void {
    commitChanges(this.folder, [
      ...[...this.folders].map((file): Change => ({ file: this.tree.absolute(file), folder: true })),
      ...this.differences().map(({ file, after }) => ({ file: this.tree.absolute(file), bytes: after })),
    ]);
    this.files.clear();
    this.folders.clear();
  }
}
