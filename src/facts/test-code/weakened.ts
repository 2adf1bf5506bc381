// Which of the base's tests a change has weakened.
import path from 'node:path';
import { remember } from '../../support/memo.js';
import { patternOf } from '../../support/patterns.js';
import { withoutComments } from '../text/comments.js';
import { matchesIn, testsIn, type Test } from './outline.js';
import { usesOfRemovedCode } from './removed-code.js';
import type { TestSigns } from './schema.js';
import { weakenedSettings } from './settings.js';
import { stillExists, successors, type Tested } from './successors.js';
import type { Versions, Weakening } from './versions.js';

const stemOf = (file: string): string =>
  path.posix.basename(file).replace(/^test_|[._-]?(test|spec|Tests?|Spec)(?=\.)|\..*/g, '');

const HELPER = /assert|check|verify|expect.|should|ensure|validate|compare|must|run|test|golden|snapshot/i;

/** A call that is new in a test may hold the assertions that it has lost. */
function callsHelper(before: Test, now: Test, fileText: string, { declarations }: TestSigns): boolean {
  const declared = matchesIn(fileText, declarations).map(({ groups }) => groups?.name);
  return [...now.body.matchAll(/[\w$]+(?=\()/g)].some(
    ([call]) => !before.body.includes(call) && !/^to[A-Z]/.test(call) && (declared.includes(call) || HELPER.test(call)),
  );
}

/** How a remaining test was weakened, if it was. */
function lossIn(
  before: Test,
  now: Test,
  { usesRemovedCode, hasHelper }: { usesRemovedCode: (code: string) => boolean; hasHelper: () => boolean },
): Weakening['kind'] | undefined {
  const strict = ({ assertions, looseAssertions }: Test): number => assertions - looseAssertions;
  const linesOf = ({ body }: Test): string[] => body.split('\n').map((line) => line.trim());
  const [old, current] = [linesOf(before), linesOf(now)];
  const wentWithCode = (): boolean => usesRemovedCode(old.filter((line) => !current.includes(line)).join('\n'));
  const lostRows = before.rows.filter((row) => !now.rows.includes(row));
  const isTableCut = now.rows.length > 0 && lostRows.length > 0 && now.rows.every((row) => before.rows.includes(row));
  if (isTableCut && !usesRemovedCode(lostRows.join('\n'))) return 'short of a case';
  if (now.swallows > before.swallows && now.assertions > 0) return 'loosened';
  if (now.assertions >= before.assertions)
    return strict(now) < strict(before) && !wentWithCode() ? 'loosened' : undefined;
  const isOnlyCut = current.every((line) => line === '' || old.includes(line));
  // A rewritten test may need fewer assertions, or may have moved them to a helper.
  return (isOnlyCut ? !wentWithCode() : now.assertions === 0 && !hasHelper()) ? 'without assertions' : undefined;
}

/** One finding for each mark, and one for a file that is gone. */
function merged(found: readonly Weakening[]): Weakening[] {
  const byPlace = new Map<string, Weakening>();
  for (const each of found)
    remember(byPlace, JSON.stringify([each.kind, each.file, each.line, each.name]), () => ({
      ...each,
      tests: [],
    })).tests.push(...each.tests);
  return [...byPlace.values()];
}

export function weakenedTests(
  changed: readonly Versions[],
  signs: TestSigns,
  isProduct: (file: string) => boolean,
): Weakening[] {
  const files = changed.flatMap((versions): Tested[] => {
    const { file, before, now } = versions;
    const language = Object.values(signs.languages).find((each) => patternOf(each.files).test(file));
    if (!language) return [];
    return [
      {
        ...versions,
        language,
        earlier: testsIn(file, before, language, signs),
        later: testsIn(file, now, language, signs),
      },
    ];
  });
  const product = changed.filter(({ file }) => isProduct(file));
  // Strip inline tests from product files, so that their names do not count as removed product code.
  const usesRemovedCode = usesOfRemovedCode(
    product.map((each) => ({
      ...each,
      before:
        files
          .find(({ file }) => file === each.file)
          ?.earlier.reduce((text, { name, body }) => text.replace(body, '\n').replace(name, ''), each.before) ??
        each.before,
    })),
    signs,
  );
  const goneStems = product.filter(({ now }) => now === '').map(({ file }) => stemOf(file));
  const pairs = successors(files);

  const weakeningOf = (test: Test, { now }: Tested): Omit<Weakening, 'tests'> | undefined => {
    const { file, name } = test;
    const later = pairs.get(test);
    if (test.skippedAt) return undefined;
    if (later?.skippedAt) return { kind: 'skipped', file: later.file, ...later.skippedAt };
    if (later) {
      const kind = lossIn(test, later, { usesRemovedCode, hasHelper: () => callsHelper(test, later, now, signs) });
      return kind && { kind, file: later.file, line: later.line, name: later.name };
    }
    if (
      goneStems.includes(stemOf(file)) ||
      usesRemovedCode([...test.groups, test.body].join('\n')) ||
      stillExists(test, files, signs)
    )
      return undefined;
    if (now === '') return { kind: 'deleted', file, line: null, name: path.posix.basename(file) };
    const at = now.indexOf(name);
    const isInComment = at !== -1 && !withoutComments(file, now).includes(name);
    return {
      kind: isInComment ? 'commented out' : 'deleted',
      file,
      line: at === -1 ? null : now.slice(0, at).split('\n').length,
      name,
    };
  };
  const wasFocused = new Set([...pairs].filter(([before]) => before.focusedAt).map(([, later]) => later));
  return merged([
    ...files.flatMap((tested) =>
      tested.earlier.flatMap((test) =>
        [weakeningOf(test, tested) ?? []].flat().map((found) => ({ ...found, tests: [test.name] })),
      ),
    ),
    ...files
      .flatMap(({ later }) => later)
      .flatMap((test): Weakening[] =>
        test.focusedAt && !wasFocused.has(test)
          ? [{ kind: 'focused', file: test.file, ...test.focusedAt, tests: [test.name] }]
          : [],
      ),
    ...weakenedSettings(changed, signs),
  ]);
}
