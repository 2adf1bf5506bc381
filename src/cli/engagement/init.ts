import path from 'node:path';
import { Option, type Command } from 'commander';
import type { Started } from '../../protocols/engagement/intake/criteria.js';
import type { InitOptions } from '../../protocols/engagement/intake/init.js';
import type { SecondaryOptions } from '../../protocols/engagement/intake/secondary.js';
import { columns, linesOf, paint, showFile, warningLines, type Display } from '../../report/terminal.js';
import { commaList, examples, repeated, withPackOptions, type Json, ROOT_HELP } from '../options.js';
import { answerWithNextStep } from '../next-step.js';
import { withQuestions } from '../questions.js';

function startedLines(started: Started & { archived?: string[]; message?: string }, screen: Display): string[] {
  const { domain, secondary, size, ux_heavy, tools, proofs, suggested_size, vague, archived = [] } = started;
  const settings = Object.entries({ domain, secondary, size, ux_heavy, tools }).flatMap(([key, choice]) =>
    choice ? [[key, [choice.value].flat().join(', ') || 'none', choice.reason]] : [],
  );
  return [
    ...archived.map((folder) => `Archived the finished engagement in ${showFile(screen, folder)}`),
    `Wrote ${showFile(screen, started.criteria)}`,
    ...columns([...settings, ...proofs.map(({ name, value, reason }) => [`proof ${name}`, value, reason])]).map(
      (line) => `  ${line}`,
    ),
    ...warningLines(screen, [
      ...(size.value === suggested_size.value
        ? []
        : [`Size ${suggested_size.value} was suggested, because ${suggested_size.reason}.`]),
      ...vague.map(({ text, reason }) => `Vague: "${text}": ${reason}.`),
      ...started.warnings,
    ]),
    ...(started.message === undefined ? [] : ['', ...linesOf(started.message)]),
    '',
    paint(screen, 'bold', 'Prompt for the agent that leads the work:'),
    ...linesOf(started.prompt),
    '',
  ];
}

// Uses a separate attribute name so that it can be combined with --proof.
const noProofOption = (): Option =>
  Object.assign(new Option('--no-proof', "do not use the project's test command as a proof"), {
    attributeName: () => 'findProof',
  });

const withCriteriaOptions = (command: Command): Command =>
  withPackOptions(command)
    .option('--size <size>', "one of the pack's tiers; an invalid value prints the list")
    .option('--ux-heavy <level>', 'false, minor or true')
    .option('--tools <names>', 'the tools that validation needs, comma-separated, or "none"', commaList)
    .option('--deliverable <text>', 'something to be delivered; repeatable', repeated)
    .option('--done-when <text>', 'something that can be observed once the work is done; repeatable', repeated)
    .option('--out-of-scope <text>', 'something that is left out; repeatable', repeated)
    .option(
      '--proof <name=command>',
      'a command that has to pass; name it crit-N to tie it to a criterion; repeatable',
      repeated,
    )
    .addOption(noProofOption())
    .option('--review-mode <mode>', 'lean, full or solo');

export function addInit(program: Command): void {
  withCriteriaOptions(program.command('init'))
    .description('Start an engagement from a brief')
    .argument('[brief]', 'the task, in English or Russian')
    .option('--name <name>', 'the name of the engagement (default: the first words of the brief)')
    .option('--domain <domains>', "one of the pack's domains; a second one is the secondary", commaList)
    .option('--root <dir>', ROOT_HELP)
    .option('--no-auto-fix', 'do not try to start a tool that cannot be reached')
    .addHelpText('after', examples('agency init "Fix the retry delay" --done-when "The third retry waits 4 s"'))
    .action(async (brief: string | undefined, { json, ...options }: Json<InitOptions>) => {
      const { init } = await import('../../protocols/engagement/intake/init.js');
      const started = await withQuestions((ask) => init(brief, { ...options, ask }));
      await answerWithNextStep(started, { ...options, dir: path.dirname(started.criteria), json }, startedLines);
    });
}

export function addSecondary(program: Command): void {
  withCriteriaOptions(program.command('secondary'))
    .description("Start the second domain's engagement, once the primary is accepted")
    .option('--domain <domain>', 'its domain (default: the one that the primary names)')
    .option('--primary <dir>', "the primary's folder")
    .requiredOption('--scope <text>', 'what this domain has to do')
    .addHelpText('after', examples('agency secondary --domain DOMAIN --scope "Write the launch email"'))
    .action(async ({ json, ...options }: Json<SecondaryOptions>) => {
      const { startSecondary } = await import('../../protocols/engagement/intake/secondary.js');
      const started = await startSecondary(options);
      await answerWithNextStep(started, { ...options, dir: path.dirname(started.criteria), json }, startedLines);
    });
}
