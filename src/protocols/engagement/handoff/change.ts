import type { Subject } from '../../../engine/subject.js';
import { changeOf } from '../../../facts/changed-files.js';
import { Repository } from '../../../facts/git/repository.js';
import { textOf } from '../../../facts/values.js';
import { splitLines } from '../../../files/lines.js';
import { asFenced } from '../../../files/markdown/quote.js';
import { read } from '../contract.js';

const REMARKS: Record<string, string | undefined> = {
  deleted: '  (deleted)',
  added: '  (new)',
  renamed: '  (renamed)',
};
const MOST_COMMITS = '50';

/** A diffstat of the change, including untracked files, and its commits. Null if git shows no change. */
export async function diffSummary(subject: Subject): Promise<string | null> {
  const measured = await read(subject, 'gitChange');
  if (!measured?.trunk || measured.files.length === 0) return null;
  const rows = measured.files
    .map((row) => {
      const change = changeOf(row);
      const removed = change?.hunks?.reduce((sum, { oldText = '' }) => sum + splitLines(oldText).length, 0) ?? 0;
      const remark = REMARKS[textOf(row.status ?? null)] ?? '';
      return { file: textOf(row.file ?? null).replace(/\s/g, ' '), added: Number(row.added), removed, remark };
    })
    .sort((a, b) => (a.file < b.file ? -1 : 1));
  const width = Math.min(60, Math.max(...rows.map(({ file }) => file.length)));
  const total = (key: 'added' | 'removed'): number => rows.reduce((sum, row) => sum + row[key], 0);
  const stat = [
    ...rows.map(({ file, added, removed, remark }) => `${file.padEnd(width)} | +${added} -${removed}${remark}`),
    `${rows.length} file${rows.length === 1 ? '' : 's'} changed, +${total('added')} -${total('removed')}`,
  ];
  const repository = Repository.around(subject.root, subject.facts.context.env);
  const log = await repository?.attempt(
    'log',
    '--oneline',
    '--no-decorate',
    '--no-color',
    '-n',
    MOST_COMMITS,
    `${measured.trunk}..HEAD`,
    '--',
    '.',
  );
  const commits = log?.ok ? log.stdout.toString() : '';
  return [asFenced(stat.join('\n'), 'text'), ...(commits === '' ? [] : [asFenced(commits, 'text')])].join('\n\n');
}
