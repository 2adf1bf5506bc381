import { isRow, type Row, type Value } from '../facts/values.js';
import { parseYaml, pathKey } from '../files/yaml.js';
import { formatPlace } from '../support/errors.js';
import { PackError, placeOf, type Places, type Problem, type Retyped } from './pack.js';
import type { Source } from './sources.js';

/** What one pack says by itself, before it is merged with the pack that it extends. */
export interface Layer {
  data: Row;
  places: Places;
  /** The paths of entries that an overlay added. */
  added?: string[][];
  retyped?: Retyped[];
}

// Several files may add to these sections, but each entry must be defined in only one.
export const SHARED_SECTIONS = [
  'tables',
  'references',
  'covers',
  'published',
  'facts',
  'gates',
  'checks',
  'guards',
  'groups',
  'report',
];

export function parseSource({ file, text }: Source, what?: string): Layer {
  const { data, errors, lines } = parseYaml(text);
  if (errors.length > 0)
    throw new PackError(
      errors.slice(0, 1).map((error) => ({ file, ...error })),
      what,
    );
  if (data !== null && !isRow(data))
    throw new PackError([{ file, line: 1, message: 'The file must be a map of keys' }], what);
  return { data: data ?? {}, places: Object.fromEntries([...lines].map(([key, line]) => [key, { file, line }])) };
}

export function parseLayer(sources: readonly Source[]): Layer {
  const layer: Layer = { data: {}, places: {} };
  const problems: Problem[] = [];
  for (const { data, places } of sources.map((source) => parseSource(source))) {
    const add = (into: Row, path: string[], value: Value): void => {
      const key = path.at(-1) ?? '';
      if (Object.hasOwn(into, key)) {
        const message = `"${key}" is already set at ${formatPlace(placeOf(layer.places, path))}`;
        problems.push({ ...placeOf(places, path), message });
      }
      into[key] = value;
    };
    for (const [key, value] of Object.entries(data)) {
      const shared = SHARED_SECTIONS.includes(key);
      const section = layer.data[key];
      if (shared && value === null) continue;
      if (!(shared && isRow(section) && isRow(value))) add(layer.data, [key], value);
      else for (const [name, entry] of Object.entries(value)) add(section, [key, name], entry);
    }
    const root = layer.places[pathKey([])];
    Object.assign(layer.places, places, root && { [pathKey([])]: root });
  }
  if (problems.length > 0) throw new PackError(problems);
  return layer;
}
