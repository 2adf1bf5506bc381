// Runs a validator's command directly, to capture its output and the state of the files that it ran on.
import { refuseDangers } from '../../../engine/proofs/command.js';
import { decodeText } from '../../../files/decode.js';
import { Refusal } from '../../../support/errors.js';
import { runProgram } from '../../../support/process.js';
import { shellQuoted } from '../../../support/shell-quote.js';
import { demand, openEngagement } from '../contract.js';
import { stampOf } from '../witness/stamps.js';
import { validatorNamed } from './names.js';
import { recordRun, type RecordedRun, type RecordOptions } from './record.js';

const LAST_LINES = 5;

export async function runAndRecord(
  typed: string,
  [program = '', ...args]: readonly string[],
  options: RecordOptions,
): Promise<RecordedRun> {
  const subject = await openEngagement(options);
  const validator = await validatorNamed(typed, subject);
  const seconds = await demand(subject, 'proofSeconds');
  await refuseDangers(subject, [program, ...args].map(shellQuoted).join(' '), validator);
  const seen = await stampOf(subject);
  const { env } = subject.facts.context;
  const { stdout, stderr, exitCode, trouble } = await runProgram(program, args, {
    cwd: options.cwd ?? process.cwd(),
    env,
    timeoutSeconds: seconds,
  });
  const printed = decodeText(stdout) ?? '';
  // A linter that finds nothing prints nothing.
  const isQuietPass = printed.trim() === '' && exitCode === 0 && options.verdict !== undefined;
  const output = isQuietPass ? `${program} exited with 0, and printed nothing.` : printed;
  const stderrTail = stderr.trim().split('\n').slice(-LAST_LINES).join('\n');
  const faults = { missing: 'is not installed', timeout: `was ended after ${seconds} s`, broken: 'did not finish' };
  if (trouble !== undefined || output.trim() === '')
    throw new Refusal(
      `${program} ${trouble === undefined ? `exited with ${exitCode ?? ''} and printed no output` : faults[trouble]}`,
      `Nothing was recorded.${exitCode === 0 ? ' If it prints nothing on success, give the result with --verdict.' : ''}\n${trouble === 'missing' ? '' : stderrTail}`.trim(),
    );
  return recordRun(validator, output, { ...options, seen, exitCode });
}
