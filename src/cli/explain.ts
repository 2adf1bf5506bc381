import type { Command } from 'commander';
import { explain } from '../engine/run.js';
import type { SubjectOptions } from '../engine/subject.js';
import { formatReport } from '../report/format.js';
import { DIR_HELP, examples, withSubjectOptions } from './options.js';
import { display, finish } from './output.js';

export function addExplain(program: Command): void {
  withSubjectOptions(program.command('explain'))
    .description("Show a check's rules, their place in the pack, and the value that each condition saw")
    .argument('<check>', 'the name of a check')
    .argument('[dir]', DIR_HELP)
    .addHelpText('after', examples('agency explain validator-matrix'))
    .action(async (name: string, dir: string | undefined, { json, ...options }: SubjectOptions & { json?: true }) => {
      finish(formatReport(await explain(name, { ...options, dir }), json ? 'json' : 'text', display()));
    });
}
