import fs from 'node:fs';
import path from 'node:path';
import { suggest } from '../../support/suggest.js';
import type { Inputs } from '../cache.js';
import type { PackIndex } from '../pack-index.js';
import type { PolicyRequest } from '../config.js';
import { conformFile } from '../conform.js';
import { PackError, placeOf, type Places } from '../pack.js';
import { findPolicy } from './find.js';
import { policySchema, type PolicyContent } from './schema.js';

export interface Policy {
  name: string;
  file: string;
  content: PolicyContent;
  places: Places;
}

export function readPolicy(file: string, name: string, catalog: PackIndex): Policy {
  const { content, places } = conformFile(policySchema, file, 'policy');
  const known = [...catalog.protocols(), ...catalog.names()];
  const problems = (content.for ?? [])
    .map((pack, at) => ({ pack, place: placeOf(places, ['for', at]) }))
    .filter(({ pack }) => !known.includes(pack))
    .map(({ pack, place }) => ({ ...place, message: `There is no pack "${pack}"`, help: suggest(pack, known) }));
  if (problems.length > 0) throw new PackError(problems, 'policy');
  return { name, file, content, places };
}

const nameOf = ({ name }: PolicyRequest): string =>
  /^[./\\]|\.ya?ml$/i.test(name) ? path.basename(name).replace(/\.ya?ml$/i, '') : name;

/** The policies that were asked for, each after those that it extends, and each once. */
export function readPolicies(requests: readonly PolicyRequest[], catalog: PackIndex, inputs: Inputs): Policy[] {
  const policies = new Map<string, Policy>();
  const add = (request: PolicyRequest, chain: Policy[]): void => {
    const file = findPolicy(request, catalog, inputs, chain.at(-1)?.file);
    const real = fs.realpathSync(file);
    if (request.place && chain.some((each) => fs.realpathSync(each.file) === real)) {
      const circle = [...chain.map(({ name }) => name), nameOf(request)].join(' → ');
      const message = `Policies extend each other in a circle: ${circle}`;
      throw new PackError([{ ...request.place, message, help: 'Remove this entry.' }], 'policy');
    }
    if (policies.has(real)) return;
    const policy = readPolicy(file, nameOf(request), catalog);
    for (const [at, name] of (policy.content.extends ?? []).entries())
      add({ name, from: path.dirname(file), place: placeOf(policy.places, ['extends', at]) }, [...chain, policy]);
    policies.set(real, policy);
  };
  for (const request of requests) add(request, []);
  return [...policies.values()];
}
