import { pathKey, type DataPath } from '../files/yaml.js';
import { formatPlace, UsageError, type Place } from '../support/errors.js';
import type { PackContent } from './schema.js';

/** Where each part of a pack was written, by `pathKey`. Files are absolute. */
export type Places = Record<string, Place>;

/** A pack with all that it extends merged in, and verified. */
export interface Pack extends PackContent {
  places: Places;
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

  constructor(readonly problems: readonly Problem[]) {
    const lines = problems.map(
      ({ message, help, ...place }) => `  ${formatPlace(place)}: ${message}${help ? `. ${help}` : ''}`,
    );
    super(['The rule pack is broken:', ...new Set(lines)].join('\n'));
  }
}
