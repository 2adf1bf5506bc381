// Readers for evidence in the project itself, used to verify what documents claim.
import { matchesAnyGlob } from '../../files/globs.js';
import { changeOf } from '../changed-files.js';
import { detailsOf } from '../citations/details.js';
import type { Context } from '../context.js';
import { contentsOf, fingerprintOf, type Contents } from '../git/contents.js';
import { Repository } from '../git/repository.js';
import { declared, globs, optional, rows, text, texts } from '../params.js';
import { proofsIn } from '../proofs.js';
import { itemShape, listShape, OPEN, rowShape, SCALAR, widen } from '../shapes.js';
import type { TestSigns } from '../test-code/schema.js';
import { select, textOf, type Row } from '../values.js';
import { reader } from './reader.js';

const contentsIn = (context: Context): Contents =>
  context.awaited('contents', () => contentsOf(context.tree, context.env));

export const witnessReaders = {
  fingerprint: reader({
    about:
      "One digest of the content of the project's files, without those that git ignores, that match the globs, or that are in `without`.",
    input: globs,
    options: { without: optional(texts) },
    shape: SCALAR,
    read(except, { without = [] }, context) {
      const left = new Set(without);
      return fingerprintOf(contentsIn(context), (file) => !left.has(file) && !matchesAnyGlob(file, except));
    },
  }),

  contentId: reader({
    about:
      'The id that git gives the content of a file, by its path from the project root. Nothing if it is absent or ignored.',
    input: text,
    options: {},
    shape: SCALAR,
    read: (file, _options, context) => contentsIn(context).get(file)?.id ?? null,
  }),

  ignored: reader({
    about: 'Those of some paths from the project root that git ignores.',
    input: texts,
    options: {},
    shape: listShape(SCALAR),
    read(paths, _options, context) {
      if (paths.length === 0) return [];
      return context.awaited(JSON.stringify(['ignored', paths]), async () => {
        const repository = Repository.around(context.tree.root, context.env);
        // Git never ignores what it tracks.
        if (!repository || (await context.differences?.tracksAll(repository, paths))) return [];
        const outcome = await repository.checkIgnore(paths);
        return paths.filter((each) => outcome.includes(each));
      });
    },
  }),

  setting: reader({
    about: "What the project's config has under a key, as `value`.",
    input: text,
    options: {},
    shape: rowShape(['file', 'line'], { value: OPEN }),
    read: (key, _options, context) =>
      context.awaited(`setting ${key}`, async () => (await context.setting?.(key)) ?? null),
  }),

  proofs: reader({
    about:
      'The [proofs](witness.md#proofs) under the `value` of some rows. `command` is `run` with its secrets hidden.',
    input: rows,
    options: {},
    shape: listShape(rowShape(['file', 'line', 'name', 'run', 'command', 'timeout', 'report', 'problem'])),
    read: (sources) => sources.flatMap(proofsIn),
  }),

  citedDetails: reader({
    about:
      'The lines, test names and quotations that are given with paths from `citedPaths`, and whether the file has each.',
    input: rows,
    options: {},
    shape: (input) => listShape(widen(itemShape(input), { kind: SCALAR, cited: SCALAR, found: SCALAR, lines: SCALAR })),
    read: (citations, _options, { tree }) =>
      citations.flatMap((citation) => {
        const field = (name: string): string => textOf(select(citation, name));
        const content =
          field('resolved') !== '' && tree.holdsFile(field('resolved')) ? tree.textOrNull(field('resolved')) : null;
        return content === null
          ? []
          : detailsOf(field('text'), field('path'), content).map((detail): Row => ({ ...citation, ...detail }));
      }),
  }),

  testsIn: reader({
    about: 'The tests in a file, by its path from the project root. `flaw` says that one is skipped or cannot fail.',
    input: text,
    options: { signs: declared<TestSigns>('signs') },
    shape: listShape(rowShape(['name', 'flaw'])),
    read(file, { signs }, context) {
      const content = context.tree.holdsFile(file) ? context.tree.textOrNull(file) : null;
      if (content === null) return [];
      return context.awaited('test code', () => import('../test-code/index.js')).testsOf(file, content, signs);
    },
  }),

  weakenedTests: reader({
    about:
      "Where a change skips, focuses or deletes the base's tests, removes their assertions, or weakens the settings that run them. `product` is the changed code that is not a test.",
    input: rows,
    options: { signs: declared<TestSigns>('signs'), product: texts },
    shape: listShape(rowShape(['kind', 'file', 'line', 'name'], { tests: listShape(SCALAR) })),
    read(change, { signs, product }, context) {
      const { weakenedIn } = context.awaited('test code', () => import('../test-code/index.js'));
      const files = change.flatMap((row) => changeOf(row) ?? []);
      return weakenedIn(files, signs, new Set(product), context.tree).map((found): Row => ({ ...found }));
    },
  }),
};
