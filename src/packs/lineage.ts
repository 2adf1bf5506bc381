import { textOf } from '../facts/values.js';
import { suggest } from '../support/suggest.js';
import type { Inputs } from './cache.js';
import type { PackIndex } from './pack-index.js';
import { parseLayer, type Layer } from './layer.js';
import { overlay } from './merge.js';
import { contentOf, PackError, packName, placeOf } from './pack.js';
import { partsOf, partFoldersFor } from './parts.js';
import { filesOf, loadPrecompiled } from './precompiled.js';
import { readSource, sourceFiles } from './sources.js';

export interface Resolved extends Layer {
  /** The folders of the packs that it extends, the oldest first, and its own. */
  lineage: string[];
  parts: string[];
}

/** A pack's YAML merged over all that it extends. `below` holds the extending packs by folder, to detect cycles. */
export function resolveLineage(
  folder: string,
  catalog: PackIndex,
  inputs: Inputs,
  below = new Map<string, string>(),
): Resolved {
  const files = sourceFiles(inputs.note(folder)).map((file) => inputs.note(file));
  const built = loadPrecompiled(folder);
  if (built) {
    for (const file of filesOf(built)) inputs.note(file);
    return { data: contentOf(built), places: built.places, lineage: built.lineage, parts: built.parts };
  }
  const layer = parseLayer(files.map(readSource));
  const refuse = (key: string, message: string, help: string): never => {
    throw new PackError([{ ...placeOf(layer.places, [key]), message, help }]);
  };
  const { protocol = null, version = null, extends: parent } = layer.data;
  if (protocol === null || version === null)
    refuse('', 'A pack states its own "protocol" and "version"', 'Add them to pack.yaml.');
  const name = `${textOf(protocol)}@${textOf(version)}`;
  const entry = catalog.entries.find((each) => each.folder === folder);
  if (entry && packName(entry) !== name) {
    const key = entry.protocol === protocol ? 'version' : 'protocol';
    refuse(key, `The pack says that it is ${name}, and its folder says ${packName(entry)}`, 'Make the two agree.');
  }
  const over = (base?: Resolved): Resolved => {
    const taken = new Set(base?.parts);
    const parts = partsOf(layer, partFoldersFor(entry?.origin === 'package', catalog), inputs, taken);
    const [first, ...others] = [...(base ? [base] : []), ...parts, layer];
    const { data, places, added, retyped } = others.reduce<Layer>((under, top) => overlay(under, top), first);
    // Check additions for typos only if the pack extends another.
    return {
      data,
      places,
      added: base && added,
      retyped,
      lineage: [...(base?.lineage ?? []), folder],
      parts: [...taken],
    };
  };
  if (parent === undefined) return over();

  // A pack may shadow an installed one of the same name, and extend it.
  const wanted = textOf(parent);
  const behind = catalog.entries.filter(
    ({ origin }) => origin === 'package' || (origin === 'npm' && (entry?.origin ?? 'project') === 'project'),
  );
  const parentFolder =
    (entry?.origin === 'package' || wanted === name ? catalog.folderOf(wanted, behind) : undefined) ??
    catalog.folderOf(wanted) ??
    refuse('extends', `There is no pack "${wanted}" to extend`, suggest(wanted, catalog.names()));
  const chain = new Map([...below, [folder, name]]);
  if (chain.has(parentFolder)) {
    const free = catalog.names().filter((each) => each.startsWith(`${textOf(protocol)}@`));
    const outside = free.findLast((each) => ![...chain.values()].includes(each));
    refuse(
      'extends',
      `Packs extend each other in a circle: ${[...chain.values(), wanted].join(' → ')}`,
      outside === undefined ? 'Remove this line.' : `Did you mean "${outside}"?`,
    );
  }
  return over(resolveLineage(parentFolder, catalog, inputs, chain));
}
