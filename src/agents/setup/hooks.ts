// Adds and removes agency's handlers in each host's hooks file.
import { isRow, listOf, select, textOf, type Row } from '../../facts/values.js';
import { withoutValue, withValue, type JsonPath } from '../../files/json-splice.js';
import { statOf } from '../../files/read.js';
import { ADAPTERS, type Host } from '../hook/hosts/index.js';
import type { Part } from './part.js';
import { shapeError, orEmptyObject, settingsIn, unlessEmptyObject } from './settings.js';

interface Layout {
  /** Handlers are listed directly under their event, not in matcher groups. */
  isFlat?: true;
  /** The tools that are judged, by event. */
  tools: Record<string, string[]>;
  /** Further keys of each handler. */
  handler?: Row;
}

// The timeouts are long enough to check a large project.
const LAYOUTS: Record<Host, Layout> = {
  claude: { tools: { PreToolUse: ['Bash', 'PowerShell', 'Monitor', 'Write', 'Edit', 'MultiEdit', 'NotebookEdit'] } },
  codex: { tools: { PreToolUse: ['Bash', 'apply_patch', 'Edit', 'Write'] } },
  gemini: { tools: { BeforeTool: ['run_shell_command', 'write_file', 'replace'] }, handler: { timeout: 120_000 } },
  cursor: {
    isFlat: true,
    tools: { preToolUse: ['Write', 'Delete', 'StrReplace', 'ApplyPatch'] },
    handler: { timeout: 120 },
  },
  copilot: { isFlat: true, tools: {}, handler: { timeout: 120 } },
};

export const MISSING = 'agency could not be started, so nothing is judged. Install it.';
const OURS = /(?:\bagency|dist\/cli\.js)["')]* hook(?: --host \w+)?(?: \|\| echo .*)?$/;
const EARLIER_FORMS = /^(?:agency|"\$CLAUDE_PROJECT_DIR"\/node_modules\/\.bin\/agency|node '.*') hook$/;

export interface Handler {
  event: string;
  command: string;
  path: JsonPath;
  /** The entry that holds its matcher, and whether the user's handlers are in it too. */
  group: { path: JsonPath; matcher: string; isShared: boolean };
}

export function handlersIn(host: Host, text: string, custom?: string): Handler[] {
  const { file, events } = ADAPTERS[host];
  const hooks = settingsIn(file, text).hooks ?? {};
  if (!isRow(hooks) || !Object.keys(events).every((event) => Array.isArray(hooks[event] ?? [])))
    throw shapeError(file, '"hooks" maps each event to a list.');
  return Object.keys(events).flatMap((event) =>
    listOf(hooks[event] ?? null).flatMap((entry, at) => {
      const members = LAYOUTS[host].isFlat ? [entry] : listOf(select(entry, 'hooks'));
      const group = {
        path: ['hooks', event, at],
        matcher: textOf(select(entry, 'matcher')),
        isShared: members.length > 1,
      };
      return members
        .map((member, index) => ({
          event,
          command: textOf(select(member, 'command')),
          path: LAYOUTS[host].isFlat ? group.path : [...group.path, 'hooks', index],
          group,
        }))
        .filter(({ command }) => command === custom || OURS.test(command));
    }),
  );
}

/** Most hosts allow a call when its hook fails, so the shell prints a fallback answer if agency cannot start. */
function commandFor(host: Host, event: string, shell: string): string {
  const adapter = ADAPTERS[host];
  const canAsk = host !== 'gemini' && adapter.asks({ hook_event_name: event }, {});
  const notice = host === 'cursor' ? {} : { systemMessage: MISSING };
  const fallback = adapter.events[event] === 'tool' ? adapter.permission(canAsk ? 'ask' : 'deny', MISSING) : notice;
  return `${shell} hook${host === 'claude' ? '' : ` --host ${host}`} || echo '${JSON.stringify(fallback)}'`;
}

/** Whether the user customised the command. Such a command is kept unless its program no longer exists. */
function isUsersOwn(command: string): boolean {
  const program = /^node ['"]?(\/[^$]*?)['"]? hook/.exec(command)?.[1];
  return (
    !EARLIER_FORMS.test(command) && !command.includes(" || echo '{") && (program === undefined || !!statOf(program))
  );
}

function withHandler(text: string, host: Host, event: string, wanted: string, custom?: string): string {
  const { isFlat, tools, handler } = LAYOUTS[host];
  const [ours, ...repeats] = handlersIn(host, text, custom).filter((each) => each.event === event);
  const command = custom ?? (ours && isUsersOwn(ours.command) ? ours.command : wanted);
  const matched = [ours, ...repeats].flatMap((each) => each?.group.matcher.split('|') ?? []);
  const lacking = matched.some((name) => /^(\.?\*)?$/.test(name))
    ? []
    : (tools[event] ?? []).filter((tool) => !matched.includes(tool));
  if (ours && !(lacking.length > 0 && ours.group.isShared)) {
    const current = ours.command === command ? text : withValue(text, [...ours.path, 'command'], command);
    const matcher = [ours.group.matcher, ...lacking].join('|');
    return lacking.length === 0 ? current : withValue(current, [...ours.group.path, 'matcher'], matcher);
  }
  // A wider matcher would also apply to the user's handlers in the same group, so ours moves out.
  const [matcher, own] = [tools[event]?.join('|'), { type: 'command', command, ...handler }];
  const entry = isFlat ? { ...own, matcher } : { matcher, hooks: [own] };
  return withValue(ours ? withoutValue(text, ours.path) : text, ['hooks', event, -1], entry);
}

function withoutHandlers(text: string, host: Host): string {
  const last = handlersIn(host, text).at(-1);
  if (!last) return text;
  const rest = withoutHandlers(withoutValue(text, last.group.isShared ? last.path : last.group.path), host);
  return LAYOUTS[host].isFlat && /^\{\s*"version": 1\s*\}\s*$/.test(rest) ? '' : unlessEmptyObject(rest);
}

/** `custom` is a whole command that the user has chosen. */
export function hooksPart(host: Host, shell: string, custom?: string): Part {
  const { file, events } = ADAPTERS[host];
  return {
    file,
    what: 'hooks',
    add: (text) =>
      Object.keys(events).reduce(
        (edited, event) => withHandler(edited, host, event, commandFor(host, event, shell), custom),
        LAYOUTS[host].isFlat && text.trim() === '' ? '{\n  "version": 1\n}\n' : orEmptyObject(text),
      ),
    remove: (text) => withoutHandlers(text, host),
  };
}
