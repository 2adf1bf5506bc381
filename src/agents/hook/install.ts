import fs from 'node:fs';
import path from 'node:path';
import type { ParseError } from 'jsonc-parser';
import { isRow, listOf, select, textOf, type Value } from '../../facts/values.js';
import { encodeText, styleOf } from '../../files/encode.js';
import { lineAt } from '../../files/lines.js';
import { readText, statOf } from '../../files/read.js';
import { bytesAt, writeAtomically } from '../../files/write.js';
import { UsageError } from '../../support/errors.js';
import { PACKAGE_ROOT } from '../../support/install.js';
import { jsonc } from '../../support/libraries.js';
import { findProgram } from '../../support/programs.js';
import { HOOKED_TOOLS } from './payload.js';

export interface Installation {
  file: string;
  command: string;
  /** The events that had no hook of ours before, or one with another command. */
  added: string[];
}

const EVENTS = { PreToolUse: { matcher: HOOKED_TOOLS.join('|') }, Stop: {}, SubagentStop: {} };
const OURS = /(?:\bagency|dist\/cli\.js)["']? hook$/;

/** Claude Code lets a call through when the hook's program is missing, so the command must be one that it will find. */
function commandFor(root: string, env: NodeJS.ProcessEnv): string {
  if (statOf(path.join(root, 'node_modules/.bin/agency'))) return '"$CLAUDE_PROJECT_DIR"/node_modules/.bin/agency hook';
  const onPath = findProgram('agency', env);
  // npx puts such a folder on the PATH for one run.
  if (onPath !== undefined && !/node_modules.\.bin/.test(onPath)) return 'agency hook';
  return `node '${fs.realpathSync(path.join(PACKAGE_ROOT, 'dist/cli.js')).replaceAll("'", String.raw`'\''`)}' hook`;
}

function isGone(command: string): boolean {
  const program = /^node ['"]?(\/[^$]*?)['"]? hook$/.exec(command)?.[1];
  return program !== undefined && !statOf(program);
}

function parseSettings(text: string, file: string): Value {
  const faults: ParseError[] = [];
  const settings = jsonc().parse(text, faults, { allowTrailingComma: true }) as Value;
  const [fault] = faults;
  if (fault)
    throw new UsageError(
      `${file}:${lineAt(text, fault.offset)} is not valid JSON`,
      'Mend it, and install again. Nothing was changed.',
    );
  const hooks = select(settings, 'hooks') ?? {};
  if (!isRow(settings) || !isRow(hooks) || !Object.keys(EVENTS).every((event) => Array.isArray(hooks[event] ?? []))) {
    throw new UsageError(
      `${file} does not have the shape of Claude Code's settings`,
      '"hooks" maps each event to a list. Nothing was changed.',
    );
  }
  return hooks;
}

/** Adds the hook to a project's .claude/settings.json, leaving all else in it as it was written. */
export function installHook(root: string, env: NodeJS.ProcessEnv, given?: string): Installation {
  const command = given ?? commandFor(root, env);
  const file = path.join(root, '.claude/settings.json');
  let text = (statOf(file) ? readText(file) : '').trim() === '' ? '{}\n' : readText(file);
  const hooks = parseSettings(text, file);
  const indent = /^[ \t]+/m.exec(text)?.[0] ?? '  ';
  const formattingOptions = { insertSpaces: !indent.includes('\t'), tabSize: indent.length, eol: '\n' };
  const added: string[] = [];
  for (const [event, entry] of Object.entries(EVENTS)) {
    const ours = listOf(select(hooks, event)).flatMap((group, at) =>
      listOf(select(group, 'hooks'))
        .map((hook, index) => ({
          typed: textOf(select(hook, 'command')),
          path: ['hooks', event, at, 'hooks', index, 'command'],
        }))
        .filter(({ typed }) => typed === command || OURS.test(typed)),
    );
    if (ours.some(({ typed }) => typed === command || (given === undefined && !isGone(typed)))) continue;
    const [at, value] = ours[0]
      ? [ours[0].path, command]
      : [['hooks', event, -1], { ...entry, hooks: [{ type: 'command', command }] }];
    text = jsonc().applyEdits(text, jsonc().modify(text, at, value, { formattingOptions }));
    added.push(event);
  }
  if (added.length > 0) writeAtomically(file, encodeText(text, styleOf(bytesAt(file))));
  return { file, command, added };
}
