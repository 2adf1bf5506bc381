// The npm packages that `packs` in the config names.
import path from 'node:path';
import { isRow, listOf, textOf } from '../facts/values.js';
import { lineAt } from '../files/lines.js';
import type { Place } from '../support/errors.js';
import { readTextOrNull, statOf } from '../files/read.js';
import { ancestors } from '../files/upward.js';
import { remember } from '../support/memo.js';
import { parseSource, type Layer } from './layer.js';
import { PackError, placeOf } from './pack.js';
import { PACKS_FOLDER } from './project.js';

export interface InstalledPacks {
  name: string;
  /** Its rulepacks/. */
  folder: string;
}

const parsed = new Map<string, Layer>();

/** Each name under `packs`, with its place. */
export function listedPacks(configFile: string | undefined): { name: string; place: Place }[] {
  const text = configFile === undefined ? '' : (readTextOrNull(configFile) ?? '');
  // Most configs name none, and starting a YAML parser is slow.
  if (configFile === undefined || !/\bpacks["']?\s*:/.test(text)) return [];
  // A fast path for the line that `setup` writes, so that the hook does not load the YAML parser.
  const plain = /^packs: \[([a-z][a-z, -]*)\] *(#.*)?$/m.exec(text);
  if (plain?.[1])
    return plain[1]
      .split(/[, ]+/)
      .filter(Boolean)
      .map((name) => ({ name, place: { file: configFile, line: lineAt(text, plain.index) } }));
  const { data, places } = remember(parsed, configFile + text, () => parseSource({ file: configFile, text }, 'config'));
  return listOf(isRow(data.packs) ? null : (data.packs ?? null)).map((written, at) => ({
    name: textOf(written),
    place: placeOf(places, ['packs', at]),
  }));
}

/** The npm packages listed under `packs`. Names of `known` protocols are not treated as packages. */
export function installedPacks(configFile: string | undefined, known: readonly string[]): InstalledPacks[] {
  return listedPacks(configFile)
    .filter(({ name }) => !known.includes(name.replace(/(?<=.)@\d+$/, '')))
    .map(({ name, place }) => {
      const home = [...ancestors(path.dirname(configFile ?? ''))]
        .map((folder) => path.join(folder, 'node_modules', name))
        .find((folder) => statOf(folder)?.isDirectory());
      const folder = path.join(home ?? '', PACKS_FOLDER);
      if (home !== undefined && statOf(folder)) return { name, folder };
      const problem =
        home === undefined
          ? { message: `The package "${name}" is not installed`, help: `Run \`npm install --save-dev ${name}\`.` }
          : {
              message: `The package "${name}" has no ${PACKS_FOLDER}/`,
              help: 'For its policy, name it under `policies`.',
            };
      throw new PackError([{ ...place, ...problem }], 'config');
    });
}
