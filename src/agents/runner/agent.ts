import path from 'node:path';
import { clip } from '../../facts/template.js';
import { decodeText } from '../../files/decode.js';
import type { Catalog } from '../../packs/catalog.js';
import type { AgentSettings } from '../../packs/config.js';
import { UsageError } from '../../support/errors.js';
import { runProgram } from '../../support/process.js';
import { findProgram } from '../../support/programs.js';
import { suggest } from '../../support/suggest.js';
import { asPlainText, PRESETS, type Access, type Reading } from './presets.js';

export interface Agent extends AgentSettings {
  role: string;
  seconds: number;
  access: Access;
}

export interface Call {
  prompt: string;
  cwd: string;
  env: NodeJS.ProcessEnv;
}

const EVERY_ROLE = '*';
const DEFAULT_SECONDS = 900;
// They describe the session that started agency: Claude Code will not start inside itself, and the others name its folder.
const OF_THE_CALLER = { CLAUDECODE: undefined, CLAUDE_PROJECT_DIR: undefined, OLDPWD: undefined };

/** Each role's agent: as the pack declares it, with what the config says instead. */
export async function agentsFor(
  declared: Record<string, AgentSettings & { access?: Access }>,
  catalog: Catalog,
): Promise<Record<string, Agent>> {
  const configured = (await catalog.config()).agents ?? {};
  const file = catalog.project.configFile ?? '';
  const packs = await Promise.all(catalog.protocols().map((protocol) => catalog.load(protocol)));
  const known = [
    EVERY_ROLE,
    ...Object.keys(declared),
    ...packs.flatMap(({ tables, agentRoles = '' }) => Object.keys(tables[agentRoles] ?? {})),
  ];
  const slip = Object.keys(configured).find((role) => !known.includes(role));
  if (slip !== undefined)
    throw new UsageError(`${file}: there is no role "${slip}"`, suggest(slip, [...new Set(known)]));
  const agents = Object.entries(declared).map(
    ([role, { program, model, command, seconds = DEFAULT_SECONDS, access = 'read' }]): Agent => {
      const own = configured[role] ?? configured[EVERY_ROLE] ?? {};
      // A model belongs to its program.
      const isReplaced = own.command !== undefined || (own.program ?? program) !== program;
      const agent = { role, seconds, access, ...(isReplaced ? {} : { program, model, command }), ...own };
      if (!agent.command && !Object.hasOwn(PRESETS, agent.program ?? ''))
        throw new UsageError(
          `The role ${role} has no program that agency knows`,
          `Choose from ${Object.keys(PRESETS).join(', ')}, or give it a command.`,
        );
      const [first, ...rest] = agent.command ?? [];
      // The agent may run in another folder, so paths are from the config.
      const fromConfig = (word: string): string =>
        /^\.\.?[/\\]/.test(word) ? path.resolve(path.dirname(file), word) : word;
      return first === undefined
        ? agent
        : {
            ...agent,
            command: [/[/\\]/.test(first) ? path.resolve(path.dirname(file), first) : first, ...rest.map(fromConfig)],
          };
    },
  );
  return Object.fromEntries(agents.map((agent) => [agent.role, agent]));
}

export function commandOf({ command, program = 'claude', model, access }: Agent, cwd: string): string[] {
  return command ?? [program, ...PRESETS[program].arguments({ model, cwd, access })];
}

/** The programs that cannot be started, each with the roles that need it. */
export function missingPrograms(agents: readonly Agent[], env: NodeJS.ProcessEnv): string[] {
  const programOf = (agent: Agent): string => commandOf(agent, '.')[0] ?? '';
  return [...new Set(agents.map(programOf))]
    .filter((program) => findProgram(program, env) === undefined)
    .map(
      (program) =>
        `${program} (for ${agents
          .filter((agent) => programOf(agent) === program)
          .map(({ role }) => role)
          .join(', ')})`,
    );
}

/** One call. It never throws: whatever went wrong is in `error`. */
export async function runAgent(agent: Agent, { prompt, cwd, env }: Call): Promise<Reading & { timedOut?: true }> {
  const [program = '', ...args] = commandOf(agent, cwd);
  const { ok, stdout, stderr, exitCode, trouble } = await runProgram(program, args, {
    cwd,
    env: { ...env, ...OF_THE_CALLER, PWD: cwd, AGENCY_ROLE: agent.role },
    timeoutSeconds: agent.seconds,
    input: prompt,
  });
  const output = decodeText(stdout) ?? '';
  const reading = agent.program ? PRESETS[agent.program].read(output) : asPlainText(output);
  const name = path.basename(program);
  if (trouble === 'timeout')
    return { ...reading, timedOut: true, error: `${name} gave no answer in ${agent.seconds} s` };
  if (reading.error !== undefined) return { ...reading, error: `${name} reported an error: ${clip(reading.error)}` };
  const said = clip(/^.*error.*$/im.exec(stderr)?.[0] ?? (stderr.trim().split('\n').at(-1) || output));
  return ok
    ? reading
    : {
        ...reading,
        error: `${name} ${exitCode === null ? 'could not run to its end' : `exited with ${exitCode}`}${said && `: ${said}`}`,
      };
}
