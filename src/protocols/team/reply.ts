import { plainLine } from '../../files/markdown/plain.js';

export interface Reply {
  status: 'success' | 'failed' | 'partial';
  /** Why it could not be read as it should, which makes it partial. */
  malformed?: string;
  artifact: string | null;
  /** Where the discussion is blocked: how gravely. */
  blocked: 'HIGH' | 'MEDIUM' | 'LOW' | null;
  discussVerdict: string | null;
  qaVerdict: string | null;
  summary: string | null;
  divergences: string | null;
}

const SUB_ITEM = /:[ \t]*\n((?:[ \t]+[-*] .*\n?)+)/g;
const STATUSES = ['success', 'failed', 'partial'] as const;
const SEVERITIES = ['HIGH', 'MEDIUM', 'LOW'] as const;
const QA_VERDICT = /^\W*(?:qa[_ ])?verdict\W+(pass[_ ]with[_ ]warnings|pass|needs[_ ]fix|fail)\b(?!\s*[|/])/i;

const WORST_FIRST = ['FAIL', 'NEEDS_FIX', 'PASS_WITH_WARNINGS', 'PASS'];

export const worstVerdict = (said: readonly (string | null | undefined)[]): string | null =>
  WORST_FIRST.find((verdict) => said.some((each) => each?.toUpperCase().replaceAll(' ', '_') === verdict)) ?? null;

/** Reads the last TASK_COMPLETE block of an agent's reply. */
export function parseReply(text: string, taskId: string): Reply {
  // A list under a label is its value.
  const joined = text
    .replace(/\r\n?/g, '\n')
    .replace(SUB_ITEM, (whole, items: string) =>
      /status\W*:/i.test(items) ? whole : `: ${items.trim().split('\n').map(plainLine).join('; ')}\n`,
    );
  const lines = joined.split('\n').map((line) => plainLine(line.slice(0, 4000)));
  const start = lines.findLastIndex((line) => /^\W*TASK[_ ]COMPLETE\W*$/i.test(line));
  const field = (name: string, among = start === -1 ? [] : lines.slice(start + 1)): string | null => {
    const label = new RegExp(`^${name.replace('_', '[_ -]')}\\s*:\\s*(.*)`, 'i');
    const value = among
      .map((line) => label.exec(line)?.[1])
      .find((found) => found !== undefined)
      ?.replace(/^["']|["']$/g, '');
    // A template that was copied back says nothing.
    return !value || /^(none|null|n\/a|<.*>)$/i.test(value) ? null : value;
  };
  const wordIn = <T extends string>(name: string, words: readonly T[]): T | undefined =>
    words.find((word) =>
      new RegExp(`^${word}\\b(?!\\s*\\|)`, 'i').test(field(name)?.replace(/^consensus /i, 'consensus_') ?? ''),
    );
  const [status, id] = [wordIn('status', STATUSES), field('task_id') ?? taskId];
  const severity = wordIn('discuss_severity', SEVERITIES);
  const isReached = wordIn('discuss_verdict', ['consensus_reached', 'reached']) !== undefined;
  const isBlocked =
    !isReached && (wordIn('discuss_verdict', ['consensus_blocked', 'blocked']) ?? severity) !== undefined;
  const malformed =
    start === -1
      ? 'it has no TASK_COMPLETE block'
      : id.toLowerCase() !== taskId.toLowerCase()
        ? `it is for ${id}`
        : status
          ? undefined
          : 'it has no known status';
  return {
    status: malformed === undefined && status ? status : 'partial',
    malformed,
    artifact: field('artifact'),
    // A block of unknown gravity is not waved through.
    blocked: isBlocked ? (severity ?? 'HIGH') : null,
    discussVerdict: isBlocked ? 'consensus_blocked' : isReached ? 'consensus_reached' : null,
    qaVerdict: worstVerdict(lines.map((line) => QA_VERDICT.exec(line)?.[1])),
    summary: malformed === undefined ? field('summary') : `its reply is malformed, as ${malformed}`,
    divergences: [field('divergences', lines), field('action_items', lines)].filter(Boolean).join('; ') || null,
  };
}
