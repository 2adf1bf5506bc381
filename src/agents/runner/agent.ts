import path from 'node:path';
import { clip } from '../../facts/template.js';
import { decodeText } from '../../files/decode.js';
import type { Catalog } from '../../packs/catalog.js';
import type { AgentSettings } from '../../packs/config.js';
import { messageOf, Refusal, UsageError } from '../../support/errors.js';
import { runProgram, type Outcome } from '../../support/process.js';
import { findProgram } from '../../support/programs.js';
import { suggest } from '../../support/suggest.js';
import type { Job } from './job.js';
import { asPlainText, PRESETS, type Access, type Reading } from './presets.js';
import { recordAgent } from './records.js';
import { HOW_TO_RETURN_FILES, saveReturnedFiles } from './returned-files.js';

export interface Agent extends AgentSettings {
  role: string;
  seconds: number;
  access: Access;
  /** Ignore the project's instruction files, because this agent reviews the project. */
  isolated?: boolean;
}

export interface Call {
  job: Job;
  prompt: string;
  cwd: string;
  env: NodeJS.ProcessEnv;
}

const EVERY_ROLE = '*';
const DEFAULT_SECONDS = 900;
// Unset for agents: Claude Code refuses to start inside itself, and the other two would reveal the caller's folder.
const CLEARED_CALLER_ENV = { CLAUDECODE: undefined, CLAUDE_PROJECT_DIR: undefined, OLDPWD: undefined };

/** Each role's agent: the pack's settings, overridden by the config. */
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
  const unknownRole = Object.keys(configured).find((role) => !known.includes(role));
  if (unknownRole !== undefined)
    throw new UsageError(`${file}: there is no role "${unknownRole}"`, suggest(unknownRole, [...new Set(known)]));
  const agents = Object.entries(declared).map(
    ([role, { program, model, command, seconds = DEFAULT_SECONDS, access = 'read' }]): Agent => {
      const own = configured[role] ?? configured[EVERY_ROLE] ?? {};
      // If the config picks another program, the pack's model no longer applies.
      const isReplaced = own.command !== undefined || (own.program ?? program) !== program;
      const agent = { role, seconds, access, ...(isReplaced ? {} : { program, model, command }), ...own };
      if (!agent.command && !Object.hasOwn(PRESETS, agent.program ?? ''))
        throw new UsageError(
          `The role ${role} has no program that agency knows`,
          `Choose from ${Object.keys(PRESETS).join(', ')}, or give it a command.`,
        );
      const [first, ...rest] = agent.command ?? [];
      // Resolve relative paths against the config file, because the agent may run in another folder.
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

export function commandOf({ command, program = 'claude', model, access, isolated }: Agent, cwd: string): string[] {
  return command ?? [program, ...PRESETS[program].arguments({ model, cwd, access, isolated })];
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

/** How to give a role another program. */
export const otherProgramHelp = (role: string): string =>
  `To use another program, write \`agents: { ${role}: { program: NAME } }\` in agency.config.yaml, where NAME is one of ${Object.keys(PRESETS).join(', ')}. \`command: [PROGRAM, ARGUMENT]\` in place of \`program\` runs any other, and the role "*" stands for all roles.`;

export class MissingProgram extends Refusal {}

export function refuseIfMissing(agents: readonly Agent[], env: NodeJS.ProcessEnv): void {
  const first = agents.find((agent) => missingPrograms([agent], env).length > 0);
  if (first)
    throw new MissingProgram(
      `Not installed: ${missingPrograms(agents, env).join(', ')}`,
      `Nothing was started. ${otherProgramHelp(first.role)}`,
    );
}

function runRecorded(agent: Agent, { job, prompt, cwd, env }: Call): Promise<Outcome> {
  const [program = '', ...args] = commandOf(agent, cwd);
  let removeRecord: (() => void) | undefined;
  return runProgram(program, args, {
    cwd,
    env: { ...env, ...CLEARED_CALLER_ENV, PWD: cwd, AGENCY_ROLE: agent.role },
    timeoutSeconds: agent.seconds,
    input: prompt,
    onStart: (pid) => (removeRecord = recordAgent(job.records, pid)),
  }).finally(() => removeRecord?.());
}

/** Runs the agent once. Throws only if the job is interrupted; other failures are returned in `error`. */
export async function runAgent(agent: Agent, call: Call): Promise<Reading & { timedOut?: true }> {
  const preset = agent.program && PRESETS[agent.program];
  const returnsFiles = preset?.returnsFiles && agent.access === 'write' && !agent.command;
  const prompt = returnsFiles ? call.prompt + HOW_TO_RETURN_FILES : call.prompt;
  const { ok, stdout, stderr, exitCode, trouble } = await runRecorded(agent, {
    ...call,
    prompt: preset?.escape?.(prompt) ?? prompt,
  });
  const output = decodeText(stdout) ?? '';
  const reading = preset ? preset.read(output, ok && output.trim() !== '' ? '' : stderr) : asPlainText(output);
  const name = path.basename(commandOf(agent, call.cwd)[0] ?? '');
  const failed = (cause: string): Reading => ({ ...reading, error: `${name} ${cause}` });
  if (trouble === 'timeout') return { ...failed(`gave no answer in ${agent.seconds} s`), timedOut: true };
  if (reading.error !== undefined) return failed(`reported an error: ${clip(reading.error)}`);
  const errorText = clip(/^.*error.*$/im.exec(stderr)?.[0] ?? (stderr.trim().split('\n').at(-1) || output));
  if (!ok)
    return failed(
      `${exitCode === null ? 'could not run to its end' : `exited with ${exitCode}`}${errorText && `: ${errorText}`}`,
    );
  try {
    return returnsFiles ? { ...reading, text: saveReturnedFiles(reading.text, call.cwd) } : reading;
  } catch (error) {
    return failed(`returned files that were not saved: ${messageOf(error)}`);
  }
}
