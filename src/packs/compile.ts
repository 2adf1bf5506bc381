import { Inputs } from './cache.js';
import type { Catalog } from './catalog.js';
import type { PolicyRequest } from './config.js';
import { conform } from './conform.js';
import { resolveLineage } from './lineage.js';
import { PackError, placeOf, type Complain, type Pack, type Problem } from './pack.js';
import { applyPolicies } from './policies/apply.js';
import { readPolicies } from './policies/read.js';
import { packSchema } from './schema.js';
import { verifyPack } from './verify/index.js';
import { verifyAdditions } from './verify/typos.js';

/** Reads a pack's YAML, all that it extends and some policies, strictly. Throws a `PackError` that lists what is wrong. */
export function compilePack(
  folder: string,
  catalog: Catalog,
  requests: readonly PolicyRequest[] = [],
  inputs = new Inputs(),
): Pack {
  const { lineage, ...own } = resolveLineage(folder, catalog, inputs);
  const siblings = () => catalog.entries.map((entry) => resolveLineage(entry.folder, catalog, inputs).data);
  const { layer, policies, switches } = applyPolicies(own, readPolicies(requests, catalog, inputs), siblings);
  const { data, places, added = [] } = layer;
  const problems: Problem[] = [];
  const complain: Complain = (path, message, help) => problems.push({ ...placeOf(places, path), message, help });
  const content = conform(packSchema, data, complain);
  if (content) {
    verifyAdditions(content, added, complain);
    verifyPack(content, switches, complain);
  }
  if (!content || problems.length > 0) throw new PackError(problems);
  return { ...content, lineage, policies, switches, places };
}
