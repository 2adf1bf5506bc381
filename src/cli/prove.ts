import type { Command } from 'commander';
import type { ProofReport, ProveOptions } from '../engine/proofs/prove.js';
import { PROTOCOL } from '../protocols/engagement/name.js';
import { MARKS, paint, printable, warningLines, type Display } from '../report/terminal.js';
import { DIR_HELP, examples, withChangeOptions, type Json } from './options.js';
import { answerWithNextStep } from './next-step.js';
import { progressOnStderr } from './progress.js';

const OUTPUT_SHOWN = 12;

function proofLines({ proofs, fails_before }: ProofReport, screen: Display): string[] {
  const titled = (status: 'pass' | 'fail', name: string, summary: string): string =>
    `${paint(screen, status, `${MARKS[status]} ${name}`)}  ${printable(summary)}`;
  return [
    ...proofs.flatMap(({ status, name, summary, seconds, failing, output, edited }) => [
      titled(status, name, `${summary} (${seconds} s)`),
      ...(failing.length > 0
        ? failing.map((test) => `fails: ${test}`)
        : status === 'fail'
          ? output.slice(-OUTPUT_SHOWN)
          : []
      ).map((line) => `    ${printable(line)}`),
      ...warningLines(
        screen,
        edited.length === 0
          ? []
          : [`${name} edited ${edited.slice(0, OUTPUT_SHOWN).join(', ')}, so its result is out of date.`],
      ),
    ]),
    ...(fails_before ? [titled(fails_before.status, 'fails before', fails_before.summary)] : []),
  ];
}

export function addProve(program: Command): void {
  withChangeOptions(program.command('prove'))
    .description('Run the proofs, and keep a receipt of each for these files')
    .argument('[names...]', 'the proofs to run (default: all). A word with a slash names the folder')
    .option('--dir <dir>', DIR_HELP)
    .option('--fails-before', "also run the change's tests on the base, where they have to fail")
    .addHelpText('after', examples('agency prove', 'agency prove tests --fails-before'))
    .action(async (words: string[], { json, ...options }: Json<ProveOptions>) => {
      const { prove } = await import('../engine/proofs/prove.js');
      const isFolder = (word: string): boolean => /[/\\]|^\.+$/.test(word);
      const given = { dir: words.find(isFolder), ...options, names: words.filter((word) => !isFolder(word)) };
      const report = await progressOnStderr((onProgress) => prove(PROTOCOL, { ...given, onProgress }));
      await answerWithNextStep(report, { ...given, json }, proofLines, report.status === 'fail');
    });
}
