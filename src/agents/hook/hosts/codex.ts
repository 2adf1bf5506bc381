import type { Adapter } from './adapter.js';
import { claude } from './claude.js';

export const codex: Adapter = {
  ...claude,
  file: '.codex/hooks.json',
  sent: (payload) => 'turn_id' in payload,
  // Codex treats "ask" as an invalid answer and runs the call.
  asks: () => false,
};
