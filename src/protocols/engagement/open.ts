import path from 'node:path';
import { locate } from '../../engine/locate.js';
import { openSubject, subjectAt, type Subject, type SubjectOptions } from '../../engine/subject.js';
import type { Row } from '../../facts/values.js';
import { Catalog } from '../../packs/catalog.js';

export const PROTOCOL = 'engagement';

/** For commands that also work with no engagement: the one around `start`, or else an empty one under `root`. */
export async function openOrImagine(
  start: string,
  root: string,
  options: SubjectOptions,
  input: Row = {},
): Promise<Subject> {
  const catalog = new Catalog();
  const pack = await catalog.load(options.pack ?? PROTOCOL, options.cwd);
  const location = locate(start, [pack]);
  if (location) return openSubject({ pack: PROTOCOL, ...options, dir: location.folder }, catalog, input);
  return subjectAt({ pack, root, folder: path.join(root, pack.folder.at[0] ?? '') }, catalog, options, input);
}
