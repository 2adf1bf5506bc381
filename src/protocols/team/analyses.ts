import { agentsFor, missingPrograms, otherProgramHelp, runAgent, type Agent } from '../../agents/runner/agent.js';
import { runJob, type Job } from '../../agents/runner/job.js';
import type { Subject } from '../../engine/subject.js';
import { bullets } from '../../files/markdown/quote.js';
import { edit, fillFrom, openTeam, read, type Analysis } from './contract.js';
import { analysisFiles, documentOf } from './prompts.js';
import { stateOf, taskNamed, type TeamOptions } from './session.js';
import type { Task } from './state.js';

export interface Analysed {
  name: string;
  /** From the project root; null where every program failed. */
  file: string | null;
  /** The role that answered in this call. */
  by: string | null;
  errors: string[];
  tokens: number;
}

export const teamAgents = async (subject: Subject): Promise<Record<string, Agent>> =>
  agentsFor(await read(subject, 'roles'), subject.catalog);

/** Runs a task's analyses in parallel. Reuses any saved result, and falls back to the next program on failure. */
export async function runAnalyses(
  subject: Subject,
  task: Task,
  job: Job,
  options: TeamOptions,
  tell: (line: string) => void = () => null,
): Promise<Analysed[]> {
  const { tree, folder, env } = subject.facts.context;
  const document = await documentOf(subject, task);
  const [agents, order] = [await teamAgents(subject), await read(subject, 'analysisFallback')];
  const analysisFile = await analysisFiles(subject, task);
  const analyse = async (
    name: string,
    { program, focus }: Analysis,
    earlier?: Promise<Analysed>,
  ): Promise<Analysed> => {
    const result: Analysed = {
      name,
      file: tree.find(`${folder}/${analysisFile(name)}`),
      by: null,
      errors: [],
      tokens: 0,
    };
    const inputs = bullets([...(document?.inputs ?? []), (await earlier)?.file ?? ''].filter(Boolean));
    const prompt = await fillFrom(subject, 'prompts.analysis', { name, focus, inputs, description: task.description });
    for (const agent of result.file === null
      ? [...new Set([program, ...order])].flatMap((role) => agents[role] ?? [])
      : []) {
      const isMissing = missingPrograms([agent], env).length > 0;
      const { text, error, tokens } = isMissing
        ? { text: '', error: 'it is not installed', tokens: 0 }
        : await runAgent(agent, { job, prompt, cwd: subject.root, env: { ...env, AGENCY_TASK: task.id } });
      result.tokens += tokens ?? 0;
      if (error !== undefined || text.trim() === '') {
        result.errors.push(`${agent.role}: ${error ?? 'it said nothing'}`);
        continue;
      }
      const file = await edit({ ...options, dir: subject.folder }, ({ draft }) => {
        draft.write(analysisFile(name), Buffer.from(`${text.trimEnd()}\n`));
        return Promise.resolve(draft.locate(analysisFile(name)));
      });
      tell(`the ${name} analysis is in, from ${agent.role}`);
      return { ...result, file, by: agent.role };
    }
    if (
      result.file === null &&
      missingPrograms(
        Object.values(agents).filter(({ role }) => role === program),
        env,
      ).length > 0
    )
      result.errors.push(otherProgramHelp(program));
    if (result.file === null) tell(`goes on without the ${name} analysis (${result.errors.join('; ')})`);
    return result;
  };
  const started = new Map<string | undefined, Promise<Analysed>>();
  for (const [name, analysis] of Object.entries(document?.analyses ?? {}))
    started.set(name, analyse(name, analysis, started.get(analysis.after)));
  await Promise.allSettled(started.values());
  return Promise.all(started.values());
}

/** For an orchestrating agent: the analyses of one task. */
export async function analyseTask(typed: string, options: TeamOptions = {}): Promise<{ analyses: Analysed[] }> {
  const subject = await openTeam(options);
  const task = taskNamed(await stateOf(subject), typed);
  return runJob(subject.folder, `${task.id}-analysis`, {}, async (job) => ({
    analyses: await runAnalyses(subject, task, job, options),
  }));
}
