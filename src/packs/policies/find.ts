import fs from 'node:fs';
import path from 'node:path';
import { namesIn, statOf } from '../../files/read.js';
import { ancestors } from '../../files/upward.js';
import { UsageError } from '../../support/errors.js';
import { PACKAGE_ROOT } from '../../support/install.js';
import { suggest } from '../../support/suggest.js';
import { Inputs } from '../cache.js';
import type { PackIndex } from '../pack-index.js';
import type { PolicyRequest } from '../config.js';
import { PackError } from '../pack.js';
import { POLICIES_FOLDER } from '../project.js';

export interface PolicyEntry {
  name: string;
  file: string;
  origin: 'package' | 'project';
}

const YAML = /\.ya?ml$/i;
const NPM_NAME = /^((?:@[\w.-]+\/)?\w[\w.-]*)(?:\/(.+))?$/;
const SHIPPED = path.join(PACKAGE_ROOT, POLICIES_FOLDER);

/** The policies that a bare name can choose, the project's first. */
export function policiesOf({ project }: PackIndex): PolicyEntry[] {
  return [...project.policyFolders, SHIPPED].flatMap((folder) =>
    namesIn(folder)
      .sort()
      .filter((name) => YAML.test(name) && !name.startsWith('.'))
      .map((name) => ({
        name: name.replace(YAML, ''),
        file: path.join(folder, name),
        origin: folder === SHIPPED ? 'package' : 'project',
      })),
  );
}

function candidates({ name, from }: PolicyRequest, { project }: PackIndex): string[] {
  const spellings = (file: string): string[] => (YAML.test(file) ? [file] : [`${file}.yaml`, `${file}.yml`]);
  const isPath = YAML.test(name) || /[/\\]/.test(name);
  const inPackage = from.split(path.sep).includes('node_modules') ? [from, path.join(from, POLICIES_FOLDER)] : [];
  const nearby = isPath ? [from] : [...inPackage, ...project.policyFolders, SHIPPED];
  const [, packageName, inside] = NPM_NAME.exec(name) ?? [];
  const installed = (packageName === undefined ? [] : [...ancestors(from)]).flatMap((folder) =>
    (inside === undefined ? ['policy'] : [`${POLICIES_FOLDER}/${inside}`, inside]).map((file) =>
      path.join(folder, 'node_modules', packageName ?? '', file),
    ),
  );
  return [...nearby.map((folder) => path.resolve(folder, name)), ...installed].flatMap(spellings);
}

/** A policy's file: by its path, else in the project, this package or an npm package. `except` is the file that asks. */
export function findPolicy(request: PolicyRequest, catalog: PackIndex, inputs = new Inputs(), except?: string): string {
  const existing = candidates(request, catalog).filter((file) => statOf(inputs.note(file))?.isFile());
  const file = existing.find((each) => each !== except) ?? existing[0];
  if (file !== undefined) return file;
  const { name, from, place } = request;
  const message = `There is no policy "${name}"`;
  const policyFolder = candidates(request, catalog)
    .map((each) => path.dirname(each))
    .find((each) => /node_modules.*policies$/.test(each) && statOf(each));
  const beside =
    policyFolder && name.includes('/')
      ? fs.readdirSync(policyFolder).map((each) => `${path.posix.dirname(name)}/${each.replace(YAML, '')}`)
      : undefined;
  const help = beside
    ? suggest(name, beside)
    : /^[./\\]|\.ya?ml$/i.test(name)
      ? `Paths resolve from ${from}.`
      : `${suggest(
          name,
          policiesOf(catalog).map((policy) => policy.name),
        )} An npm package has to be installed first.`;
  throw place ? new PackError([{ ...place, message, help }], 'choice of policies') : new UsageError(message, help);
}
