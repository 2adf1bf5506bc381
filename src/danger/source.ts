import { firstWhere } from '../support/order.js';

const LONGEST_LINES = 2000;

/** Text to read, with its position in its file. It may be a string inside another source. */
export class Source {
  private lineStarts: number[] | undefined;

  constructor(
    readonly text: string,
    readonly line = 1,
    /** Caps line numbers, since escaped line breaks give a string more lines than it has in the file. */
    private readonly lastLine = Infinity,
  ) {}

  lineAt(offset: number): number {
    return Math.min(this.line + firstWhere(this.starts(), (start) => start > offset), this.lastLine);
  }

  /** A nested source for the range between two offsets, with `text` as its content. */
  inner(start: number, end: number, text = this.text.slice(start, end)): Source {
    return new Source(text, this.lineAt(start), this.lineAt(Math.max(start, end - 1)));
  }

  /** The text of some lines, truncated in case they are minified. */
  lines(first: number, last: number): string {
    const starts = this.starts();
    const start = starts[first - this.line - 1] ?? 0;
    return this.text.slice(start, Math.min(starts[last - this.line] ?? Infinity, start + LONGEST_LINES));
  }

  /** Where each line after the first begins. */
  private starts(): number[] {
    if (this.lineStarts) return this.lineStarts;
    const starts: number[] = (this.lineStarts = []);
    for (let at = this.text.indexOf('\n'); at !== -1; at = this.text.indexOf('\n', at + 1)) starts.push(at + 1);
    return starts;
  }
}

export interface Range {
  start: number;
  end: number;
}
