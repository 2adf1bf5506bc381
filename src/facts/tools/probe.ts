import fs from 'node:fs';
import { isInside } from '../../files/tree.js';
import { remember } from '../../support/memo.js';
import { patternOf } from '../../support/patterns.js';
import { runProgram, type Outcome } from '../../support/process.js';
import { findProgram } from '../../support/programs.js';
import { contentOf } from '../changed-files.js';
import type { Context, ProbeAnswer } from '../context.js';
import { Repository } from '../git/repository.js';
import { withoutFullStop } from '../values.js';
import type { Probe, Step, Tool, Tools } from './schema.js';
import { findVariable } from './variables.js';

export type Surroundings = Pick<Context, 'env' | 'tree' | 'probed' | 'isShippedProbe'>;

export interface ToolResult {
  name: string;
  status: 'pass' | 'fail' | 'unknown' | 'auto-fix-failed' | 'auto-fix-unavailable';
  /** It never quotes a program's output, which could hold a secret. */
  detail: string;
  fix: string;
  /** The program exists but was not run, because the project supplies or names it. */
  unprobed?: true;
}

const DEFAULT_SECONDS = 10;

export function toolNamed(name: string, tools: Tools): Tool | undefined {
  const wanted = withoutFullStop(name.toLowerCase());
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

function pathOf({ program }: Step, { tree, env }: Surroundings): string | undefined {
  return findProgram(program.includes('/') ? tree.absolute(program) : program, env, tree.root);
}

/** The Node that runs agency needs no probe. */
const isThisProgram = (probe: Probe, file: string): boolean =>
  commandLine(probe) === 'node --version' &&
  probe.says === undefined &&
  fs.realpathSync.native(file) === process.execPath;

/** Read-only commands never run a program that the project supplies or names, since a fresh clone is untrusted. */
async function mayStart(probe: Probe, file: string, { isShippedProbe, tree, env }: Surroundings): Promise<boolean> {
  if (!isShippedProbe) return true;
  const project = Repository.around(tree.root, env)?.top ?? tree.root;
  const isSupplied = isInside(project, file) || isInside(fs.realpathSync.native(project), fs.realpathSync.native(file));
  return !isSupplied && isShippedProbe([probe.program, ...(probe.args ?? [])]);
}

async function runProbes({ probes = [], seconds = DEFAULT_SECONDS }: Tool, around: Surroundings): Promise<ProbeAnswer> {
  let secondsLeft = seconds;
  const failures: { missing: boolean; detail: string }[] = [];
  for (const probe of probes.filter((each) => applies(each, around))) {
    const file = pathOf(probe, around);
    if (file === undefined) {
      failures.push({ missing: true, detail: `${probe.program} is not installed` });
      continue;
    }
    if (isThisProgram(probe, file)) return { ok: true, detail: `${probe.program} is what runs agency` };
    if (!(await mayStart(probe, file, around)))
      return { ok: true, detail: `${probe.program} exists, and was not probed`, unprobed: true };
    const args = [...addressArguments(probe, around), ...(probe.args ?? [])];
    const outcome = await runStep({ program: file, args }, secondsLeft, around);
    if (outcome.ok && patternOf(probe.says ?? '').test(outcome.stdout.toString()))
      return { ok: true, detail: `\`${commandLine(probe)}\` succeeded` };
    failures.push({ missing: outcome.trouble === 'missing', detail: describeFailure(probe, outcome, seconds) });
    if (outcome.trouble === 'timeout') break;
    secondsLeft -= outcome.seconds;
  }
  return {
    ok: false,
    detail: (failures.find(({ missing }) => !missing) ?? failures[0])?.detail ?? 'no probe applies to this project',
  };
}

function findSecret(names: readonly string[], around: Surroundings): ProbeAnswer {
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
  const { ok, ...answer } =
    secret && !(secret.ok && tool.probes)
      ? secret
      : await (around.probed ? remember(around.probed, JSON.stringify(tool), probe) : probe());
  return { name, status: ok ? 'pass' : 'fail', ...answer, fix: ok ? '' : tool.fix };
}
