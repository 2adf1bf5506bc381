import fs from 'node:fs';
import path from 'node:path';
import { PACKAGE_ROOT } from '../support/install.js';
import { once } from '../support/memo.js';
import type { Compiled } from './compile.js';
import type { Pack, Places } from './pack.js';
import { readSources } from './sources.js';

/** A shipped pack as the build stores it. Paths are relative to the package, which may be installed anywhere. */
interface Stored {
  content: Omit<Pack, 'places'>;
  /** As text, because only explanations need it parsed. */
  places: string;
  sources: Record<string, string[]>;
}

const portable = (file: string): string => path.relative(PACKAGE_ROOT, file).split(path.sep).join('/');
const storeFor = (folder: string): string =>
  path.join(PACKAGE_ROOT, 'dist/packs', `${portable(folder).replace(/\W/g, '-')}.json`);

function movePlaces(places: Places, move: (file: string) => string): Places {
  return Object.fromEntries(Object.entries(places).map(([key, { file, line }]) => [key, { file: move(file), line }]));
}

export function storePrecompiled(folder: string, { pack: { places, ...content }, sources }: Compiled): void {
  const stored: Stored = {
    content,
    places: JSON.stringify(movePlaces(places, portable)),
    sources: Object.fromEntries(
      Object.entries(sources).map(([from, files]) => [portable(from), files.map(({ text }) => text)]),
    ),
  };
  fs.mkdirSync(path.dirname(storeFor(folder)), { recursive: true });
  fs.writeFileSync(storeFor(folder), JSON.stringify(stored));
}

/** The build's copy of a pack, unless any of its YAML has been edited since. */
export function loadPrecompiled(folder: string): Pack | undefined {
  if (!fs.existsSync(storeFor(folder))) return undefined;
  const stored = JSON.parse(fs.readFileSync(storeFor(folder), 'utf8')) as Stored;
  const isCurrent = Object.entries(stored.sources).every(([from, texts]) => {
    const now = readSources(path.join(PACKAGE_ROOT, from));
    return now.length === texts.length && now.every(({ text }, at) => text === texts[at]);
  });
  if (!isCurrent) return undefined;
  const places = once(() => movePlaces(JSON.parse(stored.places) as Places, (file) => path.join(PACKAGE_ROOT, file)));
  return {
    ...stored.content,
    get places() {
      return places();
    },
  };
}
