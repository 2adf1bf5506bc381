export interface Place {
  file: string;
  line: number | null;
}

export function formatPlace({ file, line }: Place): string {
  return line === null ? file : `${file}:${line}`;
}

/** The call cannot be carried out: a missing folder, a wrong flag, a broken pack. The CLI exits 2. */
export class UsageError extends Error {
  override name = 'UsageError';

  constructor(
    message: string,
    readonly help?: string,
  ) {
    super(message);
  }
}

/** The protocol does not allow what was asked, and nothing was changed. The CLI exits 1. */
export class Refusal extends UsageError {
  override name = 'Refusal';

  constructor(
    message: string,
    help?: string,
    /** More keys for the JSON. */
    readonly details: object = {},
  ) {
    super(message, help);
  }
}

/** A signal has stopped a long job. The CLI exits with 128 and the signal's number. */
export class Interrupted extends UsageError {
  override name = 'Interrupted';

  constructor(readonly signal: NodeJS.Signals) {
    super(`${signal} has stopped the run and its agents`, 'Finished work is kept. Run the command again to go on.');
  }
}

/** An input being checked cannot be read. Every rule that needs it fails, and the others still run. */
export class InputError extends Error {
  override name = 'InputError';

  constructor(
    message: string,
    readonly place?: Place,
    readonly help?: string,
  ) {
    super(message);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | null)?.code;
}

/** An error in machine-readable form. */
export function errorReport(error: unknown): { status: 'refused' | 'error'; error: string; help: string | null } {
  return {
    ...(error instanceof Refusal && error.details),
    status: error instanceof Refusal ? 'refused' : 'error',
    error: messageOf(error).replace(/^error: /, ''),
    help: (error instanceof UsageError || error instanceof InputError ? error.help : undefined) ?? null,
  };
}
