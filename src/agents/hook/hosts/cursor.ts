import { listOf, textOf } from '../../../facts/values.js';
import type { Adapter } from './adapter.js';

const BEFORE_SHELL = 'beforeShellExecution';

export const cursor: Adapter = {
  file: '.cursor/hooks.json',
  events: {
    [BEFORE_SHELL]: 'tool',
    preToolUse: 'tool',
    stop: 'stop',
    subagentStop: 'subagent stop',
    sessionStart: 'start',
  },
  sent: (payload) => ['cursor_version', 'workspace_roots', 'conversation_id'].some((key) => key in payload),
  normalised(payload) {
    const { hook_event_name, cwd, workspace_roots = null, loop_count = 0, status = 'completed' } = payload;
    const root = textOf(listOf(workspace_roots)[0] ?? null).replace(/^\/(?=[a-z]:)/i, '');
    return {
      ...payload,
      ...(hook_event_name === BEFORE_SHELL && { tool_name: 'Shell', tool_input: payload }),
      ...(payload.subagent_type !== undefined && { agent_type: payload.subagent_type }),
      cwd: textOf(cwd ?? null) || root,
      // Do not resume a turn that the user interrupted.
      stop_hook_active: loop_count !== 0 || status !== 'completed',
    };
  },
  asks: ({ hook_event_name }) => hook_event_name === BEFORE_SHELL,
  permission: (permission, reason) => ({ permission, user_message: reason, agent_message: reason }),
  blockStop: (followup_message) => ({ followup_message }),
  addContext: (additional_context) => ({ additional_context }),
};
