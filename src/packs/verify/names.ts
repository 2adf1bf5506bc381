import { fieldNames, OPEN, selectShape, type Fields, type Shape } from '../../facts/shapes.js';
import { hasBrokenPlaceholder, placeholdersIn } from '../../facts/template.js';
import type { DataPath } from '../../files/yaml.js';
import { suggest } from '../../support/suggest.js';
import type { Complain } from '../pack.js';

/** A location in a pack, and the names in scope there. */
export interface Site {
  path: DataPath;
  items: Fields;
  /** The shape of a table or fact; undefined if there is none of that name. */
  shapeOf: (name: string, from: DataPath) => Shape | undefined;
  names: readonly string[];
  tables: Record<string, unknown>;
  complain: Complain;
  /** Reports a mistake that an earlier release accepted. Lint fails on it, but the pack still loads. */
  lintError: Complain;
}

export const inside = (site: Site, ...steps: DataPath): Site => ({ ...site, path: [...site.path, ...steps] });

export const withItem = (site: Site, name: string, shape: Shape): Site => ({
  ...site,
  items: { ...site.items, [name]: shape },
});

export function verifyItemName(name: string, site: Site): void {
  if (site.names.includes(name))
    site.complain([...site.path, 'as'], `"${name}" would hide the fact of that name`, 'Choose another name.');
}

export function fieldShape(shape: Shape, field: string, owner: string, site: Site): Shape {
  const found = selectShape(shape, field);
  if (!found) site.complain(site.path, `${owner} has no field "${field}"`, suggest(field, fieldNames(shape)));
  return found ?? OPEN;
}

export function referenceShape(reference: string, site: Site): Shape {
  const [name = '', ...fields] = reference.split('.');
  const root = Object.hasOwn(site.items, name) ? site.items[name] : site.shapeOf(name, site.path);
  if (!root) {
    site.complain(site.path, `Unknown fact "${name}"`, suggest(name, [...Object.keys(site.items), ...site.names]));
    return OPEN;
  }
  return fields.reduce(
    (shape, field, at) => fieldShape(shape, field, `"${[name, ...fields.slice(0, at)].join('.')}"`, site),
    root,
  );
}

// A code span may show a shell variable, so there only `$name.field` counts as a reference.
const CODE_OR_REFERENCE = /`[^`]*`|(?<![\w$\\])\$([A-Za-z]\w*(?:\.[A-Za-z]\w*)*)/g;

/** Reports a `$fact` inside a string, where it is not substituted. */
export function verifyNoReference(text: string, site: Site): void {
  for (const [found, bare] of text.matchAll(CODE_OR_REFERENCE)) {
    const reference = bare ?? /\$([A-Za-z]\w*(?:\.[A-Za-z]\w*)+)/.exec(found)?.[1] ?? '';
    const [name = ''] = reference.split('.');
    if (Object.hasOwn(site.items, name) || site.names.includes(name))
      site.lintError(
        site.path,
        `$${reference} is inside a text, so it would be shown as it is written`,
        `Write {{${reference}}}.`,
      );
  }
}

export function verifyTemplate(template: string, site: Site): void {
  verifyNoReference(template, site);
  if (hasBrokenPlaceholder(template))
    site.complain(site.path, 'A placeholder is not closed', 'Write it as {{fact.field}}.');
  for (const reference of placeholdersIn(template)) referenceShape(reference, site);
}

export function verifyKeys(node: object, allowed: readonly string[], site: Site): void {
  for (const key of Object.keys(node).filter((each) => !allowed.includes(each))) {
    site.complain([...site.path, key], `Unknown key "${key}"`, suggest(key, allowed));
  }
}

export function verifyKnown(kind: string, name: string, known: readonly string[], site: Site): void {
  if (!known.includes(name)) site.complain(site.path, `Unknown ${kind} "${name}"`, suggest(name, known));
}
