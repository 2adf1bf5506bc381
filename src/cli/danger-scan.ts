import { Option, type Command } from 'commander';
import type { DangerReport } from '../protocols/engagement/danger-scan.js';
import { renderJson } from '../report/json.js';
import { rulesText } from '../report/rules.js';
import { counted, MARKS, paint, printable, showPlace, type Display } from '../report/terminal.js';
import { pipedInput, readNamed } from './input.js';
import { examples, withChangeOptions } from './options.js';
import { display, finish } from './output.js';

interface Flags {
  engagement?: string;
  diffFile?: string;
  diff?: string;
  command?: string;
  base?: string;
  json?: true;
}

function renderDangers(report: DangerReport, screen: Display): string {
  const { status, root, scanned, findings } = report;
  const warnings = report.warnings.filter(({ approved }) => !approved);
  const blocks = [...findings, ...warnings].map((finding) => {
    const { id, severity, msg, safer, loss, file, line, snippet, needs_backup, approved } = finding;
    const tone = warnings.includes(finding) ? 'warn' : 'fail';
    const riskNotes = [
      loss ? `It ${printable(loss)}.` : msg,
      needs_backup && 'It needs a verified backup.',
      !approved && safer,
    ];
    const title = approved
      ? paint(screen, 'pass', `${MARKS.pass} ${id} (has its OK)`)
      : paint(screen, tone, `${MARKS[tone]} ${id} (${severity})`);
    const place = file === null ? '' : `  ${showPlace(screen, root, { file, line })}`;
    return `${title}${place}\n    ${printable(snippet)}\n    ${paint(screen, 'dim', riskNotes.filter(Boolean).join(' '))}\n\n`;
  });
  const open = findings.filter(({ approved }) => !approved).length;
  const summary = `${status.toUpperCase()}: ${counted(findings.length, 'dangerous operation')} in ${scanned}${warnings.length > 0 ? `, and ${counted(warnings.length, 'warning')}` : ''}`;
  const first = findings.find(({ approved }) => !approved);
  const advice =
    open === 0
      ? ''
      : `, ${open} still to be allowed. Ask the user, and record a yes with \`agency danger-ok ${first?.id ?? ''}${first?.file === null ? ' --command COMMAND' : ''}${first?.needs_backup ? ' --backup WHERE' : ''}\`.`;
  return `${rulesText(report, screen)}${blocks.join('')}${paint(screen, status, summary + advice)}\n`;
}

async function diffFrom({ diffFile, diff, command, base, engagement }: Flags): Promise<string | undefined> {
  if (diffFile !== undefined) return readNamed(diffFile);
  if ((diff ?? command ?? base) !== undefined) return diff;
  const piped = await pipedInput(engagement === undefined);
  return piped === '' ? undefined : piped;
}

export function addDangerScan(program: Command): void {
  withChangeOptions(program.command('danger-scan'))
    .description('Find dangerous operations in the change, in a diff (also on standard input) or in a command')
    .argument('[dir]', 'the same as --engagement')
    .option('--engagement <dir>', 'the engagement whose change is scanned and whose OKs count')
    .addOption(
      new Option('--diff-file <file>', 'scan this unified diff; - is standard input').conflicts(['diff', 'command']),
    )
    .addOption(new Option('--diff <text>', 'scan this diff').conflicts('command'))
    .option('--command <command>', 'scan one shell command; it is never run')
    .addHelpText(
      'after',
      examples(
        'agency danger-scan',
        'git diff main | agency danger-scan',
        "agency danger-scan --command 'git push origin +main'",
      ),
    )
    .action(async (dir: string | undefined, given: Flags) => {
      const flags = { ...given, engagement: given.engagement ?? dir };
      const { scanDangers } = await import('../protocols/engagement/danger-scan.js');
      const report = await scanDangers({ ...flags, dir: flags.engagement, diff: await diffFrom(flags) });
      finish(flags.json ? renderJson(report) : renderDangers(report, display()), report.status === 'fail');
    });
}
