// Parts are files that several packs share through `include`.
import path from 'node:path';
import { listOf, textOf } from '../facts/values.js';
import { namesIn, statOf } from '../files/read.js';
import { suggest } from '../support/suggest.js';
import type { Inputs } from './cache.js';
import type { PackIndex } from './pack-index.js';
import { parseSource, SHARED_SECTIONS, type Layer } from './layer.js';
import { PackError, placeOf } from './pack.js';
import { readSource } from './sources.js';

const PARTS_FOLDER = 'parts';
const YAML = /\.ya?ml$/i;

export interface Part extends Layer {
  file: string;
}

/** The parts that a layer includes, each after those that it includes itself. Those in `taken` are left out. */
export function partsOf(layer: Layer, partFolders: readonly string[], inputs: Inputs, taken: Set<string>): Part[] {
  return listOf(layer.data.include ?? null).flatMap((written, at) => {
    const [name, place] = [textOf(written), placeOf(layer.places, ['include', at])];
    const candidates = YAML.test(name)
      ? [path.resolve(path.dirname(place.file), name)]
      : partFolders.map((shelf) => path.join(shelf, `${name}.yaml`));
    const file = candidates.find((each) => statOf(inputs.note(each))?.isFile());
    if (file === undefined) {
      const known = partFolders.flatMap(namesIn).map((each) => each.replace(YAML, ''));
      const help = YAML.test(name) ? 'A path resolves from this file.' : suggest(name, known);
      throw new PackError([{ ...place, message: `There is no part "${name}" to include`, help }]);
    }
    if (taken.has(file)) return [];
    taken.add(file);
    const part = parseSource(readSource(file));
    const foreign = Object.keys(part.data).find((key) => key !== 'include' && !SHARED_SECTIONS.includes(key));
    if (foreign !== undefined)
      throw new PackError([
        {
          ...placeOf(part.places, [foreign]),
          message: `A part cannot set "${foreign}"`,
          help: `It holds ${SHARED_SECTIONS.join(', ')}.`,
        },
      ]);
    return [...partsOf(part, partFolders, inputs, taken), { ...part, file }];
  });
}

/** The folders searched for parts, nearest first. Shipped packs use only shipped parts. */
export const partFoldersFor = (isShipped: boolean, { roots }: PackIndex): string[] =>
  (isShipped ? roots.slice(0, 1) : roots).map(({ folder }) => path.join(folder, PARTS_FOLDER)).reverse();
