// Agent Skills, made from the packs and policies in force.
import path from 'node:path';
import { foldersOf } from '../../engine/locate.js';
import { isFolderless } from '../../engine/opt-in.js';
import { subjectAt, type Subject } from '../../engine/subject.js';
import { settle } from '../../facts/store.js';
import { fill, placeholdersIn } from '../../facts/template.js';
import { namesIn } from '../../files/read.js';
import { packName, type Pack } from '../../packs/pack.js';
import type { Host } from '../hook/hosts/index.js';
import { textAt, type Part } from './part.js';

const PREFIX = 'agency-';
const NOTICE = '<!-- Written by `agency setup` from the rules in force. Change those, and run it again. -->';

export const skillFolderOf = (host: Host): string => (host === 'claude' ? '.claude/skills' : '.agents/skills');
const fileOf = (folder: string, name: string): string => `${folder}/${name}/SKILL.md`;
const oneLine = (text: string): string => text.replace(/\s+/g, ' ').trim();

function stageLines({ workflow }: Pack): string[] {
  if (!workflow) return [];
  const rows = Object.entries(workflow.stages).map(([name, { turn, to }]) => {
    const transitions = Object.entries(to).filter(([, { by }]) => by !== 'reject');
    const commands = [...new Set(transitions.map(([, { by }]) => `\`${by}\``))].join(', ');
    const checks = [...new Set(transitions.flatMap(([, transition]) => transition.checks))].join(', ');
    return `| ${name} | ${placeholdersIn(turn).length > 0 ? 'see `status`' : turn} | ${commands} | ${checks} |`;
  });
  return [
    '## Stages',
    '',
    '| Stage | Whose turn | Left by | Checks that must pass |',
    '|---|---|---|---|',
    ...rows,
    '',
  ];
}

/**
 * Lists the rules in force, including checks that the project adds or rewords, which a skill's own text cannot cover.
 */
function ruleLines(pack: Pack, shipped: Pack): string[] {
  const own = Object.entries(pack.checks).filter(([name, { about }]) => shipped.checks[name]?.about !== about);
  return [
    '## Rules in force',
    '',
    `- The pack ${packName(pack)}. \`agency explain CHECK\` says what a check wants, and why.`,
    ...pack.policies.map(({ name, about }) => `- The policy ${name}: ${oneLine(about)}`),
    ...pack.switches.map(({ names, reason }) => `- Switched off: ${names.join(', ')} (${oneLine(reason)})`),
    ...own.map(([name, { about }]) => `- The project's check ${name}: ${oneLine(about)}`),
  ];
}

async function skillsOf(subject: Subject, pack: Pack): Promise<[name: string, text: string][]> {
  const { catalog, root } = subject;
  const { facts } = subjectAt(
    { catalog, root, pack, folder: subject.folder },
    { env: subject.facts.context.env, base: 'none' },
  );
  const origin = catalog.folderOf(
    pack.protocol,
    catalog.entries.filter((entry) => entry.origin === 'package'),
  );
  const shipped = origin === undefined ? pack : await catalog.load(origin);
  const skills: [string, string][] = [];
  for (const [role, skill] of Object.entries(pack.skills ?? {})) {
    const [description, text] = await settle(() => [fill(skill.description, facts), fill(skill.text, facts)]);
    const head = [
      '---',
      `name: ${PREFIX}${role}`,
      `description: ${JSON.stringify(oneLine(description))}`,
      '---',
      NOTICE,
    ];
    skills.push([
      PREFIX + role,
      [...head, '', text.trim(), '', ...stageLines(pack), ...ruleLines(pack, shipped), ''].join('\n'),
    ]);
  }
  return skills;
}

/** The skills of the subject's protocol, and of any other that the project uses or has skills installed for. */
export async function skillsFor(
  subject: Subject,
  installed: readonly string[],
): Promise<{ skills: Map<string, string>; lacking: string[] }> {
  const { catalog, root } = subject;
  const [skills, lacking] = [new Map<string, string>(), [] as string[]];
  for (const protocol of catalog.protocols()) {
    const pack = await catalog.inForce(protocol);
    const isInstalled = Object.keys(pack.skills ?? {}).some((role) => installed.includes(PREFIX + role));
    const isUsed = !isFolderless(pack) && foldersOf({ pack, root }).length > 0;
    if (protocol !== subject.pack.protocol && !isInstalled && !isUsed) continue;
    if (pack.skills === undefined) lacking.push(packName(pack));
    for (const [name, text] of await skillsOf(subject, pack)) skills.set(name, text);
  }
  return { skills, lacking };
}

export const isOurSkill = (text: string): boolean => text.includes(NOTICE);

export const installedSkills = (root: string, folder: string): string[] =>
  namesIn(path.join(root, folder)).filter(
    (name) => name.startsWith(PREFIX) && isOurSkill(textAt(root, fileOf(folder, name))),
  );

/**
 * Without `content`, the skill is obsolete and is deleted. A file without our notice is the user's and is left alone.
 */
export const skillPart = (folder: string, name: string, content = ''): Part => ({
  file: fileOf(folder, name),
  what: 'skill',
  add: (text) => (text.replaceAll('\r\n', '\n') === content || (text !== '' && !isOurSkill(text)) ? text : content),
  remove: (text) => (isOurSkill(text) ? '' : text),
});
