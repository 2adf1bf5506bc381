import { isRow, textOf, type Row, type Value } from '../facts/values.js';
import { pathKey } from '../files/yaml.js';
import { suggest } from '../support/suggest.js';
import type { Layer } from './layer.js';
import { PackError, placeOf, type Problem } from './pack.js';

/** `key+` adds to a list, `key=` replaces whatever is there, and `key~` replaces parts of a text. */
const MARKED_KEY = /^(.*[^+=])([+=~])$/;

/** Tables merge at any depth, and checks down to the keys of a rule. An expression is replaced whole. */
function mergesByKey(path: readonly string[]): boolean {
  const [section, second, part] = path;
  if (section === 'tables' || path.length < 2) return true;
  if (section === 'gates' || section === 'guards' || section === 'references' || section === 'skills')
    return path.length === 2;
  if (section === 'status') return path.length === 2 || (second === 'phases' && path.length === 3);
  if (section === 'checklist') return second !== 'round' && path.length <= 3;
  if (section === 'workflow')
    return second === 'stages' && (path.length <= 3 || (path[3] === 'to' && path.length <= 5));
  if (section === 'migration') return second === 'steps' && path.length <= 3;
  return section === 'checks' && (path.length === 2 || (part === 'rules' && path.length <= 4));
}

// The key that a new entry requires. An unknown entry without it is probably a misspelt override.
function needsKey([section, name, part, ...rest]: readonly string[]): [kind: string, key: string] | undefined {
  if (name === undefined) return undefined;
  if (part === undefined && section === 'checks') return ['check', 'about'];
  if (part === undefined && section === 'guards') return ['guard', 'message'];
  return section === 'checks' && part === 'rules' && rest.length === 1 ? ['rule', 'message'] : undefined;
}

function withPartsReplaced(existing: Value | undefined, parts: Value): { text: string; fault?: string } {
  if (typeof existing !== 'string') return { text: '', fault: 'is no text whose parts could be replaced' };
  let text = existing;
  for (const [old, replacement] of Object.entries(isRow(parts) ? parts : {})) {
    if (!text.includes(old)) return { text, fault: `does not hold ${JSON.stringify(old)}` };
    text = text.replaceAll(old, () => textOf(replacement));
  }
  return { text };
}

export interface Overlaid extends Layer {
  /** What the top layer replaced, extended or removed, as dotted paths. */
  changed: string[];
}

/** Merges one layer over another. `null` removes an entry. A `cautious` layer must write `key=` to replace a list. */
export function overlay(base: Layer, top: Layer, cautious = false): Overlaid {
  const places = { ...base.places };
  const added = [...(base.added ?? [])];
  const retyped = [...(base.retyped ?? [])];
  const changed: string[] = [];
  const problems: Problem[] = [];

  const adopt = (value: Value, written: string[], path: string[]): void => {
    places[pathKey(path)] = placeOf(top.places, written);
    if (typeof value !== 'object' || value === null) return;
    for (const [key, inner] of Object.entries(value)) adopt(inner, [...written, key], [...path, key]);
  };

  const merge = (under: Row, over: Row, path: string[]): Row => {
    const merged = new Map(Object.entries(under));
    for (const [typed, value] of Object.entries(over)) {
      // A key may also end in a tilde of its own, as a glob does.
      const [, key = typed, mark] = (typed.endsWith('~') && !isRow(value) ? null : MARKED_KEY.exec(typed)) ?? [];
      const [here, written] = [
        [...path, key],
        [...path, typed],
      ];
      const existing = merged.get(key);
      const refuse = (message: string, help = suggest(key, Object.keys(under))): void =>
        void problems.push({ ...placeOf(top.places, written), message, help });
      const [kind, needed = ''] = existing === undefined ? (needsKey(here) ?? []) : [];

      if (value === null) {
        if (cautious && (path[0] !== 'tables' || path.length < 2))
          refuse(
            `A policy cannot remove "${key}"`,
            path[0] === 'tables' ? 'Give it entries, or leave it out.' : 'Use switchOff, with a reason.',
          );
        else if (merged.delete(key)) {
          changed.push(here.join('.'));
          // Later errors about the missing entry point to where it was removed.
          places[pathKey(here)] = placeOf(top.places, written);
        } else refuse(`There is no "${key}" to remove`);
      } else if (mark === '~') {
        const { text, fault } = withPartsReplaced(existing, value);
        if (fault !== undefined)
          refuse(`"${key}" ${fault}`, existing === undefined ? undefined : 'Write { old text: new text }.');
        merged.set(key, text);
        places[pathKey(here)] = placeOf(top.places, written);
        changed.push(here.join('.'));
      } else if (mark === '+') {
        const items = Array.isArray(value) ? value : [value];
        const earlier = existing === undefined || Array.isArray(existing) || isRow(existing) ? existing : [existing];
        if (Array.isArray(earlier)) {
          for (const [at, item] of items.entries())
            adopt(item, [...written, `${at}`], [...here, `${earlier.length + at}`]);
          merged.set(key, [...earlier, ...items]);
          changed.push(here.join('.'));
        } else refuse(`There is no list "${key}" to add to`, earlier && 'A map is extended without the +.');
      } else if (kind !== undefined && isRow(value) && !(needed in value)) {
        refuse(`There is no ${kind} "${key}" to change, and a new one needs "${needed}"`);
      } else if (isRow(existing) && isRow(value) && mark === undefined && mergesByKey(here)) {
        merged.set(key, merge(existing, value, here));
      } else if (cautious && Array.isArray(existing) && mark === undefined && path[0] === 'tables') {
        refuse(`This would erase the list "${key}"`, `Write "${key}+" to add to it, or "${key}=" to replace it.`);
      } else if (
        path[0] === 'tables' &&
        mark === undefined &&
        typeof existing === 'number' &&
        typeof value !== 'number'
      ) {
        refuse(`"${key}" is a number, and cannot be ${JSON.stringify(value)}`, `It was ${existing}.`);
      } else {
        if (existing === undefined) added.push(here);
        if (path[0] === 'tables' && mark === undefined && typeof value === 'string') {
          if (Array.isArray(existing)) retyped.push({ path: here, was: 'list' });
          if (typeof existing === 'boolean') retyped.push({ path: here, was: 'boolean' });
        }
        // A new check, rule, table or fact does not count as a change to an existing one.
        const standsAlone = existing === undefined && (path.length < 2 || kind !== undefined);
        if (!standsAlone && JSON.stringify(existing) !== JSON.stringify(value)) changed.push(here.join('.'));
        adopt(value, written, here);
        merged.set(key, value);
      }
    }
    return Object.fromEntries(merged);
  };

  const data = merge(base.data, top.data, []);
  if (problems.length > 0) throw new PackError(problems, cautious ? 'policy' : undefined);
  return {
    data,
    places: cautious ? places : { ...places, [pathKey([])]: placeOf(top.places, []) },
    added,
    retyped,
    changed,
  };
}
