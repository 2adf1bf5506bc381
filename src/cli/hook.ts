import path from 'node:path';
import type { Command } from 'commander';
import { HOSTS, type Host } from '../agents/hook/hosts/index.js';
import { statOf } from '../files/read.js';
import { openOrEmpty } from '../protocols/engagement/open.js';
import { renderJson } from '../report/json.js';
import { counted, printable } from '../report/terminal.js';
import { UsageError } from '../support/errors.js';
import { choiceOption, examples, ROOT_HELP } from './options.js';
import { finish } from './output.js';

async function install(root: string | undefined, { json, command }: { json?: true; command?: string }): Promise<void> {
  if (root !== undefined && !statOf(root)?.isDirectory())
    throw new UsageError(`The folder ${path.resolve(root)} does not exist`);
  const { installHook } = await import('../agents/setup/setup.js');
  const done = installHook(path.resolve(root ?? (await openOrEmpty({})).root), process.env, command);
  const file = path.relative('.', done.file);
  const message =
    done.added.length === 0
      ? `${file} already has the hook.`
      : `Added \`${done.command}\` to ${file} for ${done.added.join(', ')}.`;
  finish(
    json
      ? renderJson({ status: done.added.length === 0 ? 'unchanged' : 'installed', ...done })
      : `${printable(message)}\n`,
  );
}

const ENTRIES_SHOWN = 20;

async function showLog({ json }: { json?: true }): Promise<void> {
  const { logFile, readLog } = await import('../agents/hook/log.js');
  const [file, entries] = [logFile(process.env), readLog(process.env)];
  const lines = entries
    .slice(-ENTRIES_SHOWN)
    .flatMap(({ time, decision, cwd, calls, reasons }) => [
      `${time}  ${decision}  ${cwd}`,
      ...calls.map((call) => `  ${call}`),
      ...reasons.map((reason) => `    ${reason}`),
    ]);
  const total =
    entries.length === 0
      ? 'The hook has not asked about or denied any call.'
      : `${counted(entries.length, 'call')} in ${file}`;
  finish(json ? renderJson({ status: 'listed', file, entries }) : `${[...lines, total].map(printable).join('\n')}\n`);
}

export function addHook(program: Command): void {
  const hook = program
    .command('hook')
    .description("Answer an agent host's hook, whose JSON comes on standard input")
    .addOption(choiceOption('--host <host>', 'the calling host (default: detected from the JSON)', HOSTS))
    .option('--json', 'no effect: the answer is always JSON')
    .addHelpText('after', examples('agency hook < call.json'))
    .enablePositionalOptions()
    .action(async ({ host }: { host?: Host }) => (await import('./hook-call.js')).main(undefined, host));
  hook
    .command('log')
    .description('Show the calls that the hook recently asked about or denied, in any project')
    .option('--json', 'print all that is kept, as JSON')
    .addHelpText('after', examples('agency hook log'))
    .action(showLog);
  hook
    .command('install')
    .description('Add only the hook to .claude/settings.json; `agency setup` also adds skills and the MCP server')
    .argument('[root]', ROOT_HELP)
    .option('--command <command>', 'how Claude Code should start the hook')
    .option('--json', 'print JSON')
    .addHelpText('after', examples('agency hook install'))
    .action(install);
}
