import fs from 'node:fs';
import path from 'node:path';
import { statOf } from '../files/read.js';
import { PACKAGE_ROOT } from '../support/install.js';
import { remember } from '../support/memo.js';
import { outlineOf, type Pack, type PackOutline } from './pack.js';
import { MANIFEST, sourceFiles } from './sources.js';
import { packFromText, packToText, placesFromText, placesToText } from './stored.js';

interface StoredOutline {
  outline: PackOutline;
  /** The manifests that it was taken from, each with its text. */
  manifests: [string, string][];
}

// Stored paths are relative to the package, which may be installed anywhere.
const portable = (file: string): string => path.relative(PACKAGE_ROOT, file).split(path.sep).join('/');
const installed = (file: string): string => path.join(PACKAGE_ROOT, file);
const storeFor = (folder: string, part: string): string =>
  installed(`dist/packs/${portable(folder).replace(/\W/g, '-')}.${part}`);
const bytesOf = (files: readonly string[]): Buffer => Buffer.concat(files.map((file) => fs.readFileSync(file)));

export const filesOf = ({ lineage, parts }: Pick<Pack, 'lineage' | 'parts'>): string[] => [
  ...lineage.flatMap(sourceFiles),
  ...parts,
];

export function storePrecompiled(folder: string, { places, lineage, parts, ...content }: Pack): void {
  const stored = { ...content, lineage: lineage.map(portable), parts: parts.map(portable) };
  fs.mkdirSync(path.dirname(storeFor(folder, 'jsonl')), { recursive: true });
  fs.writeFileSync(storeFor(folder, 'sources'), bytesOf(filesOf({ lineage, parts })));
  fs.writeFileSync(storeFor(folder, 'places.json'), placesToText(places, portable));
  fs.writeFileSync(storeFor(folder, 'jsonl'), packToText(stored));
  const outline: StoredOutline = {
    outline: outlineOf(content),
    manifests: lineage
      .map((each) => path.join(each, MANIFEST))
      .map((file) => [portable(file), fs.readFileSync(file, 'utf8')]),
  };
  fs.writeFileSync(storeFor(folder, 'outline.json'), JSON.stringify(outline));
}

/** The build's outline of a pack, unless a manifest has been edited since. */
export function loadOutline(folder: string): PackOutline | undefined {
  const file = storeFor(folder, 'outline.json');
  if (!statOf(file)) return undefined;
  const { outline, manifests } = JSON.parse(fs.readFileSync(file, 'utf8')) as StoredOutline;
  return manifests.every(([manifest, text]) => fs.readFileSync(installed(manifest), 'utf8') === text)
    ? outline
    : undefined;
}

/** Compares contents, since an install resets file times. One buffer takes them all, which is faster than one each. */
function holdExactly(files: readonly string[], expected: Buffer): boolean {
  const found = Buffer.allocUnsafe(expected.length + 1);
  let length = 0;
  try {
    for (const file of files) {
      const descriptor = fs.openSync(file, 'r');
      length += fs.readSync(descriptor, found, length, found.length - length, 0);
      fs.closeSync(descriptor);
    }
  } catch {
    return false;
  }
  return expected.equals(found.subarray(0, length));
}

function readStored(folder: string): { pack: Pack; sources: Buffer } {
  const read = (part: string): string => fs.readFileSync(storeFor(folder, part), 'latin1');
  const pack = packFromText(read('jsonl'), () => placesFromText(read('places.json'), installed));
  Object.assign(pack, { lineage: pack.lineage.map(installed), parts: pack.parts.map(installed) });
  return { pack, sources: fs.readFileSync(storeFor(folder, 'sources')) };
}

// A process that checks again and again gets the same object, and so keeps the expressions that it has compiled.
const loaded = new Map<string, ReturnType<typeof readStored>>();

/** The build's copy of a pack, unless any of its YAML has been edited since. */
export function loadPrecompiled(folder: string): Pack | undefined {
  if (!statOf(storeFor(folder, 'jsonl'))) return undefined;
  const { pack, sources } = remember(loaded, folder, () => readStored(folder));
  return holdExactly(filesOf(pack), sources) ? pack : undefined;
}
