import type { Hints } from './hints.js';
import type { Reading } from './schema.js';
import type { Range, Source } from './source.js';

export type Dialect = 'javascript' | 'python' | 'ruby' | 'go' | 'php' | 'java';
export type Language =
  'shell' | 'sql' | 'yaml' | 'toml' | 'manifest' | 'make' | 'container' | 'procfile' | 'xml' | Dialect;

/** Something that would run. The pack decides whether it is dangerous. */
export type Operation = Range & { source: Source; shown?: string } & (
    | {
        type: 'command';
        program: string;
        args: string[];
        settings: string[];
        folder: string | null;
        input: string[];
        /** The words of the command whose output becomes its arguments; none if that is unknown. */
        fedBy?: string[];
      }
    | { type: 'statement'; shape: string }
    | { type: 'call'; name: string; chain: string; inMigration: boolean }
    | { type: 'empty-rollback' }
  );

/** The state of the shell at the command that is being read. */
export interface ShellState {
  /** Its working directory, relative to the starting one. Null if unknown. */
  folder: string | null;
  /** The commands that run before it. Only tracked for a command that is about to run. */
  earlier: string[];
  isElsewhere?: boolean;
  /** It is in a script that the scanned command would run. */
  isFollowed?: boolean;
  /** It is in a shell function, and is read with the arguments of one call. */
  isCalled?: boolean;
  /** The values that the script starts with. */
  variables?: Record<string, string>;
}

/** What the reader of a language works with. */
export interface Visit {
  /** Empty for a command that is in no file. */
  file: string;
  reading: Reading;
  hints: Hints;
  found(operation: Operation): void;
  shell: ShellState;
  /** Reads nested code. `changes` apply to `shell` during the call. */
  read(language: Language, source: Source, changes?: Partial<ShellState>): void;
  /** For a command that is about to run: reads the scripts that it would run. */
  follow?(words: string[], inputFile: string | undefined, at: Range & { source: Source }): void;
}
