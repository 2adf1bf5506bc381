// Installs, removes or checks agency's setup in a project's agent hosts.
import path from 'node:path';
import { Catalog } from '../../packs/catalog.js';
import { isInside } from '../../files/tree.js';
import { upToProjectTop } from '../../files/upward.js';
import { subjectAt, type Subject } from '../../engine/subject.js';
import { Repository } from '../../facts/git/repository.js';
import { unifiedDiff } from '../../files/unified-diff.js';
import { statOf } from '../../files/read.js';
import { UsageError } from '../../support/errors.js';
import { ADAPTERS, HOSTS, type Host } from '../hook/hosts/index.js';
import { handlersIn, hooksPart } from './hooks.js';
import { instructionFilesOf, instructionParts } from './instructions.js';
import { launchFor, type Launch } from './launch.js';
import { markedPart } from './marked.js';
import { brokenHandlers, missingServer, disablingSettings } from './obstacles.js';
import { changesFor, realFile, textAt, type FileChange, type Part } from './part.js';
import { serverParts } from './servers.js';
import { installedSkills, isOurSkill, skillFolderOf, skillPart, skillsFor } from './skills.js';
import { configParts } from './config.js';

export interface SetupOptions {
  /** By default those that the project uses. */
  host?: readonly string[];
  dryRun?: boolean;
  remove?: boolean;
  check?: boolean;
  cwd?: string;
  env?: NodeJS.ProcessEnv;
}

export interface SetupReport {
  status: 'installed' | 'removed' | 'unchanged' | 'planned' | 'pass' | 'fail';
  root: string;
  hosts: Host[];
  /** With `check`, the files that are outdated. A dry run gives each its `diff`. */
  changes: { file: string; action: 'create' | 'update' | 'delete'; what: string[]; diff?: string }[];
  /** What would keep it from working. */
  problems: string[];
  /** Manual steps for the user. */
  todo: string[];
}

const HOST_MARKERS: Record<Host, string[]> = {
  claude: ['.claude', 'CLAUDE.md'],
  codex: ['.codex'],
  gemini: ['.gemini', 'GEMINI.md'],
  cursor: ['.cursor', '.cursorrules'],
  copilot: [
    '.github/copilot-instructions.md',
    '.github/hooks',
    '.github/instructions',
    '.github/prompts',
    '.github/agents',
    '.vscode/mcp.json',
  ],
};
const FIRST_USE: Record<Host, string> = {
  claude: 'In Claude Code, start a new session and approve the MCP server.',
  codex: 'In Codex, trust the project, and trust the hooks in /hooks. It skips them until then, and after each change.',
  gemini: 'In Gemini CLI, trust the folder. It warns once about new hooks.',
  cursor: 'In Cursor, trust the workspace, and switch the MCP server on.',
  copilot:
    'In Copilot and VS Code, trust the folder and the MCP server. The cloud agent needs agency in its setup steps.',
};

const isSetUp = (root: string, host: Host): boolean =>
  /(agency|cli\.js)\W* hook\b/.test(textAt(root, ADAPTERS[host].file));

/** The nearest folder that uses an agent host, such as a monorepo package, or else the repository root. */
function rootOf(cwd: string, env: NodeJS.ProcessEnv): string {
  const top = Repository.around(cwd, env)?.top;
  const isProject = (folder: string): boolean =>
    Object.values(HOST_MARKERS)
      .flat()
      .some((sign) => statOf(path.join(folder, sign))) &&
    (!!statOf(path.join(folder, 'package.json')) || HOSTS.some((host) => isSetUp(folder, host)));
  const nearest = top === undefined ? undefined : [...upToProjectTop(cwd)].find(isProject);
  return nearest ?? top ?? cwd;
}

function chosenHosts(root: string, { host = [], remove, check }: SetupOptions): Host[] {
  const named = host.map((name) => name.toLowerCase());
  const unknown = named.find((name) => !(HOSTS as string[]).includes(name));
  if (unknown !== undefined) throw new UsageError(`There is no host "${unknown}"`, `Choose from ${HOSTS.join(', ')}.`);
  if (named.length > 0 || remove) return HOSTS.filter((each) => named.length === 0 || named.includes(each));
  const installed = HOSTS.filter((each) => isSetUp(root, each));
  if (check && installed.length > 0) return installed;
  const used = HOSTS.filter((each) => HOST_MARKERS[each].some((sign) => statOf(path.join(root, sign))));
  if (used.length === 0)
    throw new UsageError(`${root} shows no sign of an agent host`, `Name yours with --host ${HOSTS.join(',')}.`);
  return used;
}

function partsOf(host: Host, root: string, launch: Launch, skills: ReadonlyMap<string, string>): Part[] {
  const folder = skillFolderOf(host);
  const names = new Set([...skills.keys(), ...installedSkills(root, folder)]);
  return [
    hooksPart(host, launch.shell),
    ...serverParts(host, launch),
    ...instructionParts(host, root, launch),
    ...[...names].map((name) => skillPart(folder, name, skills.get(name))),
  ];
}

