import { Option, type Command } from 'commander';
import type { HandoffOptions } from '../../protocols/engagement/handoff/draft.js';
import { counted, linesOf, showFile } from '../../report/terminal.js';
import { DIR_HELP, examples, withChangeOptions, type Json } from '../options.js';
import { answerWithNextStep } from '../next-step.js';
import { answer } from '../output.js';

export function addHandoff(program: Command): void {
  withChangeOptions(program.command('handoff'))
    .description('Draft the handoff, with marked gaps for what needs judgement')
    .argument('[dir]', DIR_HELP)
    .option('--force', 'replace the existing handoff; after a rejection its answers are kept')
    .addOption(new Option('--print', 'print the draft, and write nothing').conflicts('force'))
    .addHelpText('after', examples('agency handoff', 'agency handoff --print'))
    .action(async (dir: string | undefined, { json, ...options }: Json<HandoffOptions>) => {
      const { draftHandoff } = await import('../../protocols/engagement/handoff/draft.js');
      const draft = await draftHandoff({ ...options, dir });
      if (draft.status === 'printed') answer(draft, json, ({ text }) => linesOf(text.trimEnd()));
      else
        await answerWithNextStep(draft, { ...options, dir, json }, ({ file, gaps }, screen) => [
          `Drafted ${showFile(screen, file)}, with ${counted(gaps.length, 'line')} left to fill in: ${gaps.join(', ')}.`,
        ]);
    });
}
