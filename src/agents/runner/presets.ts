import { isRow, listOf, select, textOf, type Row, type Value } from '../../facts/values.js';
import { jsonObjectsIn } from '../../files/json-in-text.js';
import { parseJson } from '../../files/json.js';

export interface Reading {
  text: string;
  /** What the program says went wrong. */
  error?: string;
  tokens: number | null;
}

/** What an agent may do in its folder: read, also write files, or also run commands. */
export type Access = 'read' | 'write' | 'execute';

export interface Preset {
  /** An `isolated` agent takes no instructions, hooks or servers from the project. */
  arguments(call: { model?: string; cwd: string; access: Access; isolated?: boolean }): string[];
  /** `errors` is the standard error of a call that failed. */
  read(output: string, errors?: string): Reading;
  /** Escapes the prompt so that the program treats it as plain text. */
  escape?(prompt: string): string;
  /** With the access `write`, it returns its files in the reply. */
  returnsFiles?: true;
}

const at = (value: Value | undefined, ...path: string[]): Value =>
  path.reduce((inner, key) => select(inner, key), value ?? null);
const objectsIn = (output: string): Row[] =>
  jsonObjectsIn(output, Infinity)
    .map((typed) => parseJson(typed).data)
    .filter(isRow);
const flag = (name: string, value: string | undefined): string[] => (value === undefined ? [] : [name, value]);

function sum(values: Value[]): number | null {
  const numbers = values.flatMap((value) => (typeof value === 'number' ? [value] : []));
  return numbers.length === 0 ? null : numbers.reduce((total, number) => total + number);
}

export const asPlainText = (text: string): Reading => ({ text, tokens: null });

const CLAUDE_TOOLS = {
  read: 'Read,Grep,Glob',
  write: 'Read,Grep,Glob,Edit,Write',
  execute: 'Read,Grep,Glob,Edit,Write,Bash',
};

const claude: Preset = {
  arguments: ({ model, access, isolated }) => [
    '-p',
    '--output-format',
    'json',
    ...flag('--model', model),
    '--tools',
    CLAUDE_TOOLS[access],
    ...flag('--allowedTools', access === 'read' ? undefined : CLAUDE_TOOLS[access]),
    '--disallowedTools',
    'mcp__*',
    ...(isolated ? ['--safe-mode', '--no-session-persistence'] : []),
  ],
  read(output) {
    const result = objectsIn(output).findLast(({ type }) => type === 'result');
    if (!result) return asPlainText(output);
    const text = isRow(result.structured_output ?? null)
      ? JSON.stringify(result.structured_output)
      : textOf(at(result, 'result'));
    const failed = result.is_error === true || (result.subtype ?? 'success') !== 'success';
    const counted = ['input_tokens', 'output_tokens', 'cache_creation_input_tokens', 'cache_read_input_tokens'];
    const error = textOf(at(result, 'errors')) || text || textOf(at(result, 'subtype'));
    return { text, error: failed ? error : undefined, tokens: sum(counted.map((key) => at(result, 'usage', key))) };
  },
};

const codex: Preset = {
  // Codex reads files through its shell, so a writable sandbox would let any command write.
  returnsFiles: true,
  arguments: ({ model, cwd, access, isolated }) => [
    'exec',
    '--json',
    '--sandbox',
    access === 'execute' ? 'workspace-write' : 'read-only',
    '--skip-git-repo-check',
    '--cd',
    cwd,
    ...flag('--model', model),
    ...(isolated ? ['--ephemeral', '-c', 'project_doc_max_bytes=0'] : []),
    '-',
  ],
  read(output) {
    const events = objectsIn(output).filter(({ type }) =>
      /^(thread\.|turn\.|item\.|error$)/.test(textOf(type ?? null)),
    );
    if (events.length === 0) return asPlainText(output);
    const answer = events.findLast((event) => at(event, 'item', 'type') === 'agent_message');
    // An error, such as a lost connection, does not count if the turn is completed after it.
    const end = events.findLast(({ type }) => type === 'turn.completed' || type === 'turn.failed' || type === 'error');
    const error =
      end && end.type !== 'turn.completed'
        ? textOf(at(end, 'error', 'message') ?? at(end, 'message') ?? at(end, 'type'))
        : undefined;
    const tokens = sum(
      events.flatMap((event) => [at(event, 'usage', 'input_tokens'), at(event, 'usage', 'output_tokens')]),
    );
    return { text: textOf(at(answer, 'item', 'text')), error, tokens };
  },
};

// Without a terminal, anything that needs approval is denied. `plan` is not used, as the agent can exit that mode.
const GEMINI_MODES = { read: 'default', write: 'auto_edit', execute: 'yolo' };

const gemini: Preset = {
  arguments: ({ model, access }) => [
    '-o',
    'json',
    '--approval-mode',
    GEMINI_MODES[access],
    '--skip-trust',
    ...flag('-m', model),
  ],
  // Gemini replaces @word with the file or the agent of that name.
  escape: (prompt) =>
    prompt.includes('@')
      ? `${prompt.replace(/(?<!\\)@/g, '\\@')}\nA backslash before an at sign in this text is only an escape.\n`
      : prompt,
  read(output, errors = '') {
    const result =
      objectsIn(errors).findLast((each) => 'error' in each) ??
      objectsIn(output).findLast((each) => 'response' in each || 'error' in each);
    if (!result) return asPlainText(output);
    const models = at(result, 'stats', 'models');
    const error = result.error ? textOf(at(result, 'error', 'message') ?? result.error) : undefined;
    return {
      text: textOf(at(result, 'response')),
      error,
      tokens: sum(listOf(isRow(models) ? Object.values(models) : []).map((each) => at(each, 'tokens', 'total'))),
    };
  },
};

export const PRESETS = { claude, codex, gemini };
