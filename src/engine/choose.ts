// Which folder a command means.
import path from 'node:path';
import { namesIn, statOf } from '../files/read.js';
import { isInside, toPosix } from '../files/tree.js';
import type { Catalog } from '../packs/catalog.js';
import type { PackOutline } from '../packs/pack.js';
import { UsageError } from '../support/errors.js';
import {
  firstOf,
  isFinished,
  isMarked,
  isProtocolPlace,
  locateAll,
  locateNamed,
  rootAbove,
  soleOf,
  type Location,
} from './locate.js';
import { folderAround, isFolderless, locateOptedIn, optInPacks, packsThatApply } from './opt-in.js';

export interface Choice {
  location: Location;
  /** The folders of other protocols that could have been meant. */
  others: Location[];
}

export interface Choosing {
  dir?: string;
  pack?: string;
  /** For a command that writes: the protocols that it works on. It is refused if it could mean more than one folder. */
  writesTo?: (pack: PackOutline) => boolean;
  /** If a protocol has several folders, take the last instead of failing. */
  takesAny?: boolean;
}

export function candidates(catalog: Catalog, pack: string | undefined): Promise<PackOutline[]> {
  const regular = (): string[] => catalog.protocols().filter((name) => !catalog.optInProtocols().includes(name));
  return Promise.all((pack === undefined ? regular() : [pack]).map((name) => catalog.outline(name)));
}

const startHelp = (packs: readonly PackOutline[]): string => {
  const starts = packs.flatMap(({ folder }) => (folder.start === undefined ? [] : [`\n  ${folder.start}`]));
  return `Name the folder${starts.length > 0 ? `, or start one:${starts.join('')}` : '.'}`;
};

/** Rejects a folder that has a protocol's name but none of its markers, instead of reporting every file in it. */
function refuseUnmarked({ pack, folder }: Location): void {
  if (isMarked(folder, pack) || namesIn(folder).every((name) => name.startsWith('.'))) return;
  throw new UsageError(
    `${folder} does not follow the ${pack.protocol} protocol: it has none of ${pack.folder.markers.join(', ')}`,
    startHelp([pack]),
  );
}

/** Naming any folder selects the project, but naming a protocol's location must not select a different folder. */
export async function refuseOtherFolder(
  named: string,
  { pack, root, folder }: Location,
  catalog: Catalog,
): Promise<void> {
  if (isInside(named, folder) || (isInside(folder, named) && folder !== root)) return;
  // Naming the parent of a pack's folders selects them all.
  if (folder === root && pack.folder.at.some((at) => `${at}/`.startsWith(`${toPosix(path.relative(root, named))}/`)))
    return;
  if (isProtocolPlace(root, named, [pack, ...(await candidates(catalog, undefined))]))
    throw new UsageError(
      `${named} is no ${pack.protocol} folder, and holds none`,
      `Did you mean ${path.relative(root, folder)}?`,
    );
}

function forWriting(found: readonly Location[], writesTo: (pack: PackOutline) => boolean): Location | undefined {
  const fitting = found.filter(({ pack }) => writesTo(pack));
  const open = fitting.filter(({ pack, folder }) => !isFinished(folder, pack));
  const meant = open.length > 0 ? open : fitting;
  return soleOf(meant, [...new Set(meant.map(({ pack }) => pack.protocol))].join(' or '));
}

async function nothingToCheck(
  start: string,
  packs: readonly PackOutline[],
  catalog: Catalog,
  isOpenChoice: boolean,
): Promise<UsageError> {
  const expected = packs.map(({ folder }) => `${folder.at[0] ?? ''}/${folder.markers[0] ?? ''}`);
  const hints = (isOpenChoice ? await optInPacks(catalog) : [])
    .filter(isFolderless)
    .map(
      ({ protocol }) =>
        `\nWith no folder: agency check --pack ${protocol}, or \`packs: [${protocol}]\` in agency.config.yaml.`,
    );
  return new UsageError(
    `There is nothing to check in or above ${start}`,
    `Looked for ${expected.join(', ')}. ${startHelp(packs)}${hints.join('')}`,
  );
}

/** Adds the opt-in packs' locations. One of their folders is used alone if it is named, or if `start` is in it and nothing else was found. */
async function withOptedIn(
  start: string,
  catalog: Catalog,
  regular: Location[],
  isNamed: boolean,
): Promise<Location[]> {
  if (regular.some(({ folder }) => isInside(folder, start))) return regular;
  const mayMeanOne = regular.length === 0 || (isNamed && regular.every(({ root }) => root !== start));
  const one = mayMeanOne ? folderAround(start, await optInPacks(catalog)) : undefined;
  return one ? [one] : locateOptedIn(start, catalog, await packsThatApply(catalog, regular.length > 0), regular);
}

/** Whether the folder belongs to an opt-in pack, and matched another protocol only by a shared file name. */
async function isOptInFolder({ pack, folder }: Location, catalog: Catalog): Promise<boolean> {
  if (rootAbove(folder, pack) !== undefined || statOf(path.join(folder, pack.folder.markers[0] ?? ''))) return false;
  return folderAround(folder, await optInPacks(catalog))?.folder === folder;
}

export async function chooseFolder(
  start: string,
  catalog: Catalog,
  { dir, pack, writesTo, takesAny }: Choosing,
): Promise<Choice> {
  const stats = statOf(start);
  if (!stats) throw new UsageError(`The folder ${start} does not exist`);
  if (!stats.isDirectory()) throw new UsageError(`${start} is a file`, 'Name the folder that holds it.');
  const packs = await candidates(catalog, pack);
  const isOptIn = packs.some(({ optIn }) => optIn);
  const named = dir === undefined || isOptIn ? undefined : locateNamed(start, packs);
  if (named && !(pack === undefined && !writesTo && (await isOptInFolder(named, catalog)))) {
    refuseUnmarked(named);
    return { location: named, others: [] };
  }
  const isOpenChoice = pack === undefined && !writesTo;
  const regular = isOptIn ? [] : locateAll(start, packs);
  const one = isOptIn ? folderAround(start, packs) : undefined;
  const found = one
    ? [one]
    : isOptIn
      ? locateOptedIn(start, catalog, packs)
      : isOpenChoice
        ? await withOptedIn(start, catalog, regular, dir !== undefined)
        : regular;
  const location = found[0]?.pack.optIn
    ? found[0]
    : ((writesTo && forWriting(found, writesTo)) ?? firstOf(found, takesAny));
  if (!location) throw await nothingToCheck(start, packs, catalog, isOpenChoice);
  if (dir !== undefined) await refuseOtherFolder(start, location, catalog);
  return { location, others: found.filter((each) => each !== location) };
}
