import path from 'node:path';
import { UsageError } from '../../support/errors.js';
import { suggest } from '../../support/suggest.js';
import type { Catalog } from '../catalog.js';
import type { PolicyRequest } from '../config.js';
import { findPolicy, policiesOf } from '../policies/find.js';
import { readPolicy } from '../policies/read.js';

/** A pack, or a policy over one of the packs that it applies to. */
export interface Target {
  name: string;
  /** The pack's folder. */
  pack: string;
  protocol?: string;
  policy?: { file: string; request: PolicyRequest };
}

function policyTargets(name: string, file: string, catalog: Catalog): Target[] {
  const { content } = readPolicy(file, name, catalog);
  const applies = (pack: string): boolean =>
    content.for?.some((wanted) => wanted === pack || pack.startsWith(`${wanted}@`)) ?? true;
  const policy = { file, request: { name: file, from: path.dirname(file) } };
  return catalog
    .names()
    .filter(applies)
    .map((pack) => ({
      name: `${name} over ${pack}`,
      pack: catalog.resolve(pack),
      protocol: pack.replace(/@.*/, ''),
      policy,
    }));
}

/** What a name stands for: a pack, or else a policy. The newest pack comes last. */
export function targetsNamed(name: string, catalog: Catalog, cwd: string): Target[] {
  const pack = catalog.find(name);
  if (pack !== undefined) return [{ name, pack }];
  let file: string;
  try {
    file = findPolicy({ name, from: cwd }, catalog);
  } catch {
    const known = [...catalog.names(), ...policiesOf(catalog).map((policy) => policy.name)];
    const help = /[/\\]/.test(name)
      ? 'A pack is a folder with a pack.yaml, and a policy is a YAML file.'
      : suggest(name, known);
    throw new UsageError(`There is no pack or policy "${name}"`, help);
  }
  return policyTargets(path.basename(file).replace(/\.ya?ml$/i, ''), file, catalog);
}

/** The project's own packs and policies, plus npm packs if it has no pack. With none of these, the shipped ones. */
export function defaultNames(catalog: Catalog): string[] {
  const all = [
    ...catalog.entries.map(({ protocol, version, origin }) => ({ name: `${protocol}@${version}`, origin })),
    ...policiesOf(catalog),
  ];
  const hasOwnPack = catalog.entries.some(({ origin }) => origin === 'project');
  const own = all.filter(({ origin }) => origin === 'project' || (origin === 'npm' && !hasOwnPack));
  return [...new Set((own.length > 0 ? own : all).map(({ name }) => name))];
}
