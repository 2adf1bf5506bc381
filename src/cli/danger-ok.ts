import type { Command } from 'commander';
import type { DangerOkOptions } from '../protocols/engagement/danger-ok.js';
import { printable, showFile } from '../report/terminal.js';
import { DIR_HELP, examples, withChangeOptions } from './options.js';
import { answerWithNextStep } from './next-step.js';

function expiryLine({ once, until }: DangerOkOptions): string {
  const ends = [
    once && 'it is used once',
    until !== undefined && printable(/^\d{4}-/.test(until) ? until : `${until} have passed`),
  ];
  return `It holds until ${ends.filter(Boolean).join(', or ') || 'the operation changes'}.`;
}

export function addDangerOk(program: Command): void {
  withChangeOptions(program.command('danger-ok'))
    .description("Record the user's OK for one dangerous operation")
    .argument('<id>', 'the id of the finding, such as sql-drop-table')
    .argument('[dir]', DIR_HELP)
    .option('--at <file:line>', 'choose among findings of this id by place')
    .option('--snippet <text>', 'choose among findings of this id by their text')
    .option('--command <command>', 'the finding is in this command, not in the change')
    .option('--backup <where>', 'where the verified backup is; schema destruction and bulk deletion need one')
    .option('--once', 'the OK for a command ends when the hook has let it through')
    .option('--until <time>', 'when the OK expires: 30m, 2h, 3d, or a date')
    .option('--via <reference>', 'where the user said yes (default: chat)')
    .addHelpText(
      'after',
      examples(
        "agency danger-ok sql-drop-table --backup 'backups/2026-05-06.dump'",
        "agency danger-ok package-publish --command 'npm publish' --once",
      ),
    )
    .action(async (id: string, dir: string | undefined, { json, ...options }: DangerOkOptions & { json?: true }) => {
      const ok = await (await import('../protocols/engagement/danger-ok.js')).recordDangerOk(id, { ...options, dir });
      await answerWithNextStep(ok, { ...options, dir, json }, ({ status, file, finding }, screen) => [
        `${status === 'recorded' ? 'Recorded' : 'Already recorded'} in ${showFile(screen, file)}: ${id}: ${printable(finding.snippet)}`,
        ...(status === 'recorded' ? [expiryLine(options)] : []),
      ]);
    });
}
