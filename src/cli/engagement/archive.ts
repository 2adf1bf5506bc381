import type { Command } from 'commander';
import type { AbortOptions } from '../../protocols/engagement/closing/abort.js';
import type { Archived, ArchiveOptions } from '../../protocols/engagement/closing/archive.js';
import { linesOf, warningLines } from '../../report/terminal.js';
import { DIR_HELP, examples, choiceOption, withPackOptions, type Json, ROOT_HELP } from '../options.js';
import { answer } from '../output.js';

function show(archived: Archived, json?: true): void {
  answer(
    archived,
    json,
    ({ message, warnings = [] }, screen) => [...warningLines(screen, warnings), ...linesOf(message)],
    archived.status === 'pending',
  );
}

export function addArchive(program: Command): void {
  withPackOptions(program.command('archive'))
    .description('Move a finished engagement to engagement-archived/')
    .argument('[root]', ROOT_HELP)
    .option('--root <dir>', 'the same as the argument')
    .option('--force', 'archive it with no ACCEPT')
    .addOption(choiceOption('--reason <reason>', 'how it ended', ['accepted', 'aborted']))
    .option('--secondary <domain>', 'archive this secondary, not the primary')
    .addHelpText('after', examples('agency archive', 'agency archive --secondary DOMAIN'))
    .action(async (root: string | undefined, { json, ...options }: Json<ArchiveOptions>) => {
      const { archive } = await import('../../protocols/engagement/closing/archive.js');
      show(await archive({ root, ...options }), json);
    });
}

export function addAbort(program: Command): void {
  withPackOptions(program.command('abort'))
    .description("Stop an engagement at the user's request, and archive it")
    .argument('[dir]', DIR_HELP)
    .option('--reason <text>', "the user's own words")
    .addHelpText('after', examples('agency abort --reason "We no longer need it"'))
    .action(async (dir: string | undefined, { json, ...options }: Json<AbortOptions>) => {
      show(await (await import('../../protocols/engagement/closing/abort.js')).abort({ ...options, dir }), json);
    });
}
