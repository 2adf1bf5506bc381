import { Option, type Command } from 'commander';
import { check, type CheckOptions } from '../engine/run.js';
import { formatReport, FORMATS, type Format } from '../report/format.js';
import { UsageError } from '../support/errors.js';
import { commaList, DIR_HELP, examples, withSubjectOptions } from './options.js';
import { display, finish } from './output.js';

export function addCheck(program: Command): void {
  withSubjectOptions(program.command('check'))
    .description('Say whether the work would be rejected, where, why, and how to fix it')
    .argument('[dir]', DIR_HELP)
    .addOption(new Option('--format <format>', 'how to print the report (default: text)').choices(FORMATS))
    .option('--only <checks>', 'run only these checks, comma-separated', commaList)
    .option('--all-checks', 'also run the checks that a policy leaves out')
    .option('--override-checks <checks>', 'run these checks even if a policy leaves them out', commaList)
    .option('--explain', "add each failing check's explanation")
    .option('--profile', "add each check's time")
    .addHelpText(
      'after',
      examples(
        'agency check',
        'agency check engagement --mode ready --json',
        'agency check --only whitelist,danger-scan',
      ),
    )
    .action(
      async (
        dir: string | undefined,
        { json, format, ...options }: CheckOptions & { json?: true; format?: Format },
      ) => {
        if (json && format && format !== 'json')
          throw new UsageError(`--json and --format ${format} contradict each other`);
        const report = await check({ ...options, dir });
        const shown = formatReport(report, json ? 'json' : format, {
          ...display(),
          workspace: process.env.GITHUB_WORKSPACE,
        });
        finish(shown, report.status === 'fail');
      },
    );
}
