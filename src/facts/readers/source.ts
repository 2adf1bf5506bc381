import { lineAt } from '../../files/lines.js';
import { patternOf } from '../../support/patterns.js';
import { withoutComments } from '../text/comments.js';
import { groupNames } from '../text/patterns.js';
import { flag, patterns, rows } from '../params.js';
import { constantsOf, listShape, rowShape, SCALAR } from '../shapes.js';
import { textOf, type Row } from '../values.js';
import { reader } from './reader.js';

export const sourceReaders = {
  scan: reader({
    about:
      'Every match in some source files, outside comments unless `inComments`, with its capture as `value` and a field for each named group. A match may span lines.',
    input: rows,
    options: { pattern: patterns, matchCase: flag, inComments: flag },
    shape: (_input, { pattern = SCALAR }) =>
      listShape(
        rowShape([
          'file',
          'line',
          'text',
          'value',
          ...constantsOf(pattern).flatMap(({ value }) => groupNames(String(value))),
        ]),
      ),
    read: (files, { pattern, matchCase, inComments }, { tree }) =>
      files.flatMap((row) => {
        const file = textOf(row.file ?? null);
        const whole = (tree.holdsFile(file) ? tree.textOrNull(file) : null) ?? '';
        const expressions = pattern.map((source) => patternOf(source, matchCase ? 'gm' : 'gim'));
        // Test before blanking comments, which is slow: most files match nothing.
        const mayMatch = expressions.some((expression) => whole.search(expression) !== -1);
        const text = !mayMatch ? '' : inComments ? whole : withoutComments(file, whole);
        return expressions
          .flatMap((expression) => (text === '' ? [] : [...text.matchAll(expression)]))
          .map((found): Row => {
            const groups: [string, string | undefined][] = Object.entries(found.groups ?? {});
            return {
              file,
              line: lineAt(text, found.index),
              text: found[0],
              value: found[1] ?? found[0],
              ...Object.fromEntries(groups.map(([name, value]) => [name, value ?? null])),
            };
          });
      }),
  }),
};
