import type { Command } from 'commander';
import type { PackTestReport } from '../engine/cases/run.js';
import { renderJson } from '../report/format.js';
import { counted, MARKS, paint, printable, showPlace, type Display } from '../report/terminal.js';
import { examples } from './options.js';
import { display, finish } from './output.js';

function renderTests({ pack, status, cases, uncovered }: PackTestReport, screen: Display): string {
  const failed = cases.filter((each) => each.status === 'fail');
  const totals = `${counted(cases.length - failed.length, 'case')} passed, ${failed.length} failed, ${counted(uncovered.length, 'rule')} with no case`;
  return [
    ...failed.flatMap(({ name, problems, ...place }) => [
      `${paint(screen, 'fail', `${MARKS.fail} ${name}`)}  ${showPlace(screen, '', place)}`,
      ...problems.map((problem) => `    ${printable(problem)}`),
    ]),
    ...uncovered.map(
      ({ rule, ...place }) =>
        `${paint(screen, 'fail', `${MARKS.fail} no case makes ${rule} fail`)}  ${showPlace(screen, '', place)}`,
    ),
    `${paint(screen, status, `${status.toUpperCase()} ${pack}`)}: ${totals}\n`,
  ].join('\n');
}

export function addPack(program: Command): void {
  const pack = program.command('pack').description('Work on rule packs');
  pack
    .command('test')
    .description("Run the cases beside a pack's rules, and name each rule that no case makes fail")
    .argument('<pack>', 'a name such as engagement@4, or a folder')
    .option('--only <text>', 'run only the cases whose name or file holds this text')
    .option('--json', 'print JSON')
    .addHelpText('after', examples('agency pack test engagement@4 --only whitelist'))
    .action(async (name: string, { json, only }: { json?: true; only?: string }) => {
      const report = await (await import('../engine/cases/run.js')).testPack(name, { only });
      finish(json ? renderJson(report) : renderTests(report, display()), report.status === 'fail');
    });
}
