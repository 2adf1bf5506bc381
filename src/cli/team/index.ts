import { Option, type Command } from 'commander';
import type { TeamOptions } from '../../protocols/team/session.js';
import type { TeamStartOptions } from '../../protocols/team/start.js';
import { columns, type Display } from '../../report/terminal.js';
import { pipedInput, readNamed } from '../input.js';
import { commaList, DIR_HELP, withExamples, withPackOptions, type Json, ROOT_HELP } from '../options.js';
import { answer } from '../output.js';
import { progressOnStderr } from '../progress.js';
import { withQuestions } from '../questions.js';
import { dispatchLines, progressLines, reportLines, startedLines } from './lines.js';

const steps = () => import('../../protocols/team/steps.js');

function addSessionCommands(team: Command): void {
  withPackOptions(team.command('start'))
    .description('Create a session with the task chain of a mode')
    .argument('[scope]', 'what the team is to do')
    .option('--mode <mode>', 'spec-only, lite-plan, impl-only, fe-only, fullstack, full-lifecycle or full-lifecycle-fe')
    .option('--focus <areas>', 'what matters most, comma-separated', commaList)
    .option('--depth <depth>', 'shallow, normal or deep')
    .addOption(new Option('--parallel', 'run tasks in parallel where possible (the default)').conflicts('sequential'))
    .option('--sequential', 'run one task at a time')
    .option('--spec <path>', 'the existing spec')
    .option('--keep-mode', 'keep the mode although front-end work is detected')
    .option('--new', 'start a session although another is open')
    .option('--root <dir>', ROOT_HELP)
    .action(
      async (scope: string | undefined, { json, mode, ...options }: Json<TeamStartOptions & { mode?: string }>) => {
        const { startSession } = await import('../../protocols/team/start.js');
        answer(
          await withQuestions((ask) => startSession(scope, { ...options, pipelineMode: mode, ask })),
          json,
          startedLines,
        );
      },
    );
  withPackOptions(team.command('run'))
    .description('Start the agent programs, until the session is completed or paused. It costs money')
    .argument('[dir]', DIR_HELP)
    .action(async (dir: string | undefined, { json, ...options }: Json<TeamOptions>) => {
      const { runSession } = await import('../../protocols/team/run.js');
      const progress = await progressOnStderr((onProgress) => runSession({ ...options, dir, onProgress }));
      answer(
        progress,
        json,
        progressLines,
        progress.running.length > 0 ||
          progress.qa_verdict?.startsWith('PASS') === false ||
          progress.paused_for.some(({ kind }) => kind !== 'checkpoint'),
      );
    });
  withPackOptions(team.command('resume').alias('approve'))
    .description("Record the user's approval to continue after a checkpoint or a failure")
    .argument('[dir]', DIR_HELP)
    .option('--reset-running', "the orchestrator's agents are gone, so put their tasks back")
    .action(async (dir: string | undefined, { json, ...options }: Json<TeamOptions>) => {
      answer(await (await steps()).resumeSession({ ...options, dir }), json, progressLines);
    });
  withPackOptions(team.command('revise').alias('reject'))
    .description('Send the task on which the session is paused back for revision')
    .argument('[dir]', DIR_HELP)
    .requiredOption('--reason <text>', 'what has to change')
    .action(async (dir: string | undefined, { json, ...options }: Json<TeamOptions>) => {
      answer(await (await steps()).reviseTask({ ...options, dir }), json, progressLines);
    });
  withPackOptions(team.command('extend'))
    .description('Append more tasks to a completed session')
    .argument('[scope]', "what else the team is to do (default, with --mode: the session's scope)")
    .argument('[dir]', DIR_HELP)
    .option('--mode <mode>', "their mode (default: the session's, without its spec phase)")
    .action(
      async (
        scope: string | undefined,
        dir: string | undefined,
        { json, mode, ...options }: Json<{ mode?: string }>,
      ) => {
        answer(
          await (await steps()).extendSession(scope, { ...options, dir, pipelineMode: mode }),
          json,
          progressLines,
        );
      },
    );
  withPackOptions(team.command('report'))
    .description('Print a summary of a session')
    .argument('[dir]', DIR_HELP)
    .action(async (dir: string | undefined, { json, ...options }: Json<TeamOptions>) => {
      const report = await (await import('../../protocols/team/report.js')).reportSession({ ...options, dir });
      answer(report, json, reportLines, report.checks.status === 'fail');
    });
}

function addOrchestratorCommands(team: Command): void {
  withPackOptions(team.command('next').alias('advance'))
    .description('For an orchestrator: start the tasks that are ready, and print their prompts')
    .argument('[dir]', DIR_HELP)
    .option('--peek', 'print them, and start nothing')
    .action(async (dir: string | undefined, { json, ...options }: Json<TeamOptions>) => {
      answer(await (await steps()).nextTasks({ ...options, dir }), json, dispatchLines);
    });
  withPackOptions(team.command('complete'))
    .description("For an orchestrator: record an agent's reply. After tests and at the end it runs the proofs")
    .argument('<task>', 'such as DRAFT-001')
    .argument('[file]', 'the reply, with its TASK_COMPLETE block (default: standard input)')
    .option('--dir <dir>', DIR_HELP)
    .option('--crashed <error>', 'the agent gave no reply')
    .action(
      async (task: string, file: string | undefined, { json, crashed, ...options }: Json<{ crashed?: string }>) => {
        const outcome =
          crashed === undefined
            ? { reply: file === undefined ? ((await pipedInput(true)) ?? '') : readNamed(file) }
            : { crashed };
        const progress = await (await steps()).completeTask(task, outcome, options);
        const lines = (_progress: unknown, screen: Display): string[] => [
          `${progress.task.id} is ${progress.task.partial ? 'partial' : progress.task.status}.`,
          ...progressLines(progress, screen),
        ];
        const objects = progress.paused_for.some((each) => each.kind === 'objection' && each.task === progress.task.id);
        answer(progress, json, lines, objects);
      },
    );
  withPackOptions(team.command('analyse'))
    .description("For an orchestrator: run the analyses that a writer's task builds on. It costs money")
    .argument('<task>', 'such as DRAFT-001')
    .argument('[dir]', DIR_HELP)
    .action(async (task: string, dir: string | undefined, { json, ...options }: Json<TeamOptions>) => {
      const result = await (await import('../../protocols/team/analyses.js')).analyseTask(task, { ...options, dir });
      const lines = (): string[] =>
        result.analyses.length === 0
          ? ['This task has no analysis.']
          : columns(result.analyses.map(({ name, file, errors }) => [name, file ?? errors.join('; ')]));
      answer(
        result,
        json,
        lines,
        result.analyses.some(({ file }) => file === null),
      );
    });
}

export function addTeam(program: Command): void {
  const team = withExamples(
    program.command('team').description('Run a pipeline of agents, from research through the spec to reviewed code'),
    'agency team start "Loan reminders by e-mail" --mode full-lifecycle',
    'agency team run',
    'agency team analyse DRAFT-001',
    'agency team complete DRAFT-001 reply.txt',
    'agency team next --json',
    'agency team resume',
    'agency team revise --reason "Name the time zone"',
    'agency team report',
    'agency team extend "Reminders by SMS too"',
    'agency team extend --mode lite-plan',
  );
  addSessionCommands(team);
  addOrchestratorCommands(team);
}
