import fs from 'node:fs';
import type { Command } from 'commander';
import { textOf } from '../facts/values.js';
import type { Spending } from '../protocols/foundry/ledger.js';
import type { Receipt, ReceiptOptions } from '../protocols/foundry/receipts.js';
import type { TaskOptions } from '../protocols/foundry/task.js';
import { columns, linesOf, printable, showFile } from '../report/terminal.js';
import { UsageError } from '../support/errors.js';
import { readNamed, stdinBytes } from './input.js';
import { addMoves } from './moves.js';
import { amount, DIR_HELP, withExamples, repeated, withPackOptions, type Json, ROOT_HELP } from './options.js';
import { answerWithNextStep } from './next-step.js';
import { answer } from './output.js';

const receipts = () => import('../protocols/foundry/receipts.js');
const payloads = () => import('../protocols/foundry/payloads.js');
const receiptLines = ({ file }: Receipt): string[] => [printable(`Wrote ${file}`)];

function addPlanning(foundry: Command): void {
  withPackOptions(foundry.command('start'))
    .description('Start a task')
    .argument('<task>', 'what is to be done')
    .option('--root <dir>', ROOT_HELP)
    .option('--auto-approve <finding>', 'the queued audit finding that the task comes from; allows automatic approvals')
    .action(async (task: string, { json, ...options }: Json<TaskOptions>) => {
      const started = await (await import('../protocols/foundry/start.js')).startTask(task, options);
      await answerWithNextStep(started, { dir: started.folder, json }, ({ task_id, folder }, screen) => [
        `Started ${task_id} in ${showFile(screen, folder)}. \`agency status\` names each next step.`,
      ]);
    });
  withPackOptions(foundry.command('classify'))
    .description("Store the planner's classification, and run the external-solution gate")
    .argument('[dir]', DIR_HELP)
    .requiredOption('--from <file>', 'its JSON; - is standard input')
    .action(async (dir: string | undefined, { json, from, ...options }: Json<{ from: string }>) => {
      await answerWithNextStep(
        await (await payloads()).classifyTask(readNamed(from), { ...options, dir }),
        { pack: 'foundry', ...options, dir, json },
        ({ fast_track, tdd_required, planning_mode, external_solution }) =>
          columns(
            Object.entries({
              fast_track,
              tdd_required,
              planning_mode,
              search: external_solution.query_reason ?? null,
            }).map(([key, value]) => [key, textOf(value)]),
          ),
      );
    });
  withPackOptions(foundry.command('search'))
    .description('Record the research that the gate called for')
    .argument('[dir]', DIR_HELP)
    .requiredOption('--query <text>', 'what was searched for')
    .requiredOption('--urls-consulted <urls>', 'the pages that were read, comma-separated', (urls: string) =>
      urls.split(/\s*,\s*(?=[a-z]+:)/i),
    )
    .requiredOption('--findings-summary <text>', 'what was found')
    .action(async (dir: string | undefined, { json, ...options }: Json<TaskOptions>) => {
      await answerWithNextStep(
        await (await receipts()).recordSearch({ ...options, dir }),
        { pack: 'foundry', ...options, dir, json },
        receiptLines,
      );
    });
  withPackOptions(foundry.command('graph'))
    .description("Store the planner's execution graph")
    .argument('[dir]', DIR_HELP)
    .requiredOption('--from <file>', 'its JSON; - is standard input')
    .action(async (dir: string | undefined, { json, from, ...options }: Json<{ from: string }>) => {
      await answerWithNextStep(
        await (await payloads()).storeGraph(readNamed(from), { ...options, dir }),
        { pack: 'foundry', ...options, dir, json },
        ({ segments }) =>
          columns([Object.keys(segments[0] ?? {}), ...segments.map((segment) => Object.values(segment).map(textOf))]),
      );
    });
}

