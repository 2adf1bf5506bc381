import type { Command } from 'commander';
import type { MoveOptions } from '../protocols/moves.js';
import { linesOf, warningLines, type Display } from '../report/terminal.js';
import type { Moved, Request } from '../workflow/move.js';
import { DIR_HELP, examples, withPackOptions, type Json } from './options.js';
import { answerWithNextStep } from './next-step.js';

const movedLines = ({ steps, stage, warnings }: Moved, screen: Display): string[] => [
  ...(steps.length === 0
    ? [`Approved again. The stage stays ${stage}.`]
    : steps.map(({ from, to }) => `${from} → ${to}`)),
  ...warnings.flatMap((warning) => [
    ...warningLines(screen, linesOf(warning).slice(0, 1)),
    ...linesOf(warning).slice(1),
  ]),
];

/** `advance`, `approve` and `reject`: for one protocol, or for whichever the folder follows. */
export function addMoves(parent: Command, protocol?: string): void {
  const called = ['agency', ...(protocol === undefined ? [] : [protocol])].join(' ');
  async function run(by: Request['by'], { json, ...options }: Json<MoveOptions>): Promise<void> {
    const { moveWork } = await import('../protocols/moves.js');
    await answerWithNextStep(
      await moveWork(by, { ...options, pack: options.pack ?? protocol }),
      { ...options, pack: options.pack ?? protocol, json },
      movedLines,
    );
  }
  withPackOptions(parent.command('advance'))
    .description('Go on to the next stage, if its required checks pass')
    .argument('[dir]', DIR_HELP)
    .addHelpText('after', examples(`${called} advance`))
    .action((dir: string | undefined, options: MoveOptions) => run('advance', { ...options, dir }));
  withPackOptions(parent.command('approve'))
    .description("Record the user's approval of the files as they are now, and go on")
    .argument('<stage>', 'the stage that waits for it')
    .argument('[dir]', DIR_HELP)
    .option('--approver <name>', 'who approves (default: human)')
    .option('--auto-approved', 'approve automatically, if the protocol allows it')
    .addHelpText('after', examples(`${called} approve ${protocol === 'guardrail' ? 'design' : 'SPEC_REVIEW'}`))
    .action((stage: string, dir: string | undefined, options: MoveOptions) =>
      run('approve', { ...options, stage, dir }),
    );
  withPackOptions(parent.command('reject'))
    .description('Send the work back for changes')
    .argument('[dir]', DIR_HELP)
    .requiredOption('--reason <text>', 'what has to change')
    .option('--outright', 'abandon the work instead')
    .addHelpText('after', examples(`${called} reject --reason "It says nothing of errors"`))
    .action((dir: string | undefined, options: MoveOptions) => run('reject', { ...options, dir }));
}
