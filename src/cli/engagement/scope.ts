import type { Command } from 'commander';
import type { SubjectOptions } from '../../engine/subject.js';
import type { ScopeRecord } from '../../protocols/engagement/scope.js';
import { showFile } from '../../report/terminal.js';
import { DIR_HELP, withExamples, repeated, wholeNumber, withPackOptions, type Json } from '../options.js';
import { answerWithNextStep } from '../next-step.js';

const records = () => import('../../protocols/engagement/scope.js');

async function show(
  record: ScopeRecord,
  options: Json<SubjectOptions>,
  ifNothingNew = 'Already recorded',
): Promise<void> {
  await answerWithNextStep(record, options, ({ status, file }, screen) => [
    `${status === 'recorded' ? 'Recorded' : ifNothingNew} in ${showFile(screen, file)}.`,
  ]);
}

export function addScope(program: Command): void {
  const scope = withExamples(
    program.command('scope').description('Record a decision on the scope'),
    'agency scope sync --question "Dark theme too?" --answer "Yes"',
    'agency scope waive test-reviewer --reason "The user reviews the tests"',
    'agency scope edit --reason "The user dropped the CSV export"',
    'agency scope budget',
    'agency scope loop --diagnosis "crit-2 names no browser"',
  );
  withPackOptions(scope.command('sync'))
    .description("Record the director's scope sync, which freezes the criteria")
    .argument('[dir]', DIR_HELP)
    .option('--question <text>', 'a question that was settled; repeatable', repeated)
    .option('--answer <text>', 'its answer; repeatable', repeated)
    .option('--by <name>', 'who froze the criteria')
    .action(async (dir: string | undefined, { json, ...options }: Json<object>) => {
      await show(await (await records()).recordScopeSync({ ...options, dir }), { ...options, dir, json });
    });
  withPackOptions(scope.command('waive'))
    .description("Record the user's waiver of a validator or a criterion")
    .argument('<what>', 'a validator, or crit-N')
    .argument('[dir]', DIR_HELP)
    .requiredOption('--reason <text>', 'why')
    .action(async (what: string, dir: string | undefined, { json, ...options }: Json<object>) => {
      await show(await (await records()).recordWaiver(what, { ...options, dir }), { ...options, dir, json });
    });
  withPackOptions(scope.command('edit'))
    .description('Record agreed edits to the criteria')
    .argument('[dir]', DIR_HELP)
    .requiredOption('--reason <text>', 'who agreed, and why')
    .action(async (dir: string | undefined, { json, ...options }: Json<object>) => {
      await show(
        await (await records()).recordCriteriaEdit({ ...options, dir }),
        { ...options, dir, json },
        'No recorded criterion or deliverable has changed, so nothing is written',
      );
    });
  withPackOptions(scope.command('budget'))
    .description("Record the user's OK for one iteration past the budget")
    .argument('[dir]', DIR_HELP)
    .option('--iter <number>', 'the iteration (default: the first that needs it)', wholeNumber)
    .option('--note <text>', "the user's own words")
    .action(async (dir: string | undefined, { json, ...options }: Json<object>) => {
      await show(await (await records()).recordBudgetOk({ ...options, dir }), { ...options, dir, json });
    });
  withPackOptions(scope.command('loop'))
    .description('Record that the criteria were reconsidered after a blocker came back')
    .argument('[dir]', DIR_HELP)
    .requiredOption('--diagnosis <text>', 'what was wrong with the criterion')
    .action(async (dir: string | undefined, { json, ...options }: Json<object>) => {
      await show(await (await records()).recordLoop({ ...options, dir }), { ...options, dir, json });
    });
}
