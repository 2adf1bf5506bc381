import os from 'node:os';
import { Command, CommanderError } from 'commander';
import { renderJson } from '../report/json.js';
import { printable } from '../report/terminal.js';
import { errorReport, Interrupted, Refusal } from '../support/errors.js';
import { packageVersion } from '../support/install.js';
import { EXIT, print } from './output.js';

export type AddCommand = (program: Command) => void;

function reportError(error: unknown, wantsJson: boolean): void {
  const report = errorReport(error);
  // Commander has already printed its own errors.
  if (!(error instanceof CommanderError)) {
    const lines = `${report.status}: ${report.error}`.split('\n').concat(report.help?.split('\n') ?? []);
    process.stderr.write(`${lines.map(printable).join('\n')}\n`);
  }
  if (wantsJson) print(renderJson(report));
}

/** Registers the commands under their help headings, runs the requested one, and turns errors into exit codes. */
export async function runCommands(args: readonly string[], groups: Record<string, AddCommand[]>): Promise<void> {
  try {
    const program = new Command('agency')
      .description('Gates the work of AI agents with versioned YAML rule packs.')
      .version(packageVersion())
      .addHelpText('after', '\nExit codes: 0 success, 1 a finding or a refusal, 2 a usage error.')
      .enablePositionalOptions()
      .configureOutput({ writeOut: print })
      .exitOverride();
    for (const [heading, commands] of Object.entries(groups)) {
      program.commandsGroup(heading);
      for (const add of commands) add(program);
    }
    program.helpCommand(true);
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === EXIT.fine) return;
    reportError(error, /(^|\0)--(json|format[=\0]json)(\0|$)/.test(args.join('\0')));
    if (error instanceof Interrupted) process.exitCode = 128 + os.constants.signals[error.signal];
    else process.exitCode = error instanceof Refusal ? EXIT.finding : EXIT.wrongCall;
  }
}
