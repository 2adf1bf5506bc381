import { Command, CommanderError } from 'commander';
import { renderJson } from '../report/json.js';
import { printable } from '../report/terminal.js';
import { InputError, messageOf, Refusal, UsageError } from '../support/errors.js';
import { packageVersion } from '../support/install.js';
import { addCheck } from './check.js';
import { addDangerOk } from './danger-ok.js';
import { addDangerScan } from './danger-scan.js';
import { addExplain } from './explain.js';
import { addFacts } from './facts.js';
import { addHook } from './hook.js';
import { addMigrate } from './migrate.js';
import { EXIT, print } from './output.js';
import { addPack } from './pack/index.js';
import { addPaths } from './paths.js';
import { addPreflight } from './preflight.js';

const COMMANDS = [
  addCheck,
  addExplain,
  addPaths,
  addFacts,
  addDangerScan,
  addDangerOk,
  addPreflight,
  addHook,
  addPack,
  addMigrate,
];

function createProgram(): Command {
  const program = new Command('agency')
    .description('Gates the work of AI agents with versioned YAML rule packs.')
    .version(packageVersion())
    .addHelpText('after', '\nExit codes: 0 fine, 1 a finding or a refusal, 2 a wrong call.')
    .enablePositionalOptions()
    .exitOverride();
  for (const add of COMMANDS) add(program);
  return program;
}

function reportError(error: unknown, wantsJson: boolean): void {
  const help = error instanceof UsageError || error instanceof InputError ? error.help : undefined;
  const message = messageOf(error).replace(/^error: /, '');
  const status = error instanceof Refusal ? 'refused' : 'error';
  // Commander has already printed its own errors.
  if (!(error instanceof CommanderError)) {
    const lines = `${status}: ${message}`.split('\n').concat(help ?? []);
    process.stderr.write(`${lines.map(printable).join('\n')}\n`);
  }
  if (wantsJson) print(renderJson({ status, error: message, help: help ?? null }));
}

export async function main(args: readonly string[]): Promise<void> {
  try {
    await createProgram().parseAsync(args, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === EXIT.fine) return;
    reportError(error, /(^|\0)--(json|format[=\0]json)(\0|$)/.test(args.join('\0')));
    process.exitCode = error instanceof Refusal ? EXIT.finding : EXIT.wrongCall;
  }
}
