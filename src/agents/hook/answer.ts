import path from 'node:path';
import { isAllowed, spend } from '../../danger/allowances.js';
import type { Objection } from '../../engine/guards.js';
import type { Row } from '../../facts/values.js';
import { readTextOrNull, statOf } from '../../files/read.js';
import { upToProjectTop } from '../../files/upward.js';
import { messageOf } from '../../support/errors.js';
import { objectionsToCommand, objectionsToWrite, type Session } from './actions.js';
import type { Adapter } from './hosts/adapter.js';
import { ADAPTERS, senderOf, type Host } from './hosts/index.js';
import { logDecision } from './log.js';
import { eventOf, parsePayload, type HookEvent } from './payload.js';

const MOST_REASONS = 15;
const CANNOT_ASK = 'This host cannot ask the user, so the call is refused. Tell the user, who can do it themselves.';

function listed(lines: readonly string[]): string {
  const distinct = [...new Set(lines)];
  const more = distinct.length > MOST_REASONS ? [`… and ${distinct.length - MOST_REASONS} more.`] : [];
  return [...distinct.slice(0, MOST_REASONS), ...more].join('\n');
}

// It never answers "allow", which would skip the user's own prompt.
function permission(objections: readonly Objection[], adapter: Adapter, canAsk: boolean): object | null {
  if (objections.length === 0) return null;
  const decision = objections.some((each) => each.decision === 'deny') ? 'deny' : 'ask';
  const deciding = objections.filter((each) => each.decision === decision);
  const reasons = listed(deciding.map(({ reason }) => `agency: ${reason}`));
  if (decision === 'deny' || canAsk) return adapter.permission(decision, reasons);
  const howToAllow = new Set(deciding.map(({ allow }) => allow).filter(Boolean));
  return adapter.permission('deny', [reasons, CANNOT_ASK, ...howToAllow].join('\n'));
}

async function answerTo(event: HookEvent, host: Host, canAsk: boolean, session: Session): Promise<object | null> {
  const adapter = ADAPTERS[host];
  if (event.type === 'tool') {
    const objections: Objection[] = [];
    for (const action of event.actions)
      objections.push(
        ...(await ('write' in action
          ? objectionsToWrite(action.write, session)
          : objectionsToCommand(action.command, session, action.cwd))),
      );
    const { env, cwd } = session;
    const open = objections.filter(({ operation }) => !operation || !isAllowed(env, operation));
    if (open.length === 0)
      spend(
        env,
        objections.flatMap(({ operation }) => operation ?? []),
      );
    else
      logDecision(env, {
        decision: canAsk && open.every(({ decision }) => decision === 'ask') ? 'ask' : 'deny',
        host,
        cwd,
        calls: event.actions.map((action) =>
          'write' in action ? `${action.write.how} ${action.write.file}` : action.command,
        ),
        reasons: open.map(({ reason }) => reason),
      });
    return permission(open, adapter, canAsk);
  }
  // Skip agents that agency started: agency checks their work itself, and they may be read-only.
  if (event.type === 'other' || session.env.AGENCY_ROLE) return null;
  const { failuresAtStop, linesAtStart } = await import('./turns.js');
  const lines = await (event.type === 'stop' ? failuresAtStop : linesAtStart)(session).catch((error: unknown) => [
    `- It could not run: ${messageOf(error)}`,
  ]);
  if (lines.length === 0) return null;
  return event.type === 'stop'
    ? adapter.blockStop(`\`agency check\` would reject this work:\n${listed(lines)}`, event.name)
    : adapter.addContext(`From \`agency status\`:\n${listed(lines)}`);
}

/** Cursor and Copilot run Claude Code's hooks as well as their own. */
const hasOwnHook = (host: Host, cwd: string): boolean =>
  [...upToProjectTop(cwd)]
    .map((folder) => path.join(folder, ADAPTERS[host].file))
    .some((file) => statOf(file)?.isFile() && readTextOrNull(file)?.includes(` hook --host ${host}`));

/** Answers one hook call; null if there is no objection. Without `named`, the host is detected from the payload. */
export async function answerHook(readInput: () => string, session: Session, named?: Host): Promise<object | null> {
  let payload: Row = {};
  let host = named ?? 'claude';
  const canAsk = (): boolean => ADAPTERS[host].asks(payload, session.env);
  try {
    payload = parsePayload(readInput());
    if (host === 'claude') host = senderOf(payload);
    const event = eventOf(payload, ADAPTERS[host], session.cwd);
    if (host !== named && (host === 'cursor' || host === 'copilot') && hasOwnHook(host, event.cwd)) return null;
    return await answerTo(event, host, canAsk(), { ...session, cwd: event.cwd, agent: event.agent });
  } catch (error) {
    const reason = `This call could not be judged: ${messageOf(error)}`;
    return permission([{ decision: 'ask', reason }], ADAPTERS[host], canAsk());
  }
}
