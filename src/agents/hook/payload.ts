// One call of the hook, whichever host makes it.
import path from 'node:path';
import { isRow, textOf, type Row, type Value } from '../../facts/values.js';
import type { Adapter } from './hosts/adapter.js';
import { actionsOf, type Action } from './tools.js';

export type HookEvent = {
  cwd: string;
  /** The type of the subagent that acts; null for the main session. */
  agent: Value;
} & ({ type: 'tool'; actions: Action[] } | { type: 'stop'; name: string } | { type: 'start' | 'other' });

// Unknown events with these names are safe to ignore. Any other that carries a tool call may precede it.
const AFTER_THE_CALL = /^(post|after|permission)/i;

export function parsePayload(json: string): Row {
  const payload: unknown = JSON.parse(json.replace(/^\uFEFF/, ''));
  if (!isRow(payload)) throw new TypeError('the input is not a JSON object');
  return payload;
}

export function eventOf(sent: Row, adapter: Adapter, fallbackCwd: string): HookEvent {
  const payload = adapter.normalised?.(sent) ?? sent;
  const { hook_event_name: name, tool_name: tool, tool_input = null, agent_id = null, agent_type = null } = payload;
  if (typeof name !== 'string') throw new TypeError('the call has no hook_event_name');
  const moment = Object.entries(adapter.events).find(([event]) => event.toLowerCase() === name.toLowerCase())?.[1];
  const cwd = path.resolve(fallbackCwd, textOf(payload.cwd ?? null));
  // A main session can have a type too.
  const agent = agent_id !== null || moment === 'subagent stop' ? textOf(agent_type) || agent_id : null;
  if (moment === 'start') return { type: 'start', cwd, agent };
  if (moment === 'stop' || moment === 'subagent stop') {
    const isInternalFork = moment === 'subagent stop' && agent_type === '';
    // Block a stop only once, so that the agent cannot loop.
    const canFix = payload.stop_hook_active !== true && payload.permission_mode !== 'plan' && !isInternalFork;
    return canFix ? { type: 'stop', name, cwd, agent } : { type: 'other', cwd, agent };
  }
  if (moment === undefined) {
    if (AFTER_THE_CALL.test(name) || (tool_input === null && !('command' in payload)))
      return { type: 'other', cwd, agent };
    throw new TypeError(`the event ${name} is not known`);
  }
  if (typeof tool !== 'string') throw new TypeError('the call has no tool_name');
  return { type: 'tool', actions: actionsOf(tool, tool_input, cwd), cwd, agent };
}
