import path from 'node:path';
import type { FileWrite } from '../../danger/shell/writes.js';
import { isRow, listOf, type Row, type Value } from '../../facts/values.js';
import { readTextOrNull, statOf } from '../../files/read.js';

/** What Claude Code is about to do. */
export type HookEvent = { cwd: string; agent?: Value } & (
  { type: 'command'; command: string } | { type: 'write'; write: FileWrite } | { type: 'stop' } | { type: 'other' }
);

const WRITING_TOOLS = ['Write', 'Edit', 'MultiEdit', 'NotebookEdit'];
const withPlainLineEnds = (text: string): string => text.replace(/\r\n?/g, '\n').replace(/^\uFEFF/, '');

function textAt(row: Row, key: string): string {
  const value = row[key];
  if (typeof value !== 'string') throw new TypeError(`the call has no ${key}`);
  return value;
}

/** The text after some edits; null if one does not fit, and so might be applied in a way that is not foreseen. */
function afterEdits(file: string, edits: Value[]): string | null {
  let text = statOf(file)?.isFile() ? readTextOrNull(file) : '';
  for (const edit of edits.filter(isRow)) {
    const [from = '', to = ''] = ['old_string', 'new_string'].map((key) => withPlainLineEnds(textAt(edit, key)));
    if (!text?.includes(from)) return null;
    text = edit.replace_all === true && from !== '' ? text.replaceAll(from, () => to) : text.replace(from, () => to);
  }
  return text;
}

function writeOf(tool: string, input: Row, cwd: string): FileWrite {
  const file = path.resolve(cwd, textAt(input, tool === 'NotebookEdit' ? 'notebook_path' : 'file_path'));
  if (tool === 'Write') return { file, how: 'replace', text: withPlainLineEnds(textAt(input, 'content')) };
  const text = tool === 'NotebookEdit' ? null : afterEdits(file, listOf(input.edits ?? input));
  return { file, how: text === null ? 'edit' : 'replace', text };
}

export function parsePayload(json: string, fallbackCwd: string): HookEvent {
  const payload: unknown = JSON.parse(json);
  if (!isRow(payload)) throw new TypeError('the input is not a JSON object');
  const cwd = typeof payload.cwd === 'string' ? path.resolve(fallbackCwd, payload.cwd) : fallbackCwd;
  const agent = payload.agent_type ?? payload.agent_id ?? null;
  const event = textAt(payload, 'hook_event_name');
  // An agent that is already going on because of a stop hook has had its turn.
  if (event === 'Stop' || event === 'SubagentStop')
    return payload.stop_hook_active === true ? { type: 'other', cwd } : { type: 'stop', agent, cwd };
  if (event !== 'PreToolUse') return { type: 'other', cwd };
  const tool = textAt(payload, 'tool_name');
  const input = isRow(payload.tool_input) ? payload.tool_input : {};
  if (tool === 'Bash') return { type: 'command', command: textAt(input, 'command'), agent, cwd };
  return WRITING_TOOLS.includes(tool)
    ? { type: 'write', write: writeOf(tool, input, cwd), agent, cwd }
    : { type: 'other', cwd };
}

export const HOOKED_TOOLS = ['Bash', ...WRITING_TOOLS];
