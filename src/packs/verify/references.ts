import { valuesAt } from '../../facts/covers.js';
import { equal } from '../../facts/operators.js';
import { referenceIn } from '../../facts/scope.js';
import { constantsOf, fieldsOf } from '../../facts/shapes.js';
import { isRow, listOf, textOf, type Value } from '../../facts/values.js';
import type { DataPath } from '../../files/yaml.js';
import { suggest } from '../../support/suggest.js';
import type { Complain } from '../pack.js';
import type { Choices, PackContent } from '../schema.js';
import { inside, referenceShape, type Site } from './names.js';

interface Found {
  value: Value;
  path: DataPath;
}

/** The items of a list, or the keys of a map. */
const namesIn = ({ value, path }: Found): { name: string; path: DataPath }[] =>
  isRow(value)
    ? Object.keys(value).map((name) => ({ name, path: [...path, name] }))
    : listOf(value).map((item, at) => ({ name: textOf(item), path: [...path, at] }));

const isAmong = (name: string, others: readonly { name: string }[]): boolean =>
  others.some((each) => equal(each.name, name));

function foundAt(pattern: string, { tables }: PackContent, complain: (message: string, help: string) => void): Found[] {
  const [table = ''] = pattern.split('.');
  if (!Object.hasOwn(tables, table)) complain(`Unknown table "${table}"`, suggest(table, Object.keys(tables)));
  return valuesAt(tables, pattern.split('.'), ['tables']);
}

/** The names that a word stands for. Undefined if they are known only when a folder is read. */
function namesFor(word: string, site: Site): string[] | undefined {
  const reference = referenceIn(word);
  if (reference === undefined) return [word];
  const shape = referenceShape(reference, site);
  const names = [...Object.keys(fieldsOf(shape)), ...constantsOf(shape).map(({ value }) => String(value))];
  return names.length > 0 ? names : undefined;
}

/** Only lint reports these errors: `oneOf` was added after the first release, and existing packs inherit it. */
function verifyChoices(from: string, { oneOf, under }: Choices, pack: PackContent, root: Site): void {
  const site = { ...inside(root, 'references', from), complain: root.lintError };
  const choices = oneOf.map((word) => namesFor(word, site));
  if (choices.includes(undefined)) return;
  const known = choices.flatMap((names) => names ?? []);
  const patterns = under === undefined ? [from] : (namesFor(under, site) ?? []).map((key) => `${from}.${key}`);
  const found = [...new Set(patterns)].flatMap((pattern) =>
    foundAt(pattern, pack, site.lintError.bind(null, site.path)),
  );
  for (const { name, path } of found.flatMap(namesIn))
    if (!known.some((word) => equal(word, name)))
      site.lintError(
        path,
        `"${name}" is not a choice for ${from}`,
        `${suggest(name, known)} If your rules read a new word, add it under \`references\`, as \`${from}: { oneOf+: [${name}] }\`.`,
      );
}

/** Checks that the names in one table exist in another, as `references` declares. */
export function verifyReferences(pack: PackContent, site: Site): void {
  const { complain } = site;
  for (const [from, to] of Object.entries(pack.references)) {
    if (typeof to !== 'string') {
      verifyChoices(from, to, pack, site);
      continue;
    }
    const namesAt = (pattern: string) =>
      foundAt(pattern, pack, complain.bind(null, ['references', from])).flatMap(namesIn);
    const known = namesAt(to);
    for (const { name, path } of namesAt(from).filter((each) => !isAmong(each.name, known)))
      complain(
        path,
        `"${name}" is not in the table ${to}`,
        suggest(
          name,
          known.map((each) => each.name),
        ),
      );
  }
}

/** Reports entries that `covers` requires. Every map must have the name as a key; of several lists, one must hold it. */
export function verifyCovers(pack: PackContent, complain: Complain): void {
  for (const [covering, written] of Object.entries(pack.covers ?? {})) {
    const { of, except = [] } = typeof written === 'string' ? { of: written } : written;
    const find = (pattern: string) => foundAt(pattern, pack, complain.bind(null, ['covers', covering]));
    const [wanted, found] = [find(of).flatMap(namesIn), find(covering)];
    for (const { name, path } of wanted.filter((each) => !except.includes(each.name))) {
      const lacking = found.filter((each) => !isAmong(name, namesIn(each)));
      const [first] = lacking;
      // Only for lists: in a map, a lookup of an excepted name still fails.
      const orExcept = `If it needs none, write \`${covering}: { of: ${of}, except: [${[...except, name].join(', ')}] }\` under \`covers\`.`;
      if (first && !isRow(first.value) && lacking.length === found.length)
        complain(
          path,
          `No list at ${covering} holds "${name}"`,
          `Add it to one, as in \`${String(first.path.at(-1))}+: [${name}]\`. ${orExcept}`,
        );
      if (!first || !isRow(first.value)) continue;
      const [like, entry] = Object.entries(first.value).at(-1) ?? [];
      const where = lacking.map((each) => each.path.slice(1).join('.')).join(', ');
      complain(
        path,
        `"${name}" has no entry in ${where}`,
        like && `Write it like "${like}": ${JSON.stringify(entry).slice(0, 120)}`,
      );
    }
  }
}