/** The changes that uninstall `hosts`. Parts that another host still uses are kept. */
async function removal(subject: Subject, hosts: readonly Host[], launch: Launch): Promise<FileChange[]> {
  const { root } = subject;
  const staying = HOSTS.filter((host) => !hosts.includes(host) && isSetUp(root, host));
  const keyOf = ({ file, what }: Part): string => `${realFile(root, file)} ${what}`;
  const kept = new Set(staying.flatMap((host) => partsOf(host, root, launch, new Map())).map(keyOf));
  const parts = [
    ...hosts.flatMap((host) => partsOf(host, root, launch, new Map())),
    ...hosts.flatMap(instructionFilesOf).map((file) => markedPart(file, 'instructions', [])),
    ...(staying.length === 0 ? await configParts(subject) : []),
  ];
  // Skip files that do not mention agency, so that a syntax error in one cannot block removal.
  const ours = parts.filter((part) => !kept.has(keyOf(part)) && /agency|cli\.js/.test(textAt(root, part.file)));
  return changesFor(root, [], ours.toReversed());
}

async function ignoredAmong(files: readonly string[], root: string, env: NodeJS.ProcessEnv): Promise<string[]> {
  const listing = await Repository.around(root, env)?.output(
    'ls-files',
    '-z',
    '--others',
    '--ignored',
    '--exclude-standard',
    '--',
    ...files,
  );
  const ignored = listing?.split('\0').filter(Boolean) ?? [];
  return ignored.length === 0
    ? []
    : [`Git ignores ${ignored.join(', ')}, so teammates have to run \`agency setup\` too.`];
}

const described = (changes: readonly FileChange[], withDiff = false): SetupReport['changes'] =>
  changes.map(({ file, what, before, after }) => ({
    file,
    action: before === '' ? 'create' : after === '' ? 'delete' : 'update',
    what: [...new Set(what)],
    ...(withDiff && { diff: unifiedDiff(file, before || null, after || null) }),
  }));

/** The skills of the `fallback` protocol are always installed. */
export async function setup(fallback: string, options: SetupOptions = {}): Promise<SetupReport> {
  const { cwd = process.cwd(), env = process.env, dryRun, remove, check } = options;
  const root = rootOf(path.resolve(cwd), env);
  const catalog = new Catalog(root, { cwd: root, env });
  // Use a folder that does not exist, so that the generated files do not depend on work in progress.
  const subject = subjectAt(
    { catalog, root, pack: await catalog.inForce(fallback), folder: path.join(root, '.none') },
    { env, base: 'none' },
  );
  const [hosts, launch] = [chosenHosts(root, options), launchFor(root, env)];
  const applyChanges = (changes: readonly FileChange[], done: 'installed' | 'removed') => {
    if (!dryRun) for (const change of changes) change.write();
    const status: SetupReport['status'] = changes.length === 0 ? 'unchanged' : dryRun ? 'planned' : done;
    return { status, root, hosts, changes: described(changes, dryRun) };
  };
  if (remove) return { ...applyChanges(await removal(subject, hosts, launch), 'removed'), problems: [], todo: [] };

  const { skills, lacking } = await skillsFor(
    subject,
    HOSTS.flatMap((host) => installedSkills(root, skillFolderOf(host))),
  );
  const wanted = hosts.flatMap((host) => partsOf(host, root, launch, skills));
  const parts = wanted.filter(({ file }) => isInside(realFile(root, '.'), realFile(root, file)));
  // `--check` does not require the config entries, which are optional.
  const changes = changesFor(root, [...parts, ...(check ? [] : await configParts(subject))]);
  const taken = parts.filter(
    ({ what, file }) => what === 'skill' && textAt(root, file) !== '' && !isOurSkill(textAt(root, file)),
  );
  const problems = [
    ...hosts.flatMap((host) => disablingSettings(host, root, env)),
    ...missingServer(launch, env),
    ...new Set(parts.flatMap((part) => part.obstacle?.(textAt(root, part.file)) ?? [])),
  ];
  const notes = [
    ...new Set(taken.map(({ file }) => `${file} is not agency's, so it is left as it is.`)),
    ...new Set(
      wanted
        .filter((part) => !parts.includes(part))
        .map(({ file }) => `${file} is a link out of the project, so it is left as it is.`),
    ),
    ...lacking.map((name) => `The pack ${name} has no \`skills\`, so none are written for it.`),
    ...(launch.hasLocalPath
      ? [
          'The commands contain a path that exists only on this machine. Install agency in the project or globally, and run this again.',
        ]
      : []),
  ];
  if (check) {
    for (const host of hosts) problems.push(...(await brokenHandlers(host, { fallback, cwd: root, env })));
    const status = changes.length + problems.length > 0 ? 'fail' : 'pass';
    return { status, root, hosts, changes: described(changes), problems, todo: notes };
  }
  const report = applyChanges(changes, 'installed');
  const hooked = hosts.filter((host) => changes.some(({ file }) => file === ADAPTERS[host].file));
  const todo = [
    ...hooked.map((host) => FIRST_USE[host]),
    ...notes,
    ...(await ignoredAmong(
      hosts.map((host) => ADAPTERS[host].file),
      root,
      env,
    )),
  ];
  return { ...report, problems, todo };
}

export interface Installation {
  file: string;
  command: string;
  /** The events whose hook was added or repaired. */
  added: string[];
}

/** Installs only the Claude Code hook. */
export function installHook(root: string, env: NodeJS.ProcessEnv, custom?: string): Installation {
  const { shell } = launchFor(root, env);
  const part = hooksPart('claude', shell, custom);
  const [change] = changesFor(root, [part]);
  const handlers = (text = ''): string[] =>
    handlersIn('claude', text, custom).map(({ event, command, group }) => `${event} ${group.matcher} ${command}`);
  const added = handlers(change?.after).filter((each) => !handlers(change?.before).includes(each));
  change?.write();
  return {
    file: path.join(root, part.file),
    command: custom ?? `${shell} hook`,
    added: added.map((each) => each.replace(/ .*/, '')),
  };
}
