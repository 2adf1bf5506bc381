import { Option, type Command } from 'commander';
import type { Designed } from '../protocols/guardrail/design.js';
import type { RunResult } from '../protocols/guardrail/run/index.js';
import { columns, counted, paint, printable, showFile, warningLines, type Display } from '../report/terminal.js';
import type { StartOptions } from '../workflow/start.js';
import { addMoves } from './moves.js';
import { DIR_HELP, withExamples, withPackOptions, type Json, ROOT_HELP } from './options.js';
import { answerWithNextStep } from './next-step.js';
import { answer } from './output.js';
import { progressOnStderr } from './progress.js';

const project = () => import('../protocols/guardrail/project.js');
const withRoot = (command: Command): Command => withPackOptions(command).option('--root <dir>', ROOT_HELP);

const designLines = ({ layers, tasks, max_parallelism, changed, warnings }: Designed, screen: Display): string[] => [
  ...layers.flatMap(({ layer, name, items }) => [
    paint(screen, 'bold', `Layer ${layer}: ${name}`),
    ...columns(
      items.map(({ id, agent, depends_on }) => [
        `  ${id}`,
        agent,
        depends_on.length > 0 ? `needs ${depends_on.join(', ')}` : '',
      ]),
    ),
  ]),
  `${counted(tasks, 'task')}, of which ${max_parallelism} can run at once. ${counted(changed.length, 'file')} changed.`,
  ...warningLines(screen, warnings),
];

const runLines = ({ phase, tokens_used, progress, warnings }: RunResult, screen: Display): string[] => [
  ...Object.entries(progress).flatMap(([title, lines]) => [
    paint(screen, 'bold', title),
    ...lines.map((line) => `  ${printable(line)}`),
  ]),
  ...warningLines(screen, warnings),
  `The version is at ${phase}. This run recorded ${counted(tokens_used, 'token')}.`,
];

export function addGuardrail(program: Command): void {
  const guardrail = withExamples(
    program
      .command('guardrail')
      .description('Take a feature from a design document through tasks, a contract and gates'),
    'agency guardrail init',
    'agency guardrail start "Reading lists"',
    'agency guardrail run',
    'agency guardrail design',
    'agency guardrail task model_book implemented',
    'agency guardrail history',
  );
  withRoot(guardrail.command('init'))
    .description("Create the project's manifest")
    .action(async ({ json, ...options }: Json<StartOptions>) => {
      answer(await (await project()).initProject(options), json, ({ status, file }, screen) => [
        `${status === 'created' ? 'Wrote' : 'Kept the existing'} ${showFile(screen, file)}`,
      ]);
    });
  withRoot(guardrail.command('start'))
    .description('Start the next version')
    .argument('<feature>', 'what is to be built')
    .addOption(
      new Option('--auto', 'gather requirements by asking questions, and approve when the checks pass').conflicts(
        'fullAuto',
      ),
    )
    .option('--full-auto', 'like --auto, but an agent works out the requirements')
    .action(async (feature: string, { json, ...options }: Json<StartOptions>) => {
      answer(await (await project()).startVersion(feature, options), json, ({ version, mode, folder }, screen) => [
        `Started ${version} (${mode}) in ${showFile(screen, folder)}. \`agency status\` names each next step.`,
      ]);
    });
  withPackOptions(guardrail.command('run'))
    .description('Start the architect, the implementers and the reviewer, until an approval is due. It costs money')
    .argument('[dir]', DIR_HELP)
    .action(async (dir: string | undefined, { json, ...options }: Json<object>) => {
      const { runVersion } = await import('../protocols/guardrail/run/index.js');
      const result = await progressOnStderr((onProgress) => runVersion({ ...options, dir, onProgress }));
      await answerWithNextStep(result, { pack: 'guardrail', ...options, dir: result.folder, json }, runLines);
    });
  withPackOptions(guardrail.command('design'))
    .description('Validate the design, and write the graph, the contexts, the tasks, the contract and the types')
    .argument('[dir]', DIR_HELP)
    .action(async (dir: string | undefined, { json, ...options }: Json<object>) => {
      await answerWithNextStep(
        await (await import('../protocols/guardrail/design.js')).generateDesign({ ...options, dir }),
        { pack: 'guardrail', ...options, dir, json },
        designLines,
      );
    });
  withPackOptions(guardrail.command('task'))
    .description("Record a task's progress, or a reviewer's verdict on it")
    .argument('<task>', 'the id of the task, or of its entity')
    .argument('<status>', 'pending, in_progress, implemented, needs_changes or approved')
    .argument('[dir]', DIR_HELP)
    .option('--note <text>', 'what has to change')
    .action(async (task: string, status: string, dir: string | undefined, { json, ...options }: Json<object>) => {
      const { setTaskStatus } = await import('../protocols/guardrail/tasks.js');
      await answerWithNextStep(
        await setTaskStatus(task, status, { ...options, dir }),
        { pack: 'guardrail', ...options, dir, json },
        (set) => columns([[set.task, set.status]]),
      );
    });
  addMoves(guardrail, 'guardrail');
  withRoot(guardrail.command('history'))
    .description("List the project's versions")
    .action(async ({ json, ...options }: Json<StartOptions>) => {
      answer(await (await project()).listVersions(options), json, ({ versions }) =>
        versions.length === 0
          ? ['There is no version yet.']
          : columns(
              versions.map(({ version, phase, mode, created_at, feature }) => [
                version,
                phase,
                mode,
                created_at ?? '',
                feature,
              ]),
            ),
      );
    });
}
