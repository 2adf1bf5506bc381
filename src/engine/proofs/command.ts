// Runs a project command after it passes the danger scan.
import { stripVTControlCharacters } from 'node:util';
import { Refusal } from '../../support/errors.js';
import { runProgram, type Outcome } from '../../support/process.js';
import { withoutSecrets } from '../../support/secrets.js';
import { shellQuoted } from '../../support/shell-quote.js';
import { subjectAt, type Subject } from '../subject.js';
import { read } from './contract.js';

// Test runners print their summary last, so keep the end of the output.
const MOST_CHARACTERS = 16_000_000;
const PROGRESS_MS = 2000;
const PROGRESS_LENGTH = 160;

export async function refuseDangers(subject: Subject, command: string, what: string): Promise<void> {
  const { env } = subject.facts.context;
  const [danger] = await read(
    subjectAt(subject, { env }, { command, cwd: subject.root, isProof: true }),
    'unapprovedDangers',
  );
  if (danger)
    throw new Refusal(
      `${what} is not run, as it holds ${danger.id}: ${danger.snippet}. ${danger.msg}`,
      `If the user allows it, record that with \`agency danger-ok ${danger.id} --command ${shellQuoted(withoutSecrets(command, env))}\`. The OK lasts until the command changes.`,
    );
}

export interface Running {
  cwd: string;
  env: NodeJS.ProcessEnv;
  seconds: number;
  onProgress?: (line: string) => void;
}

/** Runs a shell command and returns stdout and stderr combined. */
export async function runLine(
  line: string,
  { cwd, env, seconds, onProgress }: Running,
): Promise<Outcome & { output: string }> {
  let [output, reportedAt] = ['', Date.now()];
  const onOutput = (text: string): void => {
    output += text;
    if (output.length > 2 * MOST_CHARACTERS) output = output.slice(-MOST_CHARACTERS);
    const latest = text
      .split('\n')
      .slice(0, -1)
      .findLast((each) => each.trim() !== '');
    if (!onProgress || latest === undefined || Date.now() - reportedAt < PROGRESS_MS) return;
    reportedAt = Date.now();
    onProgress(
      `  ${withoutSecrets(stripVTControlCharacters(latest.slice(0, 2000)), env)
        .trim()
        .slice(0, PROGRESS_LENGTH)}`,
    );
  };
  const [shell, flag] = process.platform === 'win32' ? [env.ComSpec ?? 'cmd.exe', '/c'] : ['/bin/sh', '-c'];
  // CI=true turns off watch mode. With NODE_TEST_CONTEXT set, node:test acts as a child process and prints no summary.
  const own = { CI: 'true', ...env, NODE_TEST_CONTEXT: undefined };
  const outcome = await runProgram(shell, [flag, line], { cwd, env: own, timeoutSeconds: seconds, onOutput });
  return { ...outcome, output: output + outcome.stderr };
}
