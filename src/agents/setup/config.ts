// What `setup` writes into the project's config. `--remove` keeps any line that the user has edited.
import path from 'node:path';
import { candidates } from '../../engine/choose.js';
import { foldersOf } from '../../engine/locate.js';
import { foldersAt, isFolderless, optInPacks } from '../../engine/opt-in.js';
import type { Subject } from '../../engine/subject.js';
import { resolve } from '../../facts/scope.js';
import { settle } from '../../facts/store.js';
import { select, textOf } from '../../facts/values.js';
import { toPosix } from '../../files/tree.js';
import { lineEndOf } from './marked.js';
import type { Part } from './part.js';

const NOTE = '# found by `agency setup`';

/** Appends a key, unless it exists, the YAML is in flow style, or the document has an end marker. */
function withKey(text: string, key: string, lines: readonly string[]): string {
  if (new RegExp(`^["']?${key}\\b|^\\{|^\\.\\.\\.`, 'm').test(text)) return text;
  const eol = lineEndOf(text);
  return text === '' || text.endsWith('\n') ? text + lines.join(eol) + eol : text + eol + lines.join(eol);
}

function withoutLines(
  text: string,
  isLast: (line: string) => boolean,
  count: (lines: string[], at: number) => number,
): string {
  const lines = text.split(/(?<=\n)/);
  const at = lines.findIndex((line) => isLast(line.trim()));
  if (at === -1) return text;
  const rest = lines.toSpliced(at + 1 - count(lines, at), count(lines, at)).join('');
  return at === lines.length - 1 && !text.endsWith('\n') ? rest.replace(/\r?\n$/, '') : rest;
}

async function testCommandPart({ pack, facts, catalog }: Subject, file: string): Promise<Part[]> {
  const command = Object.hasOwn(pack.facts, 'testCommand')
    ? textOf(select(await settle(() => resolve('testCommand', facts)), 'value'))
    : '';
  if (command === '') return [];
  const { proofs } = await catalog.config();
  const runs = Object.values(proofs ?? {}).map((proof) => (typeof proof === 'string' ? proof : proof.run));
  const line = `tests: ${/^[\w ./-]+$/.test(command) ? command : JSON.stringify(command)} ${NOTE}`;
  function add(text: string): string {
    if (proofs?.tests !== undefined || runs.includes(command)) return text;
    const block = /^proofs:[ \t]*(?:#.*)?(?=(?:\s*#.*)*\s*\n( +)\S|\r?$)/m.exec(text);
    return block
      ? text.replace(block[0], (head) => `${head}${lineEndOf(text)}${block[1] ?? '  '}${line}`)
      : withKey(text, 'proofs', ['proofs:', `  ${line}`]);
  }
  const withItsKey = (lines: string[], at: number): number =>
    lines[at - 1]?.trim() === 'proofs:' && runs.length === 1 ? 2 : 1;
  return [
    { file, what: 'test command', add, remove: (text) => withoutLines(text, (each) => each === line, withItsKey) },
  ];
}

/** If no other protocol has a folder, enables the opt-in packs that have one, or else those that need none. */
async function packsPart({ catalog, root }: Subject, file: string): Promise<Part> {
  const hasOthers = (await candidates(catalog, undefined)).some((pack) => foldersOf({ pack, root }).length > 0);
  const packs = hasOthers ? [] : await optInPacks(catalog);
  const used = packs.filter((pack) => foldersAt(root, [pack]).length > 0);
  const names = (used.length > 0 ? used : packs.filter(isFolderless)).map(({ protocol }) => protocol);
  return {
    file,
    what: 'packs',
    add: (text) => (names.length === 0 ? text : withKey(text, 'packs', [`packs: [${names.join(', ')}] ${NOTE}`])),
    remove: (text) =>
      withoutLines(
        text,
        (line) => line.startsWith('packs:') && line.endsWith(NOTE),
        () => 1,
      ),
  };
}

export async function configParts(subject: Subject): Promise<Part[]> {
  const { root, catalog } = subject;
  const file = toPosix(path.relative(root, catalog.project.configFile ?? path.join(root, 'agency.config.yaml')));
  return [await packsPart(subject, file), ...(await testCommandPart(subject, file))];
}
