import type { Adapter } from './adapter.js';
import { claude } from './claude.js';

export const gemini: Adapter = {
  ...claude,
  file: '.gemini/settings.json',
  events: { BeforeTool: 'tool', AfterAgent: 'stop', SessionStart: 'start' },
  sent: ({ hook_event_name }) => hook_event_name === 'BeforeTool' || hook_event_name === 'AfterAgent',
  // In an unattended run, Gemini would wait forever for an answer.
  asks: (_payload, env) => !env.CI && !env.AGENCY_ROLE,
  permission: (decision, reason) => ({ decision, reason, systemMessage: reason }),
  blockStop: (reason) => ({ decision: 'deny', reason }),
};
