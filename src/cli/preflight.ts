import type { Command } from 'commander';
import type { PreflightOptions, PreflightReport } from '../protocols/engagement/preflight.js';
import { renderJson } from '../report/json.js';
import { rulesText } from '../report/rules.js';
import { counted, MARKS, paint, printable, type Display } from '../report/terminal.js';
import { commaList, DIR_HELP, examples, withPackOptions } from './options.js';
import { display, finish } from './output.js';

function renderTools(report: PreflightReport, screen: Display): string {
  const { status, tools } = report;
  const lines = tools.map((tool) =>
    tool.status === 'pass'
      ? `${paint(screen, 'pass', `${MARKS.pass} ${tool.name}`)}  ${printable(tool.detail)}\n`
      : `${paint(screen, 'fail', `${MARKS.fail} ${tool.name} (${tool.status})`)}  ${printable(tool.detail)}\n    fix: ${printable(tool.fix)}\n`,
  );
  const reachable = tools.filter((tool) => tool.status === 'pass').length;
  return `${rulesText(report, screen)}${lines.join('')}${paint(screen, status, `${status.toUpperCase()}: ${reachable} of ${counted(tools.length, 'tool')} reachable`)}\n`;
}

export function addPreflight(program: Command): void {
  withPackOptions(program.command('preflight'))
    .description('Probe the tools that validation needs')
    .argument('[dir]', DIR_HELP)
    .option('--criteria <file>', "probe this file's tools_required (default: the engagement's)")
    .option('--tools <names>', 'probe these tools, comma-separated', commaList)
    .option('--auto-fix', "run the pack's recipe for each tool that fails, and probe it again")
    .addHelpText('after', examples('agency preflight --auto-fix', 'agency preflight --tools docker,openai-key --json'))
    .action(async (dir: string | undefined, { json, ...options }: PreflightOptions & { json?: true }) => {
      const report = await (await import('../protocols/engagement/preflight.js')).preflight({ ...options, dir });
      finish(json ? renderJson(report) : renderTools(report, display()), report.status === 'fail');
    });
}
