import type { Adapter } from './adapter.js';

export const claude: Adapter = {
  file: '.claude/settings.json',
  events: { PreToolUse: 'tool', Stop: 'stop', SubagentStop: 'subagent stop', SessionStart: 'start' },
  // Other hosts copy this payload format, so no field identifies Claude Code.
  sent: () => false,
  asks: () => true,
  permission: (permissionDecision, permissionDecisionReason) => ({
    hookSpecificOutput: { hookEventName: 'PreToolUse', permissionDecision, permissionDecisionReason },
  }),
  blockStop: (reason) => ({ decision: 'block', reason }),
  addContext: (additionalContext) => ({ hookSpecificOutput: { hookEventName: 'SessionStart', additionalContext } }),
};
