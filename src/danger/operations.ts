import type { Hints } from './hints.js';
import type { Reading } from './schema.js';
import type { Range, Source } from './source.js';

export type Dialect = 'javascript' | 'python' | 'ruby' | 'go' | 'php' | 'java';
export type Language = 'shell' | 'sql' | 'yaml' | 'toml' | 'manifest' | 'make' | 'container' | 'procfile' | Dialect;

/** Something that would run. The pack decides whether it is dangerous. */
export type Operation = Range & { source: Source; shown?: string } & (
    | { type: 'command'; program: string; args: string[]; settings: string[]; folder: string | null }
    | { type: 'statement'; shape: string }
    | { type: 'call'; name: string; chain: string; inMigration: boolean }
    | { type: 'empty-rollback' }
  );

/** What the reader of a language works with. */
export interface Visit {
  /** Empty for a command that is in no file. */
  file: string;
  reading: Reading;
  hints: Hints;
  found(operation: Operation): void;
  read(language: Language, source: Source): void;
}
