import type { Command } from 'commander';
import type { AdversaryOptions, Review } from '../../protocols/engagement/review/adversary.js';
import type { Consilium, RoundOptions } from '../../protocols/engagement/review/consilium.js';
import type { DirectiveOptions } from '../../protocols/engagement/review/directive.js';
import { columns, linesOf, MARKS, printable, showFile, warningLines, type Display } from '../../report/terminal.js';
import {
  commaList,
  DIR_HELP,
  examples,
  choiceOption,
  repeated,
  wholeNumber,
  withChangeOptions,
  type Json,
} from '../options.js';
import { answerWithNextStep } from '../next-step.js';
import { progressOnStderr } from '../progress.js';
import { withMetricsOptions } from './budget.js';

const withRoundOptions = (command: Command): Command =>
  withChangeOptions(command)
    .argument('[dir]', DIR_HELP)
    .option('--iter <number>', 'the iteration (default: the current one)', wholeNumber);

const consiliumLines = ({ summary, summary_path, message }: Consilium, screen: Display): string[] => [
  ...linesOf(summary),
  '',
  `Written to ${showFile(screen, summary_path)}.`,
  '',
  ...linesOf(message),
];

function reviewLines({ status, roles, consilium, warnings }: Review, screen: Display): string[] {
  if (status === 'not-needed') return ['This size has no acceptance review.'];
  const rows = roles.map(({ role, status: state, passes, command, verdict, error, tokens_used }) => {
    if (state === 'planned') return [role, `would run pass ${passes.join(' and ')}`, command.join(' ')];
    const tokens = tokens_used === null ? '' : `, ${tokens_used} tokens`;
    return [role, `${MARKS[state === 'failed' ? 'fail' : 'pass']} ${state}`, `${verdict ?? error ?? ''}${tokens}`];
  });
  return [
    ...columns(rows),
    ...warningLines(screen, warnings),
    ...(status === 'failed' ? ['The finished passes are saved. Run it again with --resume.'] : []),
    ...(consilium ? ['', ...consiliumLines(consilium, screen)] : []),
  ];
}

export function addAdversary(program: Command): void {
  withMetricsOptions(withRoundOptions(program.command('adversary')))
    .description('Run independent reviews of the work. It starts agent programs, which costs money')
    .option('--consilium <size>', "run the roles of this size (default: the engagement's)")
    .option('--role <roles>', 'run only these roles, comma-separated', commaList)
    .option('--resume', 'keep the passes that are finished')
    .option('--dry-run', 'show what would run')
    .option('--no-synth', 'do not merge the reviews afterwards')
    .addHelpText('after', examples('agency adversary --dry-run', 'agency adversary --resume'))
    .action(async (dir: string | undefined, { json, ...options }: Json<AdversaryOptions>) => {
      const { adversary } = await import('../../protocols/engagement/review/adversary.js');
      const review = await progressOnStderr((onProgress) => adversary({ ...options, dir, onProgress }));
      await answerWithNextStep(review, { ...options, dir, json }, reviewLines, review.status === 'failed');
    });
}

export function addConsilium(program: Command): void {
  withRoundOptions(program.command('consilium'))
    .description('Merge the reviews into their summary')
    .addHelpText('after', examples('agency consilium'))
    .action(async (dir: string | undefined, { json, ...options }: Json<RoundOptions>) => {
      const { consilium } = await import('../../protocols/engagement/review/consilium.js');
      await answerWithNextStep(await consilium({ ...options, dir }), { ...options, dir, json }, consiliumLines);
    });
}

export function addDirective(program: Command): void {
  withRoundOptions(program.command('directive'))
    .description("Record the user's decision on the review")
    .requiredOption('--decision <decision>', 'PROCEED, REJECT or DIRECTED')
    .option('--note <text>', 'a remark for the director')
    .option('--reasons <text>', 'with REJECT: why; repeatable', repeated)
    .option('--address <findings>', 'with DIRECTED: findings to uphold, as finding-N; repeatable', repeated)
    .option('--override <findings>', 'with DIRECTED: findings to overrule; repeatable', repeated)
    .addOption(choiceOption('--verdict <verdict>', 'with DIRECTED: the verdict to give', ['accept', 'reject']))
    .option('--overwrite', "supersede the iteration's directive")
    .addHelpText(
      'after',
      examples(
        'agency directive --decision PROCEED',
        'agency directive --decision DIRECTED --override "finding-2: out of scope"',
      ),
    )
    .action(async (dir: string | undefined, { json, ...options }: Json<DirectiveOptions>) => {
      const { giveDirective } = await import('../../protocols/engagement/review/directive.js');
      await answerWithNextStep(
        await giveDirective({ ...options, dir }),
        { ...options, dir, json },
        ({ decision, iter, file }, screen) => [
          `${printable(decision)} is recorded for iteration ${iter} in ${showFile(screen, file)}.`,
        ],
      );
    });
}
