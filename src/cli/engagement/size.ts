import type { Command } from 'commander';
import { textOf } from '../../facts/values.js';
import type { RuntimeSize, SizeOptions } from '../../protocols/engagement/size.js';
import { columns, printable } from '../../report/terminal.js';
import { UsageError } from '../../support/errors.js';
import { DIR_HELP, examples, choiceOption, withChangeOptions, type Json } from '../options.js';
import { answerWithNextStep } from '../next-step.js';
import { answer } from '../output.js';

function runtimeLines({
  current,
  observed,
  promote,
  promoted_to,
  measurements,
  reason,
  ux_heavy,
}: RuntimeSize): string[] {
  const advice = promote
    ? `Size ${current} is too small: ${reason}. Run \`agency size --auto-promote\`.`
    : `The size stays: ${reason}.`;
  return [
    ...columns([
      ['declared', current],
      ['observed', observed],
      ['ux_heavy', ux_heavy],
      ...Object.entries(measurements)
        .filter(([name]) => name !== 'ux_heavy')
        .map(([name, value]) => [name, textOf(value)]),
    ]),
    printable(promoted_to === null ? advice : `Promoted from ${current} to ${promoted_to}.`),
  ];
}

export function addSize(program: Command): void {
  withChangeOptions(program.command('size'))
    .description('Measure the work against its size, and promote it')
    .argument('[dir]', DIR_HELP)
    .addOption(
      choiceOption('--mode <mode>', 'intake reads the criteria; runtime measures the work', [
        'intake',
        'runtime',
      ]).default('runtime'),
    )
    .option('--auto-promote', 'promote to the observed size')
    .option('--promote <size>', 'promote to this size')
    .option('--ux-heavy <level>', 'raise ux_heavy to this level')
    .addHelpText('after', examples('agency size --auto-promote', 'agency size --ux-heavy minor'))
    .action(async (dir: string | undefined, { json, mode, ...flags }: Json<SizeOptions & { mode: string }>) => {
      const { sizeAtIntake, sizeAtRuntime } = await import('../../protocols/engagement/size.js');
      const options = { ...flags, dir };
      if (mode === 'runtime') {
        const size = await sizeAtRuntime(options);
        await answerWithNextStep(size, { ...options, json }, runtimeLines, size.promote);
      } else if (flags.autoPromote ?? flags.promote ?? flags.uxHeavy)
        throw new UsageError('A promotion needs --mode runtime');
      else
        answer(await sizeAtIntake(options), json, ({ current, suggested, reason }) => [
          printable(`Size ${current} is declared, and ${suggested} is suggested, because ${reason}.`),
        ]);
    });
}
