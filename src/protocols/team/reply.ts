import { plainLine } from '../../files/markdown/plain.js';
import type { ReplyWords } from './contract.js';
import { meaningOf, worstVerdict } from './reply-words.js';

export interface Reply {
  status: 'success' | 'failed' | 'partial';
  /** Why the reply could not be parsed. Such a reply counts as partial. */
  malformed?: string;
  artifact: string | null;
  /** The severity, if the discussion is blocked. */
  blocked: 'HIGH' | 'MEDIUM' | 'LOW' | null;
  discussVerdict: string | null;
  /** The text of each line that gives a verdict. */
  verdicts: string[];
  qaVerdict: string | null;
  summary: string | null;
  divergences: string | null;
  /** Set if the task's result rejects the work, as a failed review does. */
  objection?: string;
}

const SUB_ITEM = /:[ \t]*\n((?:[ \t]+[-*] .*\n?)+)/g;
const STATUSES = ['success', 'failed', 'partial'] as const;
const SEVERITIES = ['HIGH', 'MEDIUM', 'LOW'] as const;
const VERDICT = /^\W*(?:(?:qa|final|overall)[_ ])?(?:verdict|вердикт)\s*(?:[:=—–-]\s*(.*)|$)/i;
// Treat "none" and unfilled template placeholders as empty.
const PLACEHOLDER = /^(none|null|n\/a|<.*>)$/i;

/** A verdict follows its label, on the same line or the next. */
function verdictsIn(lines: readonly string[]): string[] {
  const written = lines.filter((line) => line.trim() !== '');
  return written
    .flatMap((line, at) => (VERDICT.test(line) ? [VERDICT.exec(line)?.[1] || (written[at + 1] ?? '')] : []))
    .filter((text) => text !== '' && !PLACEHOLDER.test(text) && !VERDICT.test(text));
}

/** Reads the last TASK_COMPLETE block of an agent's reply. */
export function parseReply(text: string, taskId: string, words: ReplyWords): Reply {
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
    return !value || PLACEHOLDER.test(value) ? null : value;
  };
  const [statusText, discussed, id] = [field('status'), field('discuss_verdict'), field('task_id') ?? taskId];
  const status = STATUSES.find((name) => name === meaningOf(statusText ?? '', 'status', words));
  const consensus = discussed === null ? 'none' : meaningOf(discussed, 'discussion', words);
  const severity = SEVERITIES.find((name) =>
    new RegExp(`^${name}\\b(?!\\s*\\|)`, 'i').test(field('discuss_severity') ?? ''),
  );
  const isReached = consensus === 'reached';
  const isBlocked = consensus === 'blocked' || (!isReached && severity !== undefined);
  const malformed = [
    start === -1 && 'it has no TASK_COMPLETE block',
    id.toLowerCase() !== taskId.toLowerCase() && `it is for ${id}`,
    !status &&
      `it has no known status${statusText === null ? '' : `: "${statusText}" is not one of ${STATUSES.join(', ')}`}`,
    status !== 'failed' &&
      !consensus &&
      !isBlocked &&
      `"${discussed}" is not consensus_reached, consensus_blocked or none`,
  ].find((fault) => fault !== false);
  const verdicts = verdictsIn(lines);
  return {
    status: malformed === undefined && status ? status : 'partial',
    malformed,
    artifact: field('artifact'),
    // A block with no known severity counts as HIGH.
    blocked: isBlocked ? (severity ?? 'HIGH') : null,
    discussVerdict: isBlocked ? 'consensus_blocked' : isReached ? 'consensus_reached' : null,
    verdicts,
    qaVerdict: worstVerdict(verdicts, words),
    summary: malformed === undefined ? field('summary') : `its reply is malformed, because ${malformed}`,
    divergences: [field('divergences', lines), field('action_items', lines)].filter(Boolean).join('; ') || null,
  };
}
