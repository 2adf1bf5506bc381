import { refuseFor } from '../../engine/editing.js';
import { entryOf, oneOf, required } from '../../support/arguments.js';
import { sha256 } from '../../support/digest.js';
import { UsageError } from '../../support/errors.js';
import { draftReceipt } from '../../workflow/receipts.js';
import { failuresOf, failuresOfListed, read, readAll } from './contract.js';
import { runNewTests } from './failing-tests.js';
import { draftEvent } from './ledger.js';
import { editInStage, fileOf, log, type TaskOptions } from './task.js';

export interface ReceiptOptions extends TaskOptions {
  tokensUsed?: number;
  model?: string;
  agentName?: string;
  /** For a planner: the digest that `recordPrompt` gave. */
  injectedPromptSha256?: string;
  /** For the tests: their paths from the project root. */
  testFile?: readonly string[];
}

export interface Receipt {
  status: 'recorded';
  step: string;
  /** From the project root. */
  file: string;
}

/** Keeps the digest of the prompt that a planner is about to get. */
export function recordPrompt(
  typed: string,
  prompt: Buffer,
  options: TaskOptions = {},
): Promise<{ status: 'recorded'; phase: string; sha256: string }> {
  required(prompt.toString(), 'The prompt');
  return editInStage('prompt', options, async ({ subject, draft }) => {
    const phase = oneOf(
      typed,
      Object.values(await read(subject, 'spawns')).flatMap(({ planner }) => planner ?? []),
      'The phase',
    );
    draft.write(`${await read(subject, 'promptFolder')}/${phase}.sha256`, Buffer.from(sha256(prompt)));
    return { status: 'recorded', phase, sha256: sha256(prompt) };
  });
}

/** Records that an agent has run, with its tokens. A receipt that its checks would fail is refused. */
export function recordReceipt(typed: string, options: ReceiptOptions): Promise<Receipt> {
  const [model, { tokensUsed }] = [required(options.model, '--model'), options];
  if (tokensUsed === undefined) throw new UsageError('--tokens-used is missing');
  return editInStage(typed.trim().toLowerCase(), options, async (session, stage) => {
    const spawns = await read(session.subject, 'spawns');
    const [step, { agent: usual, phase, planner, checks }] = entryOf(typed, spawns, 'The step');
    const agent = options.agentName ?? usual;
    const withTestFiles = session.afterwards({}, { input: { testFiles: [...(options.testFile ?? [])] } });
    const own =
      planner === undefined
        ? (await read(withTestFiles, 'receiptFields'))[step]
        : {
            phase: planner,
            injected_prompt_sha256: required(options.injectedPromptSha256, '--injected-prompt-sha256'),
          };
    const fields = { tokens_used: tokensUsed, model_used: model, agent_name: agent, ...own };
    const draftIfValid = async (more: object): Promise<string> => {
      const drafted = await draftReceipt(session, step, { ...fields, ...more });
      refuseFor(await failuresOfListed(session.afterwards({ mode: 'ready' }), checks), 'This receipt is refused');
      return drafted;
    };
    const file = await draftIfValid({});
    if (step === (await read(withTestFiles, 'failingStep')))
      await draftIfValid({ test_run: await runNewTests(session, await read(withTestFiles, 'testFiles.file')) });
    await draftEvent(session, stage, { agent, model, tokensUsed, phase, detail: step });
    return { status: 'recorded', step, file };
  });
}

/** Records the research that the external-solution gate called for. */
export function recordSearch(
  options: TaskOptions & { query?: string; urlsConsulted?: readonly string[]; findingsSummary?: string },
): Promise<Receipt> {
  const { query, urlsConsulted = [], findingsSummary } = options;
  const step = 'search-conducted';
  return editInStage('search', options, async (session) => {
    const own = (await read(session.subject, 'receiptFields'))[step];
    const file = await draftReceipt(session, step, {
      query,
      search_used: true,
      urls_consulted: urlsConsulted,
      findings_summary: findingsSummary,
      ...own,
    });
    refuseFor(
      await failuresOf(session.afterwards({ mode: 'ready' }), ['external-solution']),
      'This receipt is refused',
    );
    return { status: 'recorded', step, file };
  });
}

/**
 * Sets the role whose write rules the hook enforces, or clears it if none is given. Returns `context` for a planner.
 */
export function stampRole(
  typed: string | undefined,
  options: TaskOptions = {},
): Promise<{ status: 'stamped' | 'cleared'; role: string; context: string | null }> {
  return editInStage('role', options, async (session) => {
    const { subject, draft, afterwards } = session;
    draft.write(
      await fileOf(subject, 'stamp'),
      typed === undefined ? null : Buffer.from(oneOf(typed, await read(subject, 'knownRoles'), 'The role')),
    );
    const {
      role,
      plannerContext: context,
      'learnedRules.name': learned,
    } = await readAll(afterwards(), 'role', 'plannerContext', 'learnedRules.name');
    if (context !== null && learned !== null) log(session, 'ROUTE', `plan-skill route=learned agent=${learned}`);
    return { status: typed === undefined ? 'cleared' : 'stamped', role, context };
  });
}
