import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { lex } from '../../dist/lib/danger/code/lex.js';
import { Scanner } from '../../dist/lib/danger/scanner.js';
import { forEachCommand } from '../../dist/lib/danger/shell/commands.js';
import { plainLinesPattern, sift } from '../../dist/lib/danger/shell/sift.js';
import { Source } from '../../dist/lib/danger/source.js';
import { splitScript } from '../../dist/lib/danger/sql/split.js';
import { Catalog } from '../../dist/lib/packs/catalog.js';

const { tables } = await new Catalog().load('engagement');
const scanner = new Scanner(tables.dangers, tables.dangerReading, {});

function scan(file, text) {
  const addedLines = text.split('\n').map((_, at) => at + 1);
  return scanner.scanChange([
    { file, status: 'added', renamedFrom: null, addedLines, parts: () => [new Source(text)] },
  ]);
}
const found = (file, text) => scan(file, text).map(({ id, line }) => `${id}:${line}`);
const from = (...choices) => fc.constantFrom(...choices);
const joined = (pieces, by = '', maxLength = 8) =>
  fc.array(from(...pieces), { maxLength }).map((parts) => parts.join(by));
const lineAfter = (text) => text.split('\n').length;

describe('SQL', () => {
  const harmless = joined([
    "SELECT ';';",
    "SELECT 'it''s';\n",
    '-- a ; \' "\n',
    "/* ; ' \n */",
    'SELECT "a;b";',
    "SELECT $$;'$$;",
    'DELETE FROM a WHERE b;\n',
  ]);
  const gap = from(' ', '\n', '\t ', ' /* x */ ', ' -- x\n');
  const name = from('a', '"a b"', '`a`', '[a]', 's."a"');
  const danger = fc
    .tuple(
      from(
        ['sql-drop-table', 'DROP TABLE @'],
        ['sql-truncate', 'TRUNCATE @'],
        ['sql-delete-without-where', 'DELETE FROM @'],
        ['sql-drop-column', 'ALTER TABLE @ DROP COLUMN b'],
      ),
      gap,
      name,
      fc.boolean(),
    )
    .map(([[id, shape], between, table, lower]) => ({
      id,
      text: (lower ? shape.toLowerCase() : shape).replaceAll(' ', between).replace('@', table),
    }));

  test('a statement is found on its line, whatever its spelling and its neighbours', () =>
    fc.assert(
      fc.property(harmless, danger, harmless, (before, { id, text }, after) => {
        expect(found('a.sql', `${before}${text};${after}`)).toEqual([`${id}:${lineAfter(before)}`]);
      }),
    ));

  test('and never inside a string', () =>
    fc.assert(
      fc.property(harmless, danger, (before, { text }) => {
        expect(found('a.sql', `${before}INSERT INTO notes VALUES ('a; ${text};');`)).toEqual([]);
      }),
    ));

  test('splitting loses no text', () =>
    fc.assert(
      fc.property(joined([';', "'", '"', '--', '/*', '*/', '$$', '\n', 'a', '\\'], '', 20), (text) => {
        expect(
          splitScript(text)
            .map(({ start, end }) => text.slice(start, end))
            .join(''),
        ).toBe(text);
      }),
    ));
});

