import type { Command } from 'commander';
import type { SubjectOptions } from '../engine/subject.js';
import { standingLines } from '../report/standing.js';
import { DIR_HELP, examples, withSubjectOptions, type Json } from './options.js';
import { answer } from './output.js';

export function addStatus(program: Command): void {
  withSubjectOptions(program.command('status'))
    .description('Say where the work stands, whose turn it is, and the next command')
    .argument('[dir]', DIR_HELP)
    .addHelpText('after', examples('agency status'))
    .action(async (dir: string | undefined, { json, ...options }: Json<SubjectOptions>) => {
      const { status } = await import('../engine/status.js');
      answer(await status({ ...options, dir }), json, standingLines);
    });
}
