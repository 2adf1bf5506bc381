import type { Row } from '../../../facts/values.js';

export type Moment = 'tool' | 'start' | 'stop' | 'subagent stop';

/** One host's hook input and output formats. It never answers "allow", which would skip the user's prompt. */
export interface Adapter {
  /** The project's file that holds this host's own hooks. */
  file: string;
  /** Maps the host's event names to the events that agency handles. */
  events: Readonly<Record<string, Moment>>;
  /** Whether a payload can only be this host's. */
  sent(payload: Row): boolean;
  /** The payload under Claude Code's keys. */
  normalised?(payload: Row): Row;
  /** Whether the user is prompted on "ask". */
  asks(payload: Row, env: NodeJS.ProcessEnv): boolean;
  permission(decision: 'ask' | 'deny', reason: string): object;
  /** The answer that makes a stopping agent continue. */
  blockStop(reason: string, event: string): object;
  /** Gives a starting agent some context. */
  addContext(text: string): object;
}