describe('shell', () => {
  const quote = (text) => `'${text.replaceAll("'", String.raw`'\''`)}'`;
  const harmless = joined(['ls\n', 'echo "a; \'b"\n', "# it's\n", 'cat <<E\n"\nE\n', 'a=$(b | c)\n', 'f() { :; }\n']);
  const push = fc
    .tuple(
      fc.shuffledSubarray(['origin', '-u', '--tags']),
      from('-f', '--force', '-vf', '"--force"', '--force-with-lease', '+main'),
      fc.nat(3),
    )
    .map(([args, force, at]) => `git push ${args.toSpliced(at, 0, force).join(' ')}`);
  const wrap = from(
    (a) => `sudo sh -c ${quote(a)}`,
    (a) => `true && ${a}`,
    (a) => `( ${a} )`,
    (a) => `x=$( ${a} )`,
    (a) => `if ${a}; then :; fi`,
    (a) => `eval ${quote(a)}`,
  );
  const wrapped = fc
    .tuple(push, fc.array(wrap, { maxLength: 3 }))
    .map(([command, wraps]) => wraps.reduce((inner, each) => each(inner), command));

  test('a command is found on its line, however it is wrapped', () =>
    fc.assert(
      fc.property(harmless, wrapped, harmless, (before, command, after) => {
        expect(found('a.sh', `${before}${command}\n${after}`)).toEqual([`git-force-push:${lineAfter(before)}`]);
      }),
    ));

  test('blanking plain lines changes no command that matters', () => {
    const lines = [
      ...[
        'ls -l\n',
        'cp "a b" $c && echo \'d\'\n',
        'git push -f\n',
        'ls |\n',
        'ls && # "\n',
        'ls \\\n',
        '\n',
        "# it's\n",
      ],
      ...[
        'git "a\nls\nb"\n',
        "git 'a\nls\n'\n",
        'git <<E\nls\nE\n',
        'a=b\n',
        'export a=c\n',
        '/bin/git $a\n',
        '"git" a\n',
      ],
      ...[
        'if ls; then\nls\nfi\n',
        'echo "$(\ngit a\n)"\n',
        'echo `git a`\n',
        "git $'\\'\nls\n'\n",
        'git "$(a "b\nls\n")"\n',
      ],
    ];
    const mattering = (text) => {
      const commands = [];
      forEachCommand(text, (command) => commands.push(command));
      return commands.filter(({ words, assignments }) => assignments.length > 0 || words[0].value.endsWith('git'));
    };
    const plain = plainLinesPattern(['git']);
    expect(sift('ls -l\nls\ngit a\n', plain)).toBe(': #     \ngit a\n');
    fc.assert(
      fc.property(joined(lines), (text) => {
        expect(mattering(sift(text, plain))).toEqual(mattering(text));
      }),
      { numRuns: 2000 },
    );
  });

  test('and never where it is only said', () =>
    fc.assert(
      fc.property(
        harmless,
        wrapped,
        from(
          (a) => `echo ${quote(a)}`,
          (a) => `# ${a}`,
          (a) => `cat <<'X'\n${a}\nX`,
        ),
        (before, command, say) => {
          expect(found('a.sh', `${before}${say(command)}\n`)).toEqual([]);
        },
      ),
    ));

  test('quoted words come back as they were', () =>
    fc.assert(
      fc.property(fc.array(fc.string(), { maxLength: 5 }), (words) => {
        const commands = [];
        forEachCommand(['run', ...words.map(quote)].join(' '), (command) =>
          commands.push(command.words.map(({ value }) => value)),
        );
        expect(commands).toEqual([['run', ...words]]);
      }),
    ));
});

const noise = joined(
  [
    '"',
    "'",
    '`',
    '${',
    '}',
    '(',
    ')',
    '<<A',
    'A',
    '\n',
    '\\',
    '/',
    '#',
    '/*',
    '"""',
    ' ',
    'exec(',
    'def down',
    'run: ',
    '- ',
    '[',
    'rm -r ',
    'DROP TABLE ',
  ],
  '',
  25,
);

test('masking keeps every offset', () =>
  fc.assert(
    fc.property(noise, from('javascript', 'python', 'ruby', 'go', 'php', 'java'), (text, dialect) => {
      expect(lex(text, dialect).masked).toHaveLength(text.length);
    }),
    { numRuns: 2000 },
  ));

test('broken text of any language is read to its end, and findings lie within it', () =>
  fc.assert(
    fc.property(
      noise,
      from(
        'a.sh',
        'a.sql',
        'migrations/a.js',
        'migrations/a.rb',
        'a.py',
        'a.php',
        'a.yml',
        'a.toml',
        'package.json',
        'Makefile',
        'Dockerfile',
      ),
      (text, file) => {
        expect(scan(file, text).filter(({ line }) => line < 1 || line > lineAfter(text))).toEqual([]);
      },
    ),
    { numRuns: 3000 },
  ));
