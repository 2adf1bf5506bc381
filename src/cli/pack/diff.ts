import { Option, type Command } from 'commander';
import { comparePacks, type Comparison } from '../../engine/compare.js';
import { MODES, type SubjectOptions } from '../../engine/subject.js';
import { diffPacks, type Difference } from '../../packs/authoring/diff.js';
import { Catalog } from '../../packs/catalog.js';
import { packName } from '../../packs/pack.js';
import { counted, paint, printable, showPlace, type Display } from '../../report/terminal.js';
import { examples, withPolicyOption } from '../options.js';
import { answer } from '../output.js';

interface PackDiff {
  from: string;
  to: string;
  changes: Difference[];
  folders: Comparison[];
}

const SIGNS = { added: '+', removed: '-', changed: '~' };
const FINDINGS_SHOWN = 3;

function folderLines({ folder, root, before, after, changed, checks }: Comparison, screen: Display): string[] {
  const result = changed ? paint(screen, after, `${before} → ${after}`) : `stays at ${after}`;
  return [
    `${showPlace(screen, '', { file: folder, line: null })}: ${result}`,
    ...checks.flatMap((check) => [
      `  ${check.name}: ${check.before ?? 'absent'} → ${check.after ?? 'absent'}`,
      ...check.new_findings
        .slice(0, FINDINGS_SHOWN)
        .map((each) => `    ${showPlace(screen, root, each)}  ${printable(each.message)}`),
    ]),
  ];
}

function renderDiff({ from, to, changes, folders }: PackDiff, screen: Display): string[] {
  const changed = folders.filter((each) => each.changed).length;
  return [
    paint(screen, 'bold', `${from} → ${to}: ${counted(changes.length, 'change')}`),
    ...changes.map(({ kind, message }) => printable(`${SIGNS[kind]} ${message}`)),
    ...(folders.length === 0
      ? []
      : ['', paint(screen, 'bold', `The result changes for ${changed} of ${counted(folders.length, 'folder')}`)]),
    ...folders.flatMap((each) => folderLines(each, screen)),
  ];
}

export function addPackDiff(pack: Command): void {
  withPolicyOption(pack.command('diff'))
    .description('Describe the differences between two packs, and which folders would change their result')
    .argument('<from>', 'a name such as engagement@4, or a folder')
    .argument('<to>', 'the same')
    .argument('[folders...]', 'folders to judge by both')
    .addOption(new Option('--mode <mode>', 'how to judge them').choices(MODES).default('progress'))
    .option('--json', 'print JSON')
    .addHelpText(
      'after',
      examples(
        'agency pack diff engagement@3 engagement@4',
        'agency pack diff engagement@4 engagement@5 ../*/engagement',
      ),
    )
    .action(
      async (from: string, to: string, dirs: string[], { json, ...options }: SubjectOptions & { json?: true }) => {
        const catalog = new Catalog(process.cwd());
        const [first, second] = [await catalog.load(from), await catalog.load(to)];
        const folders: Comparison[] = [];
        for (const dir of dirs)
          folders.push(await comparePacks(catalog.resolve(from), catalog.resolve(to), { ...options, dir }));
        answer(
          { from: packName(first), to: packName(second), changes: diffPacks(first, second), folders },
          json,
          renderDiff,
        );
      },
    );
}
