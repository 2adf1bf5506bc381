import path from 'node:path';
import type { Command } from 'commander';
import type { SubjectOptions } from '../../engine/subject.js';
import { statOf } from '../../files/read.js';
import type { ValidatorPlan } from '../../protocols/engagement/validators/plan.js';
import type { RecordedRun, RecordOptions } from '../../protocols/engagement/validators/record.js';
import type { RetryOptions, RetryReport } from '../../protocols/engagement/validators/retry.js';
import { columns, linesOf, MARKS, paint, printable, warningLines, type Display } from '../../report/terminal.js';
import { UsageError } from '../../support/errors.js';
import { pipedInput, readNamed } from '../input.js';
import { DIR_HELP, withExamples, withChangeOptions, type Json } from '../options.js';
import { answerWithNextStep } from '../next-step.js';
import { answer } from '../output.js';

function isPlainFile(file: string): boolean {
  const stats = statOf(file);
  return file === '-' || (stats?.isFile() === true && ((stats.mode & 0o111) === 0 || /\.(json|md|txt)$/i.test(file)));
}

const records = () => import('../../protocols/engagement/validators/record.js');

async function record(name: string, words: string[], options: RecordOptions): Promise<RecordedRun> {
  const [file, ...more] = words;
  const afterDashes = process.argv.includes('--') ? process.argv.length - process.argv.indexOf('--') - 1 : 0;
  // A single non-executable file is the validator's output, not a command, even after `--`.
  if (file !== undefined && afterDashes === words.length && (more.length > 0 || !isPlainFile(file)))
    return (await import('../../protocols/engagement/validators/run.js')).runAndRecord(name, words, options);
  if (more.length > 0) throw new UsageError('A run has one output', 'Name one file, or put a command after `--`.');
  const text = file === undefined ? await pipedInput(true) : readNamed(file);
  return (await records()).recordRun(name, text, { ...options, source: file && path.resolve(file) });
}

function planLines({ validators, waves, note }: ValidatorPlan): string[] {
  const rows = validators.map(({ wave, name, state, because, mandatory, manual }) => [
    String(wave),
    name,
    state,
    `${because}${mandatory ? '' : ' (recommended)'}${manual ? ' (done by a person)' : ''}`,
  ]);
  const left = waves.map((names) => names.join(', ')).join('; then ');
  return [
    ...(rows.length === 0
      ? ['The change calls for no validator.']
      : columns([['wave', 'validator', 'state', 'needed for'], ...rows])),
    ...validators.flatMap(({ name, lapsed = [] }) =>
      lapsed.length > 0 ? [printable(`${name} has not seen the changes to ${lapsed.join(', ')}.`)] : [],
    ),
    ...linesOf(note),
    ...validators
      .filter(({ name, prompt }) => prompt !== undefined && waves.flat().includes(name))
      .flatMap(({ name, prompt = '', format = '', record: command = '' }) =>
        linesOf(`\n${name}\n  Prompt: ${prompt}\n  Output: ${format}\n  Record: ${command}`),
      ),
    ...(rows.length === 0 ? [] : [left === '' ? 'Nothing is left to run.' : `\nLeft to run, in parallel: ${left}.`]),
  ];
}

const runLines = ({ validator, verdict, iteration, file, warnings }: RecordedRun, screen: Display): string[] => [
  printable(`Logged ${validator} for iteration ${iteration}: ${verdict}${file === null ? '' : ` (${file})`}`),
  ...warningLines(screen, warnings),
];

function retryLines({ broken, cap }: RetryReport, screen: Display): string[] {
  if (broken.length === 0) return ['Every output of this iteration is usable.'];
  return broken.flatMap(({ file, problem, retries, quarantined_to, prompt }) => [
    `${paint(screen, 'fail', `${MARKS.fail} ${file}`)}  ${printable(problem)}`,
    ...(quarantined_to === null ? [] : [printable(`  Moved to ${quarantined_to}`)]),
    prompt === null
      ? `  Its ${cap} retries are used up. Tell the user that this validator is broken.`
      : `  Retry ${retries + 1} of ${cap}. Dispatch it again with:`,
    ...linesOf(prompt).map((line) => `    ${line}`),
  ]);
}

export function addValidators(program: Command): void {
  const validators = withExamples(
    program.command('validators').description('Plan the validators, and record their runs'),
    'agency validators plan',
    'agency validators record code-reviewer FILE',
    'agency validators record security-auditor -- node tools/audit.js',
    'agency validators record skeptic --verdict approved < notes.txt',
    'agency validators resolve code-reviewer --resolution "Added the null check"',
    'agency validators skip test-reviewer --reason "The user reviews the tests"',
    'agency validators retry',
  );
  const named = (verb: string): Command =>
    withChangeOptions(validators.command(verb)).argument('<name>', 'the validator').option('--dir <dir>', DIR_HELP);

  withChangeOptions(validators.command('plan'))
    .description('List the validators that are needed, why, and for each its prompt, output and command')
    .argument('[dir]', DIR_HELP)
    .action(async (dir: string | undefined, { json, ...options }: Json<SubjectOptions>) => {
      const { planValidators } = await import('../../protocols/engagement/validators/plan.js');
      answer(await planValidators({ ...options, dir }), json, planLines);
    });
  named('record')
    .description("Save a validator's output, and log the run")
    .usage('[options] <name> [file | -- command...]')
    .argument(
      '[file...]',
      'its output, as JSON or plain text (default: standard input); or after --, the command that prints it',
    )
    .option('--verdict <verdict>', 'the verdict of plain text that states none')
    .option('--ran-on <what>', 'what it reviewed; if files are named, a repeat run counts only for those')
    .option('--resolution <text>', 'what was done about its findings')
    .action(async (name: string, words: string[], { json, ...options }: Json<RecordOptions>) => {
      await answerWithNextStep(await record(name, words, options), { ...options, json }, runLines);
    });
  named('resolve')
    .description('Log what was done about the findings of its latest run')
    .requiredOption('--resolution <text>', 'what was done')
    .action(async (name: string, { json, ...options }: Json<RecordOptions>) => {
      await answerWithNextStep(
        await (await records()).recordResolution(name, options),
        { ...options, json },
        ({ validator }) => [`Logged the resolution for ${validator}.`],
      );
    });
  named('skip')
    .description('Log that a validator is skipped')
    .requiredOption('--reason <text>', 'why; skipping a required validator needs an out-of-scope item or a waiver')
    .action(async (name: string, { json, ...options }: Json<object>) => {
      await answerWithNextStep(await (await records()).recordSkip(name, options), { ...options, json }, runLines);
    });
  withChangeOptions(validators.command('retry'))
    .description('Quarantine unusable outputs, and print the prompt to run each validator again')
    .argument('[dir]', DIR_HELP)
    .option('--check', 'only report')
    .option('--auto-quarantine', 'quarantine even with --check')
    .action(async (dir: string | undefined, { json, ...options }: Json<RetryOptions>) => {
      const { retryValidators } = await import('../../protocols/engagement/validators/retry.js');
      const report = await retryValidators({ ...options, dir });
      answer(report, json, retryLines, report.status !== 'pass');
    });
}
