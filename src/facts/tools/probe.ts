import fs from 'node:fs';
import { remember } from '../../support/memo.js';
import { patternOf } from '../../support/patterns.js';
import { runProgram, type Outcome } from '../../support/process.js';
import { findProgram } from '../../support/programs.js';
import { contentOf } from '../changed-files.js';
import type { Context } from '../context.js';
import type { Probe, Step, Tool, Tools } from './schema.js';
import { findVariable } from './variables.js';

export type Surroundings = Pick<Context, 'env' | 'tree' | 'probed'>;

export interface ToolResult {
  name: string;
  status: 'pass' | 'fail' | 'unknown' | 'auto-fix-failed' | 'auto-fix-unavailable';
  /** It never quotes a program's output, which could hold a secret. */
  detail: string;
  fix: string;
}

const DEFAULT_SECONDS = 10;

export function toolNamed(name: string, tools: Tools): Tool | undefined {
  const wanted = name.toLowerCase();
  return Object.entries(tools).find(([key, { aliases = [] }]) => key === wanted || aliases.includes(wanted))?.[1];
}

export function applies({ when, holding }: Step, { tree }: Surroundings): boolean {
  return (
    !when ||
    when.some(
      (file) => tree.stat(file) && (holding === undefined || patternOf(holding, 'im').test(contentOf(tree, file))),
    )
  );
}

export const commandLine = ({ program, args = [] }: Step): string => [program, ...args].join(' ');

export function runStep(
  { program, args = [] }: Step,
  timeoutSeconds: number,
  { tree, env }: Surroundings,
): Promise<Outcome> {
  return runProgram(program.includes('/') ? tree.absolute(program) : program, args, {
    cwd: tree.root,
    env,
    timeoutSeconds,
  });
}

export function describeFailure(step: Step, { trouble, exitCode }: Outcome, seconds: number): string {
  if (trouble === 'missing') return `${step.program} is not installed`;
  if (trouble === 'timeout') return `\`${commandLine(step)}\` gave no answer in ${seconds} s`;
  if (exitCode === 0) return `\`${commandLine(step)}\` did not give the expected answer`;
  return `\`${commandLine(step)}\` ${exitCode === null ? 'could not run' : `exited with ${exitCode}`}`;
}

/** The host and port alone: a URL's password must not show in the list of processes. */
function addressArguments({ address }: Probe, around: Surroundings): string[] {
  const value = address && findVariable(address, around)?.value;
  if (!value || !URL.canParse(value)) return [];
  const { hostname, port } = new URL(value);
  return [...(/^[\w[]/.test(hostname) ? ['-h', hostname.replace(/^\[|\]$/g, '')] : []), ...(port ? ['-p', port] : [])];
}

/** The Node that runs this needs no asking whether it runs. */
function isThisProgram(probe: Probe, { env }: Surroundings): boolean {
  const found =
    commandLine(probe) === 'node --version' && probe.says === undefined ? findProgram(probe.program, env) : undefined;
  return found !== undefined && fs.realpathSync.native(found) === process.execPath;
}

async function runProbes(
  { probes = [], seconds = DEFAULT_SECONDS }: Tool,
  around: Surroundings,
): Promise<{ ok: boolean; detail: string }> {
  const deadline = Date.now() + seconds * 1000;
  const failures: { missing: boolean; detail: string }[] = [];
  for (const probe of probes.filter((each) => applies(each, around))) {
    if (isThisProgram(probe, around)) return { ok: true, detail: `${probe.program} is what runs agency` };
    const args = [...addressArguments(probe, around), ...(probe.args ?? [])];
    const outcome = await runStep({ ...probe, args }, (deadline - Date.now()) / 1000, around);
    if (outcome.ok && patternOf(probe.says ?? '').test(outcome.stdout.toString()))
      return { ok: true, detail: `\`${commandLine(probe)}\` succeeded` };
    failures.push({ missing: outcome.trouble === 'missing', detail: describeFailure(probe, outcome, seconds) });
    if (outcome.trouble === 'timeout') break;
  }
  return {
    ok: false,
    detail: (failures.find(({ missing }) => !missing) ?? failures[0])?.detail ?? 'no probe applies to this project',
  };
}

function findSecret(names: readonly string[], around: Surroundings): { ok: boolean; detail: string } {
  const found = findVariable(names, around);
  return {
    ok: found !== undefined,
    detail: found ? `${found.name} is set in ${found.where}` : `${names.join(' or ')} is not set`,
  };
}

/** A name only selects one of the pack's tools; it is never run. */
export async function probeTool(name: string, tools: Tools, around: Surroundings): Promise<ToolResult> {
  const tool = toolNamed(name, tools);
  if (!tool) {
    return {
      name,
      status: 'unknown',
      detail: 'there is no probe for it',
      fix: `Choose from ${Object.keys(tools).join(', ')}, or add it to the pack's tools.`,
    };
  }
  const secret = tool.secrets && findSecret(tool.secrets, around);
  const probe = () => runProbes(tool, around);
  const { ok, detail } =
    secret && !(secret.ok && tool.probes)
      ? secret
      : await (around.probed ? remember(around.probed, JSON.stringify(tool), probe) : probe());
  return { name, status: ok ? 'pass' : 'fail', detail, fix: ok ? '' : tool.fix };
}
