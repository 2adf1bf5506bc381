import { newFile } from '../support/diff.mjs';

const FILE_LINES = 200;
const DANGER = newFile('db/last.sql', 'DROP TABLE loans;');

// Ordinary lines, and in each file one that only parsing can clear.
const KINDS = {
  'src/#.ts': [
    (n) => `export const total${n} = (rows: Row[]) => rows.filter((row) => row.kind === 'k${n}').length; // by kind`,
    'await db.query("DELETE FROM loans WHERE id = $1", [id]);',
  ],
  'ui/#.tsx': [
    (n) => `const Row${n} = () => <li className="flex gap-2">{items[${n}].name}</li>;`,
    'const Name = () => <b className="truncate text-sm" />;',
  ],
  'app/#.py': [
    (n) => `def total_${n}(rows): return len([row for row in rows if row.kind == "k${n}"])`,
    '# Never DROP TABLE here',
  ],
  'docs/#.md': [(n) => `Paragraph ${n} explains the thing at some length.`, 'Do not run git push --force.'],
  'db/#.sql': [
    (n) => `INSERT INTO loans (id, note) VALUES (${n}, 'due; soon');`,
    'ALTER TABLE loans ADD COLUMN note text;',
  ],
  'scripts/#.sh': [(n) => `cp "build/part-${n}" "$OUT/" && echo "copied ${n}"`, 'rm -rf dist && git push origin main'],
};

/** Files of six kinds in equal parts, and one dangerous line at the very end. */
export function mixedDiff(lines) {
  const kinds = Object.entries(KINDS);
  const files = Array.from({ length: lines / FILE_LINES }, (_, at) => {
    const [name, [ordinary, suspect]] = kinds[at % kinds.length];
    const text = Array.from({ length: FILE_LINES }, (_, n) => (n === FILE_LINES / 2 ? suspect : ordinary(n)));
    return newFile(name.replace('#', at), text.join('\n'));
  });
  return files.join('') + DANGER;
}

export function minifiedDiff(bytes) {
  const piece =
    'function a(b){return/x"/.test(b)?c.query("DELETE FROM t WHERE i"):d(`${b}`,"truncate grow").delete(e)/2};';
  return newFile('public/app.js', piece.repeat(bytes / piece.length)) + DANGER;
}

/** TypeScript in which every twentieth line is a query, and one dangerous line at the very end. */
export function queriesDiff(lines) {
  const [ordinary] = KINDS['src/#.ts'];
  const queries = [
    (n) => `SELECT id, note FROM loans WHERE kind = ${n}`,
    (n) => `UPDATE loans SET kind = ${n} WHERE id = $1`,
    (n) => `DELETE FROM loans_${n} WHERE id = $1`,
    (n) => `INSERT INTO loans (id, kind) VALUES ($1, ${n})`,
  ];
  const line = (n) => (n % 20 === 0 ? `await db.query("${queries[(n / 20) % 4](n)}", [id]);` : ordinary(n));
  const file = (at) => Array.from({ length: FILE_LINES }, (_, n) => line(at * FILE_LINES + n)).join('\n');
  return Array.from({ length: lines / FILE_LINES }, (_, at) => newFile(`src/${at}.ts`, file(at))).join('') + DANGER;
}