function addSpawning(foundry: Command): void {
  withPackOptions(foundry.command('role'))
    .description('Record the role of the agent that is about to run')
    .argument('[role]', 'such as planning or testing-executor')
    .option('--dir <dir>', DIR_HELP)
    .option('--clear', 'clear the recorded role')
    .action(async (role: string | undefined, { json, clear, ...options }: Json<{ clear?: true }>) => {
      if ((role === undefined) === (clear === undefined)) throw new UsageError('Give a role, or --clear');
      answer(await (await receipts()).stampRole(role, options), json, (stamp) => [
        `The role is ${stamp.role}.`,
        ...(stamp.context === null ? [] : ["Add this to the planner's prompt:", '', ...linesOf(stamp.context)]),
      ]);
    });
  withPackOptions(foundry.command('prompt'))
    .description("Record the digest of a planner's prompt, and print it")
    .argument('<phase>', 'discovery, spec or plan')
    .argument('[dir]', DIR_HELP)
    .option('--from <file>', 'the prompt (default: standard input)')
    .action(
      async (phase: string, dir: string | undefined, { json, from = '-', ...options }: Json<{ from?: string }>) => {
        const prompt = from === '-' ? stdinBytes() : fs.readFileSync(from);
        answer(await (await receipts()).recordPrompt(phase, prompt, { ...options, dir }), json, ({ sha256 }) => [
          sha256,
        ]);
      },
    );
  withPackOptions(foundry.command('receipt'))
    .description('Record that an agent has run, with its tokens. For tdd-tests it runs the tests, which have to fail')
    .argument('<step>', 'planner-discovery, planner-spec, planner-plan, plan-audit-check or tdd-tests')
    .argument('[dir]', DIR_HELP)
    .requiredOption('--tokens-used <count>', 'the tokens that it used', amount)
    .requiredOption('--model <name>', 'its model')
    .option('--agent-name <name>', 'its name')
    .option('--injected-prompt-sha256 <digest>', 'for a planner: what `foundry prompt` printed')
    .option('--test-file <path>', 'for tdd-tests: a test file, from the project root; repeatable', repeated)
    .action(async (step: string, dir: string | undefined, { json, ...options }: Json<ReceiptOptions>) => {
      await answerWithNextStep(
        await (await receipts()).recordReceipt(step, { ...options, dir }),
        { pack: 'foundry', ...options, dir, json },
        receiptLines,
      );
    });
  withPackOptions(foundry.command('tokens'))
    .description('Add an event that has no receipt to the token ledger')
    .argument('[dir]', DIR_HELP)
    .requiredOption('--agent <name>', 'who used them')
    .option('--model <name>', 'its model')
    .option('--input-tokens <count>', 'the tokens read', amount)
    .option('--output-tokens <count>', 'the tokens written', amount)
    .option('--phase <phase>', 'by default planning')
    .option('--type <type>', 'by default spawn')
    .option('--detail <text>', 'what was done')
    .action(async (dir: string | undefined, { json, ...options }: Json<Spending>) => {
      const ledger = await (await import('../protocols/foundry/ledger.js')).recordTokens({ ...options, dir });
      answer(ledger, json, ({ total }) => [`The task has used ${total} tokens.`]);
    });
}

export function addFoundry(program: Command): void {
  const foundry = withExamples(
    program.command('foundry').description('Take a task from its first input to an approved spec and plan'),
    'agency foundry start "Add a CSV export"',
    'agency foundry classify --from FILE',
    'agency foundry search --query "CSV quoting" --urls-consulted "$URLS" --findings-summary "$FOUND"',
    'agency foundry role planning',
    'agency foundry prompt spec --from prompt.txt',
    'agency foundry receipt planner-spec --tokens-used 18400 --model opus --injected-prompt-sha256 "$DIGEST"',
    'agency foundry graph --from FILE',
    'agency foundry tokens --agent scout --model haiku --input-tokens 900 --output-tokens 200',
  );
  addPlanning(foundry);
  addSpawning(foundry);
  addMoves(foundry, 'foundry');
}
