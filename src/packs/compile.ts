import { select, textOf } from '../facts/values.js';
import { Inputs } from './cache.js';
import type { PackIndex } from './pack-index.js';
import type { PolicyRequest } from './config.js';
import { conform } from './conform.js';
import { resolveLineage } from './lineage.js';
import { PackError, placeOf, type Complain, type Pack, type Problem } from './pack.js';
import { applyPolicies } from './policies/apply.js';
import { readPolicies, type Policy } from './policies/read.js';
import { OVERLAID_SECTIONS } from './policies/schema.js';
import { packSchema } from './schema.js';
import { verifyPack } from './verify/index.js';
import { verifyAdditions } from './verify/typos.js';

function compileStrictly(folder: string, catalog: PackIndex, requests: readonly PolicyRequest[], inputs: Inputs): Pack {
  const { lineage, parts, ...own } = resolveLineage(folder, catalog, inputs);
  const siblings = () => catalog.entries.map((entry) => resolveLineage(entry.folder, catalog, inputs).data);
  const { layer, policies, switches } = applyPolicies(own, readPolicies(requests, catalog, inputs), siblings);
  const { data, places, added = [], retyped = [] } = layer;
  const problems: Problem[] = [];
  const complain: Complain = (path, message, help) => problems.push({ ...placeOf(places, path), message, help });
  const content = conform(packSchema, data, complain);
  if (content) {
    verifyAdditions(content, added, complain);
    verifyPack(content, switches, complain);
  }
  if (!content || problems.length > 0) throw new PackError(problems);
  return { ...content, lineage, parts, policies, switches, retyped, places };
}

function compiles(...args: Parameters<typeof compileStrictly>): boolean {
  try {
    return compileStrictly(...args).policies.length > 0;
  } catch (error) {
    if (error instanceof PackError) return false;
    throw error;
  }
}

/** Whether a policy is meant for an earlier protocol: it has no `for`, overrides nothing here, and compiles only there. */
function isForAnother(folder: string, catalog: PackIndex, request: PolicyRequest, inputs: Inputs): boolean {
  const { data } = resolveLineage(folder, catalog, inputs);
  const meets = ({ content }: Policy): boolean =>
    content.for !== undefined ||
    OVERLAID_SECTIONS.some((section) =>
      Object.keys(content[section] ?? {}).some(
        (key) => select(select(data, section), key.replace(/[+=~]$/, '')) !== null,
      ),
    );
  // Put opt-in packs last, since they would accept any misspelt table as a new one.
  const isOptIn = (name: string): boolean => catalog.optInProtocols().includes(name);
  const protocols = catalog.protocols().toSorted((a, b) => Number(isOptIn(a)) - Number(isOptIn(b)));
  const earlier = protocols.slice(0, Math.max(0, protocols.indexOf(textOf(select(data, 'protocol')))));
  if (
    earlier.length === 0 ||
    readPolicies([request], catalog, inputs).slice(-1).some(meets) ||
    compiles(folder, catalog, [request], inputs)
  )
    return false;
  return earlier.some((protocol) => compiles(catalog.resolve(protocol), catalog, [request], inputs));
}

/** Reads a pack's YAML, all that it extends and some policies, strictly. Throws a `PackError` that lists what is wrong. */
export function compilePack(
  folder: string,
  catalog: PackIndex,
  requests: readonly PolicyRequest[] = [],
  inputs = new Inputs(),
): Pack {
  try {
    return compileStrictly(folder, catalog, requests, inputs);
  } catch (error) {
    const own =
      error instanceof PackError
        ? requests.filter((request) => !isForAnother(folder, catalog, request, inputs))
        : requests;
    if (own.length === requests.length) throw error;
    return compileStrictly(folder, catalog, own, inputs);
  }
}
