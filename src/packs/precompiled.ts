import fs from 'node:fs';
import path from 'node:path';
import { statOf } from '../files/read.js';
import { PACKAGE_ROOT } from '../support/install.js';
import { withLatePlaces, type Pack, type PackOutline, type Places } from './pack.js';
import { MANIFEST, sourceFiles } from './sources.js';

/** A shipped pack as the build stores it. Paths are relative to the package, which may be installed anywhere. */
interface Stored {
  content: Omit<Pack, 'places'>;
  sizes: number[];
}

interface StoredOutline {
  outline: PackOutline;
  /** The manifests that it was taken from, each with its text. */
  manifests: [string, string][];
}

const portable = (file: string): string => path.relative(PACKAGE_ROOT, file).split(path.sep).join('/');
const installed = (file: string): string => path.join(PACKAGE_ROOT, file);
const storeFor = (folder: string, part: string): string =>
  installed(`dist/packs/${portable(folder).replace(/\W/g, '-')}.${part}`);
const bytesOf = (files: readonly string[]): Buffer => Buffer.concat(files.map((file) => fs.readFileSync(file)));

// ASCII is parsed faster.
const asciiJson = (value: unknown): string =>
  JSON.stringify(value).replace(/[\x80-\uffff]/g, (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, '0')}`);

export const filesOf = ({ lineage, parts }: Pick<Pack, 'lineage' | 'parts'>): string[] => [
  ...lineage.flatMap(sourceFiles),
  ...parts,
];

function movePlaces(places: Places, move: (file: string) => string): Places {
  return Object.fromEntries(Object.entries(places).map(([key, { file, line }]) => [key, { file: move(file), line }]));
}

export function storePrecompiled(folder: string, { places, lineage, parts, ...content }: Pack): void {
  const files = filesOf({ lineage, parts });
  const stored: Stored = {
    content: { ...content, lineage: lineage.map(portable), parts: parts.map(portable) },
    sizes: files.map((file) => fs.statSync(file).size),
  };
  fs.mkdirSync(path.dirname(storeFor(folder, 'json')), { recursive: true });
  fs.writeFileSync(storeFor(folder, 'sources'), bytesOf(files));
  fs.writeFileSync(storeFor(folder, 'places.json'), asciiJson(movePlaces(places, portable)));
  fs.writeFileSync(storeFor(folder, 'json'), asciiJson(stored));
  const { protocol, version, optIn, workflow, migration } = content;
  const outline: StoredOutline = {
    outline: {
      protocol,
      version,
      folder: content.folder,
      optIn,
      workflow: workflow && true,
      migration: migration && true,
    },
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

/** Whether the sources are unchanged. Tries sizes and times first, then content, since an install resets file times. */
function isCurrent(folder: string, files: string[], sizes: number[], storedAt: number): boolean {
  const stats = files.map(statOf);
  if (stats.length !== sizes.length || stats.some((each, at) => each?.size !== sizes[at])) return false;
  return (
    stats.every((each) => each && each.ctimeMs < storedAt) ||
    bytesOf(files).equals(fs.readFileSync(storeFor(folder, 'sources')))
  );
}

/** The build's copy of a pack, unless any of its YAML has been edited since. */
export function loadPrecompiled(folder: string): Pack | undefined {
  const storedAt = statOf(storeFor(folder, 'json'))?.mtimeMs;
  if (storedAt === undefined) return undefined;
  const read = (part: string): unknown => JSON.parse(fs.readFileSync(storeFor(folder, part), 'latin1'));
  const { content, sizes } = read('json') as Stored;
  const sources = { lineage: content.lineage.map(installed), parts: content.parts.map(installed) };
  if (!isCurrent(folder, filesOf(sources), sizes, storedAt)) return undefined;
  return withLatePlaces({ ...content, ...sources }, () => movePlaces(read('places.json') as Places, installed));
}
