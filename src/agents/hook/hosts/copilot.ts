// Copilot's CLI and cloud agent read top-level keys and VS Code reads `hookSpecificOutput`, so answers have both.
import type { Row } from '../../../facts/values.js';
import type { Adapter } from './adapter.js';
import { claude } from './claude.js';

/** Infers the event, since a payload in Copilot's own format does not name it. */
function eventOf(payload: Row): string | null {
  if ('toolName' in payload) return 'toolResult' in payload ? 'PostToolUse' : 'PreToolUse';
  if ('agentName' in payload) return 'SubagentStop';
  if ('stopReason' in payload || 'stop_hook_active' in payload) return 'Stop';
  return 'source' in payload ? 'SessionStart' : null;
}

export const copilot: Adapter = {
  ...claude,
  file: '.github/hooks/agency.json',
  sent: (payload) => 'timestamp' in payload || 'sessionId' in payload || 'toolName' in payload,
  normalised(payload) {
    const event = payload.hook_event_name ?? payload.hookEventName ?? eventOf(payload);
    return {
      agent_type: payload.agent_name ?? payload.agentName ?? null,
      tool_name: payload.toolName ?? null,
      tool_input: payload.toolArgs ?? null,
      // Without this flag a blocked subagent could loop forever, so by default its stop is not blocked.
      stop_hook_active: event === 'SubagentStop',
      ...payload,
      hook_event_name: event,
    };
  },
  permission: (decision, reason) => ({
    permissionDecision: decision,
    permissionDecisionReason: reason,
    ...claude.permission(decision, reason),
  }),
  blockStop: (reason, hookEventName) => ({
    decision: 'block',
    reason,
    hookSpecificOutput: { hookEventName, decision: 'block', reason },
  }),
  addContext: (text) => ({ additionalContext: text, ...claude.addContext(text) }),
};
