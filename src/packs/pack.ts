import type { Value } from '../facts/values.js';
import { pathKey, type DataPath } from '../files/yaml.js';
import { formatPlace, UsageError, type Place } from '../support/errors.js';
import type { PackContent } from './schema.js';

/** Where each part of a pack was written, by `pathKey`. Files are absolute. */
export type Places = Record<string, Place>;

/** A pack with all that it extends merged in, and verified. */
export interface Pack extends PackContent {
  /** The folders of the packs that it extends, the oldest first, and its own. */
  lineage: string[];
  /** The files that it and they include. */
  parts: string[];
  policies: PolicyInForce[];
  switches: Switch[];
  retyped: Retyped[];
  places: Places;
}

/** The part of a pack needed to find its folders. For `workflow` and `migration`, only presence matters. */
export type PackOutline = Pick<PackContent, 'protocol' | 'version' | 'folder' | 'optIn'> & {
  workflow?: unknown;
  migration?: unknown;
};

export function outlineOf({ protocol, version, folder, optIn, workflow, migration }: PackOutline): PackOutline {
  return { protocol, version, folder, optIn, workflow: workflow && true, migration: migration && true };
}

/** A table value of another type that an overlay replaced with a string. */
export interface Retyped {
  path: string[];
  was: 'list' | 'boolean';
}

export interface PolicyInForce {
  name: string;
  about: string;
  file: string;
  /** What it replaced, extended or removed, and the severities that it set. */
  changed: string[];
}

/** Checks and rules that a policy switches off. */
export interface Switch {
  policy: string;
  names: string[];
  reason: string;
  when?: Value;
}

export const sourceOf = ({ lineage }: Pack): string => lineage.at(-1) ?? '';

export const policyNames = ({ policies }: Pack): string[] => policies.map(({ name }) => name);

/** What a pack's files say, without what loading adds. */
export function contentOf(pack: Pack): PackContent {
  const keys = Object.keys(pack).filter(
    (key) => !['lineage', 'parts', 'policies', 'switches', 'retyped', 'places'].includes(key),
  );
  return Object.fromEntries(keys.map((key) => [key, pack[key as keyof Pack]])) as PackContent;
}

export const packName = ({ protocol, version }: { protocol: string; version: number }): string =>
  `${protocol}@${version}`;

/** The place of a part, or of the nearest part around it. */
export function placeOf(places: Places, path: DataPath): Place {
  const place = places[pathKey(path)];
  if (place) return place;
  return path.length > 0 ? placeOf(places, path.slice(0, -1)) : { file: 'pack.yaml', line: null };
}

export interface Problem extends Place {
  message: string;
  help?: string;
}

/** Notes a fault at a path in the pack. */
export type Complain = (path: DataPath, message: string, help?: string) => void;

export class PackError extends UsageError {
  override name = 'PackError';

  constructor(
    readonly problems: readonly Problem[],
    what = 'rule pack',
  ) {
    const lines = problems.map(
      ({ message, help, ...place }) => `  ${formatPlace(place)}: ${message}${help ? `. ${help}` : ''}`,
    );
    super([`The ${what} is broken:`, ...new Set(lines)].join('\n'));
  }
}
