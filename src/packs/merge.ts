import { isRow, type Row } from '../facts/values.js';
import { pathKey } from '../files/yaml.js';
import { suggest } from '../support/suggest.js';
import type { Layer } from './layer.js';
import { PackError, placeOf, type Problem } from './pack.js';

/** Tables merge at any depth, and checks down to the keys of a rule. An expression is replaced whole. */
function mergesByKey(path: readonly string[]): boolean {
  const [section, , part] = path;
  if (section === 'tables' || path.length < 2) return true;
  if (section === 'gates' || section === 'guards') return path.length === 2;
  return section === 'checks' && (path.length === 2 || (part === 'rules' && path.length <= 4));
}

/** Lays one layer over another. `null` takes an entry away. */
export function overlay(base: Layer, top: Layer): Layer {
  const places = { ...base.places, ...top.places };
  const problems: Problem[] = [];

  const merge = (under: Row, over: Row, path: string[]): Row => {
    const merged = new Map(Object.entries(under));
    for (const [key, value] of Object.entries(over)) {
      const here = [...path, key];
      const existing = merged.get(key);
      if (value === null) {
        if (merged.delete(key)) continue;
        const message = `There is no "${key}" to take away`;
        problems.push({ ...placeOf(top.places, here), message, help: suggest(key, Object.keys(under)) });
      } else if (isRow(existing) && isRow(value) && mergesByKey(here)) {
        merged.set(key, merge(existing, value, here));
        places[pathKey(here)] = placeOf(base.places, here);
      } else {
        merged.set(key, value);
      }
    }
    return Object.fromEntries(merged);
  };

  const data = merge(base.data, top.data, []);
  if (problems.length > 0) throw new PackError(problems);
  return { data, places: { ...places, [pathKey([])]: placeOf(top.places, []) } };
}
