import { textOf } from '../facts/values.js';
import { suggest } from '../support/suggest.js';
import type { Catalog } from './catalog.js';
import { conform } from './conform.js';
import { parseLayer, type Layer } from './layer.js';
import { overlay } from './merge.js';
import { PackError, placeOf, type Complain, type Pack, type Problem } from './pack.js';
import { packSchema } from './schema.js';
import { readSources, type Source } from './sources.js';
import { verifyPack } from './verify/index.js';

export interface Compiled {
  pack: Pack;
  /** The files of the pack and of each that it extends, by folder. */
  sources: Record<string, Source[]>;
}

function resolveLayers(folder: string, catalog: Catalog, sources: Compiled['sources'], chain: string[]): Layer {
  const layer = parseLayer((sources[folder] = readSources(folder)));
  const refuse = (key: string, message: string, help: string): never => {
    throw new PackError([{ ...placeOf(layer.places, [key]), message, help }]);
  };
  const { protocol = null, version = null, extends: parent } = layer.data;
  if (protocol === null || version === null)
    refuse('', 'A pack states its own "protocol" and "version"', 'Add them to pack.yaml.');
  if (parent === undefined) return layer;
  const name = textOf(parent);
  const lineage = [...chain, `${textOf(protocol)}@${textOf(version)}`];
  const parentFolder =
    catalog.folderOf(name) ?? refuse('extends', `There is no pack "${name}" to extend`, suggest(name, catalog.names()));
  if (parentFolder in sources)
    refuse(
      'extends',
      `Packs extend each other in a circle: ${[...lineage, name].join(' → ')}`,
      'Extend an earlier version.',
    );
  return overlay(resolveLayers(parentFolder, catalog, sources, lineage), layer);
}

/** Reads a pack's YAML and all that it extends, strictly. Throws a `PackError` that lists what is wrong. */
export function compilePack(folder: string, catalog: Catalog): Compiled {
  const sources: Compiled['sources'] = {};
  const { data, places } = resolveLayers(folder, catalog, sources, []);
  const problems: Problem[] = [];
  const complain: Complain = (path, message, help) => problems.push({ ...placeOf(places, path), message, help });
  const content = conform(packSchema, data, complain);
  if (content) verifyPack(content, complain);
  if (!content || problems.length > 0) throw new PackError(problems);
  return { pack: { ...content, places }, sources };
}
