import { Option, type Command } from 'commander';
import { check, type CheckOptions } from '../engine/run.js';
import { formatReport, FORMATS, type Format } from '../report/format.js';
import { renderLongJson } from '../report/json.js';
import { printable } from '../report/terminal.js';
import { UsageError } from '../support/errors.js';
import { commaList, DIR_HELP, examples, withSubjectOptions, type Json } from './options.js';
import { display, finish } from './output.js';

async function run(
  dir: string | undefined,
  { json, format, all, ...options }: Json<CheckOptions & { format?: Format; all?: true; allowEmpty?: true }>,
): Promise<void> {
  if (json && format && format !== 'json') throw new UsageError(`--json and --format ${format} contradict each other`);
  const how = [json ? 'json' : format, { ...display(), workspace: process.env.GITHUB_WORKSPACE }] as const;
  if (options.prove) options.onProofProgress = (line) => process.stderr.write(`${printable(line)}\n`);
  if (all) {
    const [{ checkAll }, { formatSurvey }, { countOnTerminal }] = await Promise.all([
      import('../engine/all.js'),
      import('../report/survey.js'),
      import('./progress.js'),
    ]);
    const survey = await checkAll({ ...options, dir, onProgress: countOnTerminal() });
    finish(
      how[0] === 'json' ? renderLongJson(survey, 'reports') : formatSurvey(survey, ...how),
      survey.status === 'fail',
    );
    return;
  }
  const judge = format === 'agent' ? (await import('../engine/status.js')).checkWithNextStep : check;
  const report = await judge({ ...options, dir });
  finish(formatReport(report, ...how), report.status === 'fail');
}

export function addCheck(program: Command): void {
  withSubjectOptions(program.command('check'))
    .description('Say whether the work would be rejected, where, why, and how to fix it')
    .argument('[dir]', DIR_HELP)
    .addOption(new Option('--format <format>', 'how to print the report (default: text)').choices(FORMATS))
    .option('--all', 'check every engagement and workflow under the folder')
    .option('--allow-empty', 'with --all: exit 0 where there is nothing to check')
    .option('--only <checks>', 'run only these checks, comma-separated', commaList)
    .option('--all-checks', 'also run the checks that a policy leaves out')
    .option('--override-checks <checks>', 'run these checks even if a policy leaves them out', commaList)
    .option('--prove', 'run the proofs first, and trust no receipt')
    .option('--rules-from <ref>', 'take the config, packs and policies from this branch or commit')
    .option('--explain', "add each failing check's explanation")
    .option('--profile', "add each check's time")
    .addHelpText(
      'after',
      examples('agency check', 'agency check engagement --mode ready --json', 'agency check --all --format github'),
    )
    .action(run);
}
