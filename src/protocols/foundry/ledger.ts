import type { Editing } from '../../engine/editing.js';
import { isRow, listOf, textOf, type Row, type Value } from '../../facts/values.js';
import { utcTime } from '../../support/clock.js';
import { sumOf, tallyBy } from '../../support/tally.js';
import { read } from './contract.js';
import { editInStage, fileOf, type TaskOptions } from './task.js';

export interface Spending {
  agent: string;
  model?: string;
  inputTokens?: number;
  outputTokens?: number;
  /** Where only the total is known. */
  tokensUsed?: number;
  phase?: string;
  type?: string;
  detail?: string;
}

export interface Ledger {
  events: Row[];
  by_agent: Record<string, Row>;
  by_model: Record<string, Row>;
  agents: Record<string, number>;
  total: number;
  total_input_tokens: number;
  total_output_tokens: number;
}

function ledgerOf(events: Row[]): Ledger {
  const grouped = <T>(key: string, summarise: (some: Row[]) => T) =>
    tallyBy(events, (event) => textOf(event[key] ?? null), summarise);
  const sums = (some: Row[]): Row =>
    Object.fromEntries(['input_tokens', 'output_tokens', 'tokens'].map((key) => [key, sumOf(some, key)]));
  const counted = events.filter(({ type }) => type !== 'deterministic');
  return {
    events,
    by_agent: grouped('agent', (some) => ({ ...sums(some), model: some.at(-1)?.model ?? null })),
    by_model: grouped('model', sums),
    agents: grouped('agent', (some) => sumOf(some, 'tokens')),
    total: sumOf(counted, 'tokens'),
    total_input_tokens: sumOf(counted, 'input_tokens'),
    total_output_tokens: sumOf(counted, 'output_tokens'),
  };
}

/** Adds an event to the token ledger, whose sums follow from its events. */
export async function draftEvent({ subject, draft }: Editing, stage: string, spending: Spending): Promise<Ledger> {
  const known = await read(subject, 'ledgerValues');
  const {
    agent,
    model = 'none',
    inputTokens = 0,
    outputTokens = 0,
    tokensUsed = inputTokens + outputTokens,
    phase = known.phase[0] ?? '',
    type = known.type[0] ?? '',
    detail,
  } = spending;
  const unknown = [
    ...(known.phase.includes(phase) ? [] : [`phase "${phase}"`]),
    ...(known.type.includes(type) ? [] : [`type "${type}"`]),
  ];
  const event: Row = {
    timestamp: utcTime(),
    agent,
    model,
    input_tokens: inputTokens,
    output_tokens: outputTokens,
    tokens: tokensUsed,
    phase,
    stage,
    type,
  };
  if (detail !== undefined) event.detail = detail;
  if (unknown.length > 0) event.validation_warning = `unknown ${unknown.join(' and ')}`;
  const file = await fileOf(subject, 'ledger');
  const ledger = ledgerOf([...listOf((draft.fields(file).events ?? null) as Value).filter(isRow), event]);
  draft.setFields(file, ledger);
  return ledger;
}

export const recordTokens = (options: TaskOptions & Spending): Promise<Ledger> =>
  editInStage('tokens', options, (session, stage) => draftEvent(session, stage, options));
