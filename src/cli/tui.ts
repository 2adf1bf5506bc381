import type { Command } from 'commander';
import { check } from '../engine/run.js';
import type { SubjectOptions } from '../engine/subject.js';
import { formatReport } from '../report/format.js';
import { tty } from '../support/libraries.js';
import { DIR_HELP, examples, withSubjectOptions, type Json } from './options.js';
import { display, finish } from './output.js';

/** Whether the command that some arguments name measures the change. */
function takesBase(parent: Command, [name, ...rest]: readonly string[]): boolean {
  const command = parent.commands.find((each) => each.name() === name);
  return command ? takesBase(command, rest) : parent.options.some(({ long }) => long === '--base');
}

export function addTui(program: Command): void {
  withSubjectOptions(program.command('tui'))
    .description('Keep the checklist open. A bare `agency` does the same')
    .argument('[dir]', DIR_HELP)
    .addHelpText('after', examples('agency', 'agency tui FOLDER --mode ready'))
    .action(async (dir: string | undefined, { json, ...options }: Json<SubjectOptions>) => {
      if (!json && tty().isatty(0) && tty().isatty(1) && process.env.TERM !== 'dumb') {
        await (
          await import('../tui/open.js')
        ).openChecklist({ ...options, dir, takesBase: (args) => takesBase(program, args) }, display());
        return;
      }
      const report = await check({ ...options, dir });
      finish(formatReport(report, json ? 'json' : 'text', display()), report.status === 'fail');
    });
}
