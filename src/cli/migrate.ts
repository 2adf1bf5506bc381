import type { Command } from 'commander';
import type { MigratedFolder, MigrateOptions, MigrationReport } from '../engine/migration/run.js';
import { rulesLines } from '../report/rules.js';
import { paint, printable, showPlace, type Display } from '../report/terminal.js';
import { DIR_HELP, examples, wholeNumber, withChangeOptions } from './options.js';
import { answer } from './output.js';

function folderLines(migrated: MigratedFolder, { root, to }: MigrationReport, screen: Display): string[] {
  const { folder, status, from, inferred, changes, todo, diff } = migrated;
  const outcome = {
    migrated: from === to ? `now declares version ${to}` : `migrated from version ${from} to ${to}`,
    'would-migrate': `would ${from === to ? `declare version ${to}` : `go from version ${from} to ${to}`}; nothing was written`,
    unchanged: `already at version ${to}`,
  }[status];
  return [
    ...(status === 'would-migrate' ? [...diff.trimEnd().split('\n').map(printable), ''] : []),
    `${showPlace(screen, root, { file: folder, line: null })}: ${paint(screen, 'bold', outcome)}`,
    ...(inferred === null ? [] : [printable(`  It declares no version, and reads as ${from}: ${inferred}.`)]),
    ...changes.map(({ message }) => `  ${printable(message)}`),
    todo.length === 0 ? 'Nothing is left to do by hand.' : paint(screen, 'warn', 'Still to do by hand:'),
    ...todo.map((each) => `  ${showPlace(screen, root, each)}  ${printable(each.message)}`),
  ];
}

const renderMigration = (report: MigrationReport, screen: Display): string[] => [
  ...rulesLines(report, screen),
  ...report.folders.flatMap((each, at) => [...(at > 0 ? [''] : []), ...folderLines(each, report, screen)]),
];

export function addMigrate(program: Command): void {
  withChangeOptions(program.command('migrate'))
    .description('Migrate an engagement to a later protocol version, and list what a person must still do')
    .argument('[dir]', DIR_HELP)
    .option('--to <version>', 'the version to reach (default: the newest)', wholeNumber)
    .option('--dry-run', 'show a diff, and write nothing')
    .option('--include-archived', "also migrate the project's archived engagements")
    .addHelpText('after', examples('agency migrate --to 4 --dry-run', 'agency migrate --include-archived'))
    .action(async (dir: string | undefined, { json, ...options }: MigrateOptions & { json?: true }) => {
      answer(await (await import('../engine/migration/run.js')).migrate({ ...options, dir }), json, renderMigration);
    });
}
