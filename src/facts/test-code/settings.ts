// Finds weakened test settings: the command, its exclusions, and coverage thresholds.
import { matchesAnyGlob } from '../../files/globs.js';
import { lineAt } from '../../files/lines.js';
import { patternOf } from '../../support/patterns.js';
import { withoutComments } from '../text/comments.js';
import { matchesIn } from './outline.js';
import type { TestSigns } from './schema.js';
import type { Versions, Weakening } from './versions.js';

type Setting = TestSigns['settings'][number];

const countedIn = ({ lines }: Setting, file: string, text: string): string =>
  withoutComments(file, text).replace(/^.*$/gm, (line) =>
    lines === undefined || patternOf(lines).test(line) ? line : '',
  );

/** The new path, if the change narrows which tests are run. */
function narrowing(old: string, current: string, selects: readonly string[] = []): string | undefined {
  const pathsIn = (text: string): string[] =>
    matchesIn(text, selects).map(({ groups }) => (groups?.value ?? '').replace(/^(\.|<rootDir>)\/|\/$/g, ''));
  const [earlier, later] = [pathsIn(old), pathsIn(current)];
  const [lost, gained] = [
    earlier.filter((each) => !later.includes(each)),
    later.filter((each) => !earlier.includes(each)),
  ];
  // With no path, all tests ran. Naming only their top folder excludes none.
  if (earlier.length === 0) return gained.find((each) => /^[^*{]+(\/[^*{]+|\.\w+)$/.test(each));
  const liesIn = (each: string): boolean =>
    matchesAnyGlob(
      each,
      lost.flatMap((wide) => [wide, `${wide.replace(/\.{3}$/, '**')}/**`]),
    );
  return lost.length > 0 && gained.every(liesIn) ? (gained[0] ?? later[0]) : undefined;
}

function weakeningsBy(setting: Setting, { file, before, now }: Versions, others: readonly Versions[]): Weakening[] {
  const { adds = [], keeps = [], floors, selects } = setting;
  const counted = (text: string): string => countedIn(setting, file, text);
  const [old, current] = [counted(before), counted(now)];
  const blunted = (name: string, offset?: number): Weakening => ({
    kind: 'blunted',
    file,
    line: offset === undefined ? null : lineAt(current, offset),
    name: name.replace(/\s+/g, ' ').trim(),
    tests: [],
  });
  const added = adds.flatMap((sign) => {
    const [earlier, later] = [matchesIn(old, [sign]), matchesIn(current, [sign])];
    const news = later.filter(([text]) => !earlier.some(([other]) => other === text));
    return later.length > earlier.length
      ? [news[0] ?? later.at(-1) ?? []].flatMap((found) =>
          'index' in found ? [blunted(`now has ${found[0]}`, found.index)] : [],
        )
      : [];
  });
  const lost = keeps.flatMap((sign) => {
    const [first] = matchesIn(old, [sign]);
    const count = (text: string): number => matchesIn(counted(text), [sign]).length;
    const isMoved = others.some((other) => count(other.now) > count(other.before));
    return first && count(now) === 0 && !isMoved ? [blunted(`no longer has ${first[0]}`)] : [];
  });
  const later = matchesIn(current, floors);
  const lowered = matchesIn(old, floors).flatMap(({ groups: { name = '', value = '' } = {} }) => {
    const at = later.findIndex(({ groups }) => groups?.name === name);
    const [found] = at === -1 ? [] : later.splice(at, 1);
    const left = found?.groups?.value;
    return Number(left ?? 0) < Number(value)
      ? [blunted(`${name} goes from ${value} to ${left ?? 'nothing'}`, found?.index)]
      : [];
  });
  const narrowed = narrowing(old, current, selects);
  return [
    ...added,
    ...lost,
    ...lowered,
    ...(narrowed === undefined ? [] : [blunted(`now runs only ${narrowed}`, current.indexOf(narrowed))]),
  ];
}

export const weakenedSettings = (files: readonly Versions[], { settings }: TestSigns): Weakening[] =>
  settings.flatMap((setting) => {
    const own = files.filter(({ file, now }) => now !== '' && patternOf(setting.files).test(file));
    return own
      .filter(({ before }) => before !== '' || setting.alsoNew)
      .flatMap((versions) => weakeningsBy(setting, versions, own));
  });
