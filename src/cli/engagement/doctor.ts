import type { Command } from 'commander';
import type { Diagnosis, DoctorOptions } from '../../protocols/engagement/doctor.js';
import { MARKS, paint, printable, type Display } from '../../report/terminal.js';
import { commaList, DIR_HELP, examples, withChangeOptions, type Json } from '../options.js';
import { answer } from '../output.js';

const diagnosisLines = ({ checks, fixed }: Diagnosis, screen: Display): string[] => [
  ...fixed,
  ...checks.flatMap(({ name, status, detail, fix }) => [
    `${paint(screen, status, `${MARKS[status]} ${name}`)}  ${printable(detail)}`,
    ...(fix === '' ? [] : [`    fix: ${printable(fix)}`]),
  ]),
];

export function addDoctor(program: Command): void {
  withChangeOptions(program.command('doctor'))
    .description('Look for a stalled lead and for broken bookkeeping')
    .argument('[dir]', DIR_HELP)
    .option('--check <names>', 'only these, such as stalled; comma-separated', commaList)
    .option('--fix', 'fix the problems that can be fixed automatically')
    .addHelpText('after', examples('agency doctor --check stalled', 'agency doctor --fix'))
    .action(async (dir: string | undefined, { json, ...options }: Json<DoctorOptions>) => {
      const diagnosis = await (await import('../../protocols/engagement/doctor.js')).doctor({ ...options, dir });
      answer(diagnosis, json, diagnosisLines, diagnosis.status === 'fail');
    });
}
