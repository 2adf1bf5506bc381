import type { Command } from 'commander';
import type { LintReport } from '../../engine/lint.js';
import { counted, MARKS, paint, printable, showPlace, type Display } from '../../report/terminal.js';
import { answer } from '../output.js';

const renderLint = ({ status, linted, problems }: LintReport, screen: Display): string[] => [
  ...problems.map(
    ({ severity, message, help, ...place }) =>
      `${paint(screen, severity, MARKS[severity])} ${showPlace(screen, '', place)}  ${printable(help ? `${message}. ${help}` : message)}`,
  ),
  paint(screen, status, `${status.toUpperCase()}: ${counted(problems.length, 'problem')} in ${linted.join(', ')}`),
];

export function addPackLint(pack: Command): void {
  pack
    .command('lint')
    .description('Find mistakes in packs, policies, their cases and the config')
    .argument('[names...]', "packs, policies or the config, by name or path (default: the project's own)")
    .option('--json', 'print JSON')
    .action(async (names: string[], { json }: { json?: true }) => {
      const { CONTRACTS } = await import('../../protocols/contracts.js');
      const report = await (await import('../../engine/lint.js')).lintPacks(names, CONTRACTS);
      answer(report, json, renderLint, report.status === 'fail');
    });
}
