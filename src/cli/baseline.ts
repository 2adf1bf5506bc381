import type { Command } from 'commander';
import type { BaselineOptions } from '../engine/baseline.js';
import { counted, showFile, warningLines } from '../report/terminal.js';
import { examples, withSubjectOptions, type Json } from './options.js';
import { answer } from './output.js';

export function addBaseline(program: Command): void {
  withSubjectOptions(program.command('baseline'))
    .description("Record the project's current findings, so that only new ones count")
    .option('--prune', 'only drop the entries that are fixed')
    .addHelpText('after', examples('agency baseline', 'agency baseline --prune'))
    .action(async ({ json, ...options }: Json<BaselineOptions>) => {
      const { recordBaseline } = await import('../engine/baseline.js');
      answer(await recordBaseline(options), json, ({ file, count, dropped, left_out }, screen) => [
        `${showFile(screen, file)} holds ${counted(count, 'finding')}${dropped > 0 ? `, and ${dropped} were dropped` : ''}. Review it, and commit it.`,
        ...warningLines(
          screen,
          left_out.length > 0 ? [`A baseline cannot hold the findings of ${left_out.join(', ')}.`] : [],
        ),
      ]);
    });
}
