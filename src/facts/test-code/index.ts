import type { Tree } from '../../files/tree.js';
import { patternOf } from '../../support/patterns.js';
import type { ChangedFile } from '../changed-files.js';
import { testsIn } from './outline.js';
import type { TestSigns } from './schema.js';
import { versionsOf, type Weakening } from './versions.js';
import { weakenedTests } from './weakened.js';

export function weakenedIn(
  change: readonly ChangedFile[],
  signs: TestSigns,
  product: ReadonlySet<string>,
  tree: Tree,
): Weakening[] {
  const patterns = [...Object.values(signs.languages), ...signs.settings].map(({ files }) => patternOf(files));
  const affectsTests = ({ file, renamedFrom }: ChangedFile): boolean =>
    patterns.some((each) => each.test(file) || each.test(renamedFrom ?? ''));
  if (!change.some(affectsTests)) return [];
  const versions = change
    .filter((each) => affectsTests(each) || product.has(each.file))
    .flatMap((each) => {
      const { file, before, now } = versionsOf(each, tree);
      // Renaming a file so that no runner finds it counts as deleting its tests.
      const isHidden = each.renamedFrom !== null && !patterns.some((pattern) => pattern.test(file));
      return isHidden && affectsTests(each)
        ? [{ file: each.renamedFrom ?? file, before, now: '' }]
        : [{ file, before, now }];
    });
  return weakenedTests(versions, signs, (file) => product.has(file));
}

/** The tests of a file, each with its flaw if it is skipped or cannot fail. */
export function testsOf(file: string, text: string, signs: TestSigns): { name: string; flaw: string | null }[] {
  const language = Object.values(signs.languages).find(({ files }) => patternOf(files).test(file));
  return (language ? testsIn(file, text, language, signs) : []).map(({ name, skippedAt, isHollow }) => ({
    name,
    flaw: skippedAt ? 'is skipped' : isHollow ? 'cannot fail' : null,
  }));
}
