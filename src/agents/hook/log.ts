// What the hook has asked and denied.
import fs from 'node:fs';
import path from 'node:path';
import { snippetOf } from '../../danger/snippet.js';
import { readTextOrNull, statOf } from '../../files/read.js';
import { utcTime } from '../../support/clock.js';
import { withoutSecrets } from '../../support/secrets.js';
import { stateFolder } from '../../support/state-folder.js';

export interface LogEntry {
  time: string;
  decision: 'ask' | 'deny';
  host: string;
  cwd: string;
  /** The commands, and the files to be written. */
  calls: string[];
  reasons: string[];
}

// The log is rotated at this size, and one old file is kept.
const MOST_BYTES = 256_000;
const MOST_LINES = 15;
const SECRET_FLAGS =
  /(?<=\b(?:mysql|mariadb)\w* (?:.{0,200} )?-p|\b(?:mongo\w*|sshpass|sqlcmd|login) (?:.{0,200} )?-[pP] |--otp[ =]|\s(?:-u|--user) [^\s:]{1,100}:)\S+/g;

export const logFile = (env: NodeJS.ProcessEnv): string => path.join(stateFolder(env), 'hook-log.jsonl');

export function logDecision(env: NodeJS.ProcessEnv, entry: Omit<LogEntry, 'time'>): void {
  const file = logFile(env);
  const safe = (lines: readonly string[]): string[] =>
    lines.slice(0, MOST_LINES).map((line) => snippetOf(withoutSecrets(line, env).replace(SECRET_FLAGS, '***')));
  const line = JSON.stringify({ time: utcTime(), ...entry, calls: safe(entry.calls), reasons: safe(entry.reasons) });
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true, mode: 0o700 });
    if ((statOf(file)?.size ?? 0) > MOST_BYTES) fs.renameSync(file, `${file}.1`);
    fs.appendFileSync(file, `${line}\n`, { mode: 0o600 });
  } catch {
    // A logging failure must not stop the hook from answering.
  }
}

/** The oldest first. */
export function readLog(env: NodeJS.ProcessEnv): LogEntry[] {
  return [`${logFile(env)}.1`, logFile(env)]
    .flatMap((file) => ((statOf(file) && readTextOrNull(file)) || '').split('\n'))
    .flatMap((line) => {
      try {
        return [JSON.parse(line) as LogEntry];
      } catch {
        // An empty line, or one that was cut short.
        return [];
      }
    });
}
