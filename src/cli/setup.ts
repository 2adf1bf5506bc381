import { Option, type Command } from 'commander';
import { HOSTS } from '../agents/hook/hosts/index.js';
import type { SetupOptions, SetupReport } from '../agents/setup/setup.js';
import { PROTOCOL } from '../protocols/engagement/name.js';
import { columns, linesOf, MARKS, paint, printable, type Display } from '../report/terminal.js';
import { commaList, examples, type Json } from './options.js';
import { answer } from './output.js';

function setupLines({ status, root, hosts, changes, problems, todo }: SetupReport, screen: Display): string[] {
  const names = hosts.join(', ');
  const title = {
    installed: printable(`Set up ${names} in ${root}:`),
    removed: 'Removed agency:',
    planned: 'Nothing was written. These files would change:',
    unchanged: 'Nothing has to change.',
    pass: `${MARKS.pass} The setup of ${names} is current, and each hook answers.`,
    fail:
      changes.length > 0
        ? `${MARKS.fail} These files are outdated. Run \`agency setup\`:`
        : `${MARKS.fail} The setup would not work:`,
  }[status];
  return [
    title,
    ...columns(changes.map(({ action, file, what }) => [action, file, what.join(', ')])).map((line) => `  ${line}`),
    ...changes.flatMap(({ diff }) => (diff === undefined ? [] : ['', ...linesOf(diff.trimEnd())])),
    ...problems.map((problem) => paint(screen, 'fail', `${MARKS.fail} ${printable(problem)}`)),
    ...(todo.length > 0
      ? ['', paint(screen, 'bold', 'Still to do by hand:'), ...todo.map((line) => `  ${printable(line)}`)]
      : []),
    ...(status === 'installed'
      ? ['', 'Commit these files to share the setup. To check a change, run `agency check --prove`.']
      : []),
  ];
}

export function addSetup(program: Command): void {
  program
    .command('setup')
    .description("Put agency's skills, hooks and MCP server into the project's agent hosts")
    .option('--host <hosts>', `some of ${HOSTS.join(',')} (default: those that the project uses)`, commaList)
    .option('--dry-run', 'show the diff, and write nothing')
    .option('--remove', 'remove what setup has added')
    .addOption(new Option('--check', 'exit 1 if it is outdated or would not work').conflicts(['remove', 'dryRun']))
    .option('--json', 'print JSON')
    .addHelpText(
      'after',
      examples('agency setup', 'agency setup --host claude,codex --dry-run', 'agency setup --check'),
    )
    .action(async ({ json, ...options }: Json<SetupOptions>) => {
      const report = await (await import('../agents/setup/setup.js')).setup(PROTOCOL, options);
      answer(report, json, setupLines, report.status === 'fail');
    });
}
