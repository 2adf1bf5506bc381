import fs from 'node:fs';
import path from 'node:path';
import { statOf } from '../../files/read.js';
import { toPosix } from '../../files/tree.js';
import { writeAtomically } from '../../files/write.js';
import { Refusal, UsageError } from '../../support/errors.js';
import { PACKAGE_ROOT } from '../../support/install.js';
import { suggest } from '../../support/suggest.js';
import type { Catalog } from '../catalog.js';
import { packName } from '../pack.js';
import { PACKS_FOLDER } from '../project.js';
import { id } from '../written.js';

export interface Scaffold {
  status: 'created';
  pack: string;
  extends: string | null;
  folder: string;
  files: string[];
}

const STARTERS = path.join(PACKAGE_ROOT, 'starters');

/** Points editors to the project's installed copy of this package, so that the path works on every machine. */
const schemasFrom = (folder: string, root: string): string =>
  toPosix(path.relative(folder, path.join(root, 'node_modules/agency/schemas')));

/** Starts a pack under a project's rulepacks/: the next version of a protocol, or a protocol of one's own. */
export async function scaffoldPack(
  protocol: string,
  wanted: number | undefined,
  root: string,
  catalog: Catalog,
): Promise<Scaffold> {
  if (!id.safeParse(protocol).success)
    throw new UsageError(
      `"${protocol}" cannot name a protocol`,
      'Use lower-case words with hyphens, and give the version with --version.',
    );
  const versions = catalog.versionsOf(protocol);
  const newest = Math.max(0, ...versions);
  const version = wanted ?? newest + 1;
  if (newest === 0 && version > 1)
    throw new UsageError(
      `There is no protocol "${protocol}" to extend, and a new one starts at version 1`,
      suggest(protocol, catalog.protocols()),
    );
  const folder = path.join(root, PACKS_FOLDER, protocol, `v${version}`);
  if (versions.includes(version) || statOf(folder))
    throw new Refusal(
      `There is already a pack ${packName({ protocol, version })}`,
      `The next version is ${newest + 1}.`,
    );
  if (version < newest)
    throw new Refusal(
      `Version ${version} is below ${newest}, the newest of ${protocol}`,
      `The next version is ${newest + 1}.`,
    );

  const parent = newest === 0 ? undefined : await catalog.load(protocol);
  const starter = path.join(STARTERS, parent ? 'version' : 'protocol');
  const fixture = parent?.sample;
  const names = (fs.readdirSync(starter, { recursive: true }) as string[])
    .filter((name) => name.endsWith('.yaml'))
    .filter((name) => !parent || (name === 'migration.yaml' ? parent.migration : name === 'pack.yaml' || fixture));
  // Write to a temporary folder and rename it, so that the pack appears atomically.
  const draft = path.join(path.dirname(folder), `.#${path.basename(folder)}`);
  fs.rmSync(draft, { recursive: true, force: true });
  const files = names.map((name) => {
    const file = path.join(folder, name);
    const values: Record<string, unknown> = {
      protocol,
      version,
      parent: newest,
      fixture,
      schemas: schemasFrom(path.dirname(file), root),
    };
    writeAtomically(
      path.join(draft, name),
      fs
        .readFileSync(path.join(starter, name), 'utf8')
        .replace(/<(\w+)>/g, (_mark, key: string) => String(values[key])),
    );
    return file;
  });
  fs.renameSync(draft, folder);
  return {
    status: 'created',
    pack: packName({ protocol, version }),
    extends: parent ? packName(parent) : null,
    folder,
    files: files.sort((a, b) => Number(b.endsWith('pack.yaml')) - Number(a.endsWith('pack.yaml'))),
  };
}
