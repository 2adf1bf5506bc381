import path from 'node:path';
import { inForce, type InForce } from '../../engine/report.js';
import { subjectAt, type Subject, type SubjectOptions } from '../../engine/subject.js';
import { probeTool, type ToolResult } from '../../facts/tools/probe.js';
import { repairTool } from '../../facts/tools/repair.js';
import { statOf } from '../../files/read.js';
import { toPosix } from '../../files/tree.js';
import { formatPlace, UsageError } from '../../support/errors.js';
import { openEngagement, read } from './contract.js';
import { openOrEmpty } from './open.js';

export interface PreflightOptions extends SubjectOptions {
  /** The criteria file whose tools are probed. By default the engagement's. */
  criteria?: string;
  /** Tools to probe, beside those of `criteria` if that is given. */
  tools?: readonly string[];
  /** Run the pack's recipe for each tool that fails, and probe it again. */
  autoFix?: boolean;
}

export interface PreflightReport extends InForce {
  status: 'pass' | 'fail';
  tools: (ToolResult & { auto_fixed: boolean })[];
}

async function openCriteria({ criteria, ...options }: PreflightOptions): Promise<Subject> {
  if (criteria === undefined) return options.tools ? openOrEmpty(options) : openEngagement(options);
  const file = path.resolve(options.cwd ?? '', criteria);
  if (!statOf(file)?.isFile()) throw new UsageError(`There is no file ${file}`);
  const around = await openOrEmpty({ ...options, cwd: path.dirname(file) });
  const input = { criteria: toPosix(path.relative(around.folder, file)) };
  return subjectAt({ ...around, alsoReadable: file }, options, { input });
}

async function requiredTools(subject: Subject): Promise<string[]> {
  const { file, line, error, entries } = await read(subject, 'frontmatter');
  if (error !== null)
    throw new UsageError(`${formatPlace({ file, line })}: ${error}`, 'Fix it, or name the tools with --tools.');
  const { tools } = await read(subject, 'settingKeys');
  if (!entries.some(({ key }) => key === tools))
    throw new UsageError(`${file} has no ${tools}`, 'Add it; `[]` means none.');
  return read(subject, 'requiredTools');
}

/** Probes the tools that validation needs, in parallel. */
export async function preflight(options: PreflightOptions = {}): Promise<PreflightReport> {
  if (options.tools?.length === 0) throw new UsageError('--tools names no tool');
  const subject = await openCriteria(options);
  const required = options.tools && options.criteria === undefined ? [] : await requiredTools(subject);
  const tools = await probeAll([...required, ...(options.tools ?? [])], subject, options.autoFix === true);
  return { status: tools.every(({ status }) => status === 'pass') ? 'pass' : 'fail', tools, ...inForce(subject.pack) };
}

export async function probeAll(
  wanted: readonly string[],
  subject: Subject,
  autoFix: boolean,
): Promise<PreflightReport['tools']> {
  const names = new Set(wanted.map((name) => name.toLowerCase()));
  const known = await read(subject, 'tools');
  const { env, tree } = subject.facts.context;
  const context = { env, tree };
  const tools: PreflightReport['tools'] = [];
  // Recipes run one after another, because they share Docker and npm.
  for (const result of await Promise.all([...names].map((name) => probeTool(name, known, context)))) {
    tools.push(
      autoFix && result.status === 'fail' ? await repairTool(result, known, context) : { ...result, auto_fixed: false },
    );
  }
  return tools;
}
