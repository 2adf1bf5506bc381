import { Writable } from 'node:stream';

// Switch to the alternate screen, hide the cursor, and disable wrapping, as terminals disagree on character widths.
const ENTER = '\x1b[?1049h\x1b[?25l\x1b[?7l';
const LEAVE = '\x1b[0m\x1b[?7h\x1b[?25h\x1b[?1049l';
const CLEAR = '\x1b[2J';

/**
 * Receives whole frames from Ink and writes only changed lines. Ink would clear the terminal and its scrollback on each
 * full-height frame.
 */
export class Screen extends Writable {
  private frame: string[] = [];
  private drawn: string[] | null = null;

  constructor(private readonly terminal: NodeJS.WriteStream) {
    super({ decodeStrings: false });
  }

  get columns(): number {
    return this.terminal.columns || 80;
  }

  get rows(): number {
    return this.terminal.rows || 24;
  }

  override _write(frame: string, _encoding: string, done: () => void): void {
    // Ink also writes control codes alone, to show and hide the cursor.
    if (frame.includes('\n')) this.frame = frame.split('\n');
    this.draw();
    done();
  }

  /** Enters the alternate screen, or redraws it after a resize. */
  enter(): void {
    this.terminal.write(this.drawn ? CLEAR : ENTER + CLEAR);
    this.drawn = [];
    this.draw();
  }

  leave(): void {
    if (this.drawn) this.terminal.write(LEAVE);
    this.drawn = null;
  }

  private draw(): void {
    const { drawn } = this;
    if (!drawn) return;
    const lines = this.frame.slice(0, this.rows);
    const changes = lines.map((line, at) => (line === drawn[at] ? '' : `\x1b[${at + 1}H\x1b[2K${line}`)).join('');
    this.drawn = lines;
    if (changes !== '') this.terminal.write(changes);
  }
}
