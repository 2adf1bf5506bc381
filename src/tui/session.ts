import path from 'node:path';
import { foldersView } from './folders.js';
import { openAmongOthers, subjectUnderRules, type Mode, type SubjectOptions } from '../engine/subject.js';
import type { Item } from '../engine/views.js';
import type { ProbeMemory } from '../facts/context.js';
import { Watcher } from '../files/watch.js';
import { PackError } from '../packs/pack.js';
import { InputError, messageOf, UsageError } from '../support/errors.js';
import { PACKAGE_ROOT } from '../support/install.js';
import { runProgram } from '../support/process.js';
import { boardsOf, type Board } from './board.js';
import { isTicked, toggleTick } from './ticks.js';
import { watchSubject } from './watching.js';

export interface SessionOptions extends SubjectOptions {
  /** Whether the command with these arguments has the flag `--base`. */
  takesBase: (args: readonly string[]) => boolean;
}

export interface Snapshot {
  mode: Mode;
  /** Null at first and during an error, so that a stale result never looks current. */
  board: Board | null;
  ticked: string[];
  error: string[] | null;
}

const DEBOUNCE_MS = 10;
const MAX_BACKOFF_MS = 1000;
const UNWATCHED_POLL_MS = 2000;
// Poll even when no file changes, since times such as a heartbeat's age still do.
const IDLE_POLL_MS = 30_000;
const PROBE_TTL_MS = 300_000;
// Proofs have time limits of their own.
const COMMAND_SECONDS = 6 * 3600;

/** Keeps a folder's board current, and carries out what the user asks for. */
export class Session {
  private snapshot: Snapshot;
  private readonly listeners = new Set<() => void>();
  private readonly watcher = new Watcher(() => {
    this.checkIn(DEBOUNCE_MS + this.backoff);
  });
  private probed: ProbeMemory = new Map();
  private probedAt = Date.now();
  private timer?: { handle: NodeJS.Timeout; due: number };
  private state: 'idle' | 'checking' | 'outdated' | 'closed' = 'idle';
  private runs = 0;
  /** The folder that the user has gone to. */
  private chosen?: string;
  /** A delay that grows while files keep changing, so that checking does not use a whole core. */
  private backoff = 0;

  constructor(private readonly options: SessionOptions) {
    this.snapshot = { mode: options.mode ?? 'progress', board: null, ticked: [], error: null };
  }

  readonly read = (): Snapshot => this.snapshot;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** Resolves once there is something to show. */
  async check(): Promise<void> {
    if (this.state !== 'idle') {
      if (this.state === 'checking') this.state = 'outdated';
      return;
    }
    this.state = 'checking';
    if (Date.now() - this.probedAt > PROBE_TTL_MS) this.forgetProbes();
    await new Promise<void>((shown) => void this.run(shown));
    this.scheduleNext();
  }

  checkWithNewProbes(): Promise<void> {
    this.forgetProbes();
    return this.check();
  }

  open(folder: string): Promise<void> {
    this.chosen = folder;
    return this.check();
  }

  switchMode(): Promise<void> {
    this.publish({ mode: this.snapshot.mode === 'ready' ? 'progress' : 'ready' });
    return this.check();
  }

  tick(item: Item): void {
    const { board } = this.snapshot;
    if (board) toggleTick(board.subject, item);
    this.show(board);
  }

  /** Runs an `agency` command on the folder, under the same rules and base. */
  async runCommand(args: readonly string[], folder: string): Promise<string[]> {
    const { policy = [], pack, base, takesBase, cwd = process.cwd(), env = process.env } = this.options;
    const rules = [...policy.map((name) => `--policy=${name}`), ...(pack === undefined ? [] : [`--pack=${pack}`])];
    if (base !== undefined && takesBase(args)) rules.push(`--base=${base}`);
    const call = [path.join(PACKAGE_ROOT, 'dist/cli.js'), ...args, ...rules, folder];
    const { stdout, stderr, trouble } = await runProgram(process.execPath, call, {
      cwd,
      env,
      timeoutSeconds: COMMAND_SECONDS,
    });
    await this.checkWithNewProbes();
    return `${stdout.toString()}${stderr}${trouble === undefined ? '' : `It did not finish (${trouble}).`}`
      .trimEnd()
      .split('\n');
  }

  close(): void {
    this.state = 'closed';
    clearTimeout(this.timer?.handle);
    this.watcher.close();
  }

  private async run(shown: () => void): Promise<void> {
    const run = (this.runs += 1);
    try {
      const options = { ...this.options, mode: this.snapshot.mode, probed: this.probed };
      const { subject: first, others } = await openAmongOthers({ ...options, takesAny: true });
      const chosen = others.find(({ folder }) => folder === this.chosen);
      const subject = chosen ? await subjectUnderRules(chosen, first.catalog, options, {}) : first;
      for await (const board of boardsOf(subject, () => foldersView(first, [first, ...others], options))) {
        if (run !== this.runs) return;
        this.show(board);
        shown();
        // Check again after adding a watch, to catch changes made before it began.
        if (await watchSubject(this.watcher, subject)) this.checkIn(DEBOUNCE_MS);
      }
    } catch (error) {
      if (run !== this.runs) return;
      const help = error instanceof UsageError || error instanceof InputError ? error.help : undefined;
      this.publish({
        board: null,
        error: [messageOf(error), ...(help === undefined ? [] : ['', help])].flatMap((text) => text.split('\n')),
      });
      shown();
      for (const { file } of error instanceof PackError ? error.problems : [])
        await this.watcher.add(path.dirname(file), false);
    }
  }

  private scheduleNext(): void {
    if (this.state === 'closed') return;
    const isOutdated = this.state === 'outdated';
    this.state = 'idle';
    this.backoff = isOutdated ? Math.min(MAX_BACKOFF_MS, this.backoff * 2 + DEBOUNCE_MS) : 0;
    this.checkIn(
      isOutdated ? this.backoff : this.snapshot.board && this.watcher.isComplete ? IDLE_POLL_MS : UNWATCHED_POLL_MS,
    );
  }

  private checkIn(delay: number): void {
    if (this.state === 'closed' || (this.timer && this.timer.due <= Date.now() + delay)) return;
    clearTimeout(this.timer?.handle);
    const handle = setTimeout(() => {
      this.timer = undefined;
      void this.check();
    }, delay);
    this.timer = { handle, due: Date.now() + delay };
  }

  private forgetProbes(): void {
    this.probed = new Map();
    this.probedAt = Date.now();
  }

  private show(board: Board | null): void {
    this.publish({
      board,
      error: null,
      ticked: board?.items.filter((item) => isTicked(board.subject, item)).map(({ name }) => name) ?? [],
    });
  }

  private publish(change: Partial<Snapshot>): void {
    this.snapshot = { ...this.snapshot, ...change };
    for (const listener of this.listeners) listener();
  }
}
