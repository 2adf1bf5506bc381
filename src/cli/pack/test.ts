import type { Command } from 'commander';
import type { PackTestReport } from '../../engine/cases/run.js';
import { counted, MARKS, paint, printable, showPlace, type Display } from '../../report/terminal.js';
import { examples } from '../options.js';
import { answer } from '../output.js';

function renderTests({ packs, cases, uncovered }: PackTestReport, screen: Display): string[] {
  return packs.flatMap(({ name: pack, status }) => {
    const [own, untested] = [
      cases.filter((each) => each.pack === pack),
      uncovered.filter((each) => each.pack === pack),
    ];
    const failed = own.filter((each) => each.status === 'fail');
    const totals = `${counted(own.length - failed.length, 'case')} passed, ${failed.length} failed, ${counted(untested.length, 'rule')} with no case`;
    return [
      ...failed.flatMap(({ name, problems, ...place }) => [
        `${paint(screen, 'fail', `${MARKS.fail} ${name}`)}  ${showPlace(screen, '', place)}`,
        ...problems.map((problem) => `    ${printable(problem)}`),
      ]),
      ...untested.map(
        ({ rule, ...place }) =>
          `${paint(screen, 'fail', `${MARKS.fail} no case makes ${rule} fail`)}  ${showPlace(screen, '', place)}`,
      ),
      `${paint(screen, status, `${status.toUpperCase()} ${pack}`)}: ${totals}`,
    ];
  });
}

export function addPackTest(pack: Command): void {
  pack
    .command('test')
    .description('Run the cases beside the rules, and name each rule that no case makes fail')
    .argument('[names...]', "packs or policies, by name or path (default: the project's own)")
    .option('--only <text>', 'run only the cases whose name or file name contains this text')
    .option('--json', 'print JSON')
    .addHelpText('after', examples('agency pack test', 'agency pack test engagement@4 --only whitelist'))
    .action(async (names: string[], { json, only }: { json?: true; only?: string }) => {
      const report = await (await import('../../engine/cases/run.js')).testPacks(names, { only });
      answer(report, json, renderTests, report.status === 'fail');
    });
}
