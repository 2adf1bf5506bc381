// Finds what would keep an installed hook or server from working.
import path from 'node:path';
import { listOf, select, textOf, type Row, type Value } from '../../facts/values.js';
import { runProgram } from '../../support/process.js';
import { findProgram } from '../../support/programs.js';
import type { Session } from '../hook/actions.js';
import { answerHook } from '../hook/answer.js';
import type { Moment } from '../hook/hosts/adapter.js';
import { ADAPTERS, type Host } from '../hook/hosts/index.js';
import { handlersIn, MISSING } from './hooks.js';
import type { Launch } from './launch.js';
import { textAt } from './part.js';
import { settingsIn, strictJsonErrorLine } from './settings.js';

const SECONDS_FOR_A_HOOK = 60;
// Used only as text in a sample payload; never run.
const DANGEROUS = 'git push --force origin main';

/** A setting's value from the first of `files` that sets it. */
function settingOf(files: readonly string[], ...keys: string[]): { file: string; value: Value } | undefined {
  return files
    .map((file) => ({ file, value: keys.reduce<Value>(select, settingsIn(file, textAt('', file))) }))
    .find(({ value }) => value !== null);
}

export function disablingSettings(host: Host, root: string, { HOME, USERPROFILE }: NodeJS.ProcessEnv): string[] {
  const { file } = ADAPTERS[host];
  const home = HOME ?? USERPROFILE;
  const inBoth = (name: string): string[] => [root, home ?? root].map((folder) => path.join(folder, name));
  const shown = (absolute: string): string =>
    absolute.startsWith(root + path.sep) ? path.relative(root, absolute) : absolute;
  const fault = host === 'cursor' ? undefined : strictJsonErrorLine(textAt(root, file), host === 'gemini');
  const found =
    fault === undefined
      ? []
      : [`${file}:${fault} has a comment or a trailing comma, so its host rejects the file. Remove it.`];
  const reportIfSet = (value: boolean, files: string[], ...keys: string[]): void => {
    const setting = settingOf(files, ...keys);
    if (setting?.value === value)
      found.push(
        `${shown(setting.file)} sets ${keys.join('.')} to ${textOf(value)}, so no hook runs. Remove that setting.`,
      );
  };
  if (host === 'claude')
    reportIfSet(true, [path.join(root, '.claude/settings.local.json'), ...inBoth(file)], 'disableAllHooks');
  const servers =
    host === 'claude'
      ? settingOf([path.join(root, '.claude/settings.local.json'), ...inBoth(file)], 'disabledMcpjsonServers')
      : undefined;
  if (servers && listOf(servers.value).includes('agency'))
    found.push(`${shown(servers.file)} switches the MCP server off.`);
  if (host === 'copilot') reportIfSet(true, [path.join(root, file)], 'disableAllHooks');
  if (host === 'gemini') reportIfSet(false, inBoth(file), 'hooksConfig', 'enabled');
  if (host === 'codex')
    for (const config of new Set(inBoth('.codex/config.toml')))
      if (/^(?:\[features\][^[]*^\s*|features\.)hooks\s*=\s*false/m.test(textAt('', config)))
        found.push(`${shown(config)} sets features.hooks to false, so no hook runs. Remove that setting.`);
  return found;
}

function samplePayload(host: Host, event: string, moment: Moment, cwd: string): Row {
  const [tool_name, hostFields] = {
    claude: ['Bash', {}] as const,
    codex: ['Bash', { turn_id: '1' }] as const,
    gemini: ['run_shell_command', { timestamp: '' }] as const,
    cursor: ['Shell', { workspace_roots: [cwd], command: DANGEROUS, loop_count: 0 }] as [string, Row],
    copilot: ['Bash', { timestamp: '' }] as const,
  }[host];
  const call: Row = moment === 'tool' ? { tool_name, tool_input: { command: DANGEROUS } } : { stop_hook_active: false };
  return { hook_event_name: event, cwd, ...hostFields, ...call };
}

/** Calls each installed handler as its host would, and compares the answer with this version's. */
export async function brokenHandlers(host: Host, session: Session): Promise<string[]> {
  const { cwd } = session;
  const { file, events } = ADAPTERS[host];
  const env = { ...session.env, CLAUDE_PROJECT_DIR: cwd };
  const faults = new Map<string, string[]>();
  for (const { event, command } of handlersIn(host, textAt(cwd, file))) {
    const input = JSON.stringify(samplePayload(host, event, events[event] ?? 'tool', cwd));
    const [expected, { ok, stdout, stderr }] = await Promise.all([
      answerHook(() => input, { ...session, env }, host),
      runProgram(process.platform === 'win32' ? 'sh' : '/bin/sh', ['-c', command], {
        cwd,
        env,
        input,
        timeoutSeconds: SECONDS_FOR_A_HOOK,
      }),
    ]);
    const answer = stdout.toString().trim();
    if (ok && answer === (expected === null ? '' : JSON.stringify(expected))) continue;
    const fault =
      !ok || answer.includes(MISSING) || stderr !== ''
        ? `cannot start agency (${stderr.trim().split('\n')[0] ?? ''})`
        : 'answers differently from this version of agency';
    faults.set(fault, [...(faults.get(fault) ?? []), event]);
  }
  return [...faults].map(([fault, names]) => `The hook in ${file} for ${names.join(', ')} ${fault}.`);
}

export const missingServer = ({ server: [program] }: Launch, env: NodeJS.ProcessEnv): string[] =>
  findProgram(program, env) === undefined ? [`The MCP server is started by ${program}, which is not on the PATH.`] : [];
