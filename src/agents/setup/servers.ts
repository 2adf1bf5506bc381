// The entry of `agency mcp` in each host's list of servers.
import { isRow, listOf, select, textOf } from '../../facts/values.js';
import { withoutValue, withValue } from '../../files/json-splice.js';
import type { Host } from '../hook/hosts/index.js';
import type { Launch } from './launch.js';
import { markedPart, withoutBlock } from './marked.js';
import type { Part } from './part.js';
import { shapeError, orEmptyObject, settingsIn, unlessEmptyObject } from './settings.js';

const NAME = 'agency';
const OUR_FORMS = /^(agency|sh -c exec .*command -v agency.*|node .*dist.cli\.js) mcp$/;

/** An entry of this name that starts something else is the user's. */
function jsonPart(file: string, key: string, [command, ...args]: Launch['server']): Part {
  function installed(text: string): string | undefined {
    const servers = settingsIn(file, text)[key] ?? {};
    if (!isRow(servers)) throw shapeError(file, `"${key}" maps each name to a server.`);
    const entry = servers[NAME];
    return entry === undefined
      ? undefined
      : [select(entry, 'command'), ...listOf(select(entry, 'args'))].map(textOf).join(' ');
  }
  return {
    file,
    what: 'MCP server',
    add(text) {
      const line = installed(text);
      if (line === [command, ...args].join(' ') || (line !== undefined && !OUR_FORMS.test(line))) return text;
      if (line === undefined) return withValue(orEmptyObject(text), [key, NAME], { command, args });
      return withValue(withValue(text, [key, NAME, 'command'], command), [key, NAME, 'args'], args);
    },
    obstacle: (text) =>
      OUR_FORMS.test(installed(text) ?? 'agency mcp')
        ? undefined
        : `${file} has another server named ${NAME}. Rename it.`,
    remove: (text) =>
      OUR_FORMS.test(installed(text) ?? '') ? unlessEmptyObject(withoutValue(text, [key, NAME])) : text,
  };
}

/** Another program may insert a table before our end marker. This moves such text out of our block. */
const withOthersOutside = (text: string): string =>
  text.replace(/(?<=^# agency:begin.*\s+\[.*\s+command.*\s+args.*\r?\n)([^]+?)(^# agency:end.*\r?\n?)/m, '$2$1');

function tomlPart(file: string, [command, ...args]: Launch['server']): Part {
  const lines = [`[mcp_servers.${NAME}]`, `command = ${JSON.stringify(command)}`, `args = ${JSON.stringify(args)}`];
  const marked = markedPart(file, 'MCP server', lines);
  return {
    ...marked,
    add(text) {
      const others = withoutBlock(text);
      if (/^\s*\[?mcp_servers\."?agency\b(?!-)/m.test(others)) return text;
      if (/^\s*mcp_servers\s*=/m.test(others))
        throw shapeError(file, 'Write "mcp_servers" as [mcp_servers.NAME] tables.');
      return marked.add(withOthersOutside(text));
    },
    remove: (text) => marked.remove(withOthersOutside(text)),
  };
}

export function serverParts(host: Host, launch: Launch): Part[] {
  const words = launch.server;
  const inJson = (file: string, key = 'mcpServers'): Part => jsonPart(file, key, words);
  return {
    claude: [inJson('.mcp.json')],
    codex: [tomlPart('.codex/config.toml', words)],
    gemini: [inJson('.gemini/settings.json')],
    cursor: [inJson('.cursor/mcp.json')],
    copilot: [inJson('.mcp.json'), inJson('.vscode/mcp.json', 'servers')],
  }[host];
}
