import { Catalog, type PackEntry } from '../catalog.js';
import { PackError, packName } from '../pack.js';
import { findPolicy, policiesOf, type PolicyEntry } from '../policies/find.js';
import { readPolicy } from '../policies/read.js';

/** `about` is null for one that does not load. */
export interface Listing {
  packs: (PackEntry & { name: string; about: string | null })[];
  policies: (Omit<PolicyEntry, 'origin'> & { origin: string; about: string | null; in_config: boolean })[];
}

async function aboutOf(load: () => Promise<{ about: string }> | { about: string }): Promise<string | null> {
  try {
    return (await load()).about;
  } catch (error) {
    if (error instanceof PackError) return null;
    throw error;
  }
}

/** The packs and policies that a project can use. */
export async function listPacks({ cwd = process.cwd() } = {}): Promise<Listing> {
  const catalog = new Catalog(cwd, { cwd });
  const chosen = (await catalog.config()).policies.map((request) => ({
    name: request.name,
    file: findPolicy(request, catalog),
    origin: 'config',
  }));
  const named = policiesOf(catalog).filter(({ name }, at, all) => all.findIndex((each) => each.name === name) === at);
  const listing: Listing = { packs: [], policies: [] };
  for (const entry of catalog.entries.filter((each) => catalog.folderOf(packName(each)) === each.folder))
    listing.packs.push({ name: packName(entry), ...entry, about: await aboutOf(() => catalog.load(entry.folder)) });
  for (const policy of [...named, ...chosen.filter(({ file }) => !named.some((each) => each.file === file))]) {
    const about = await aboutOf(() => readPolicy(policy.file, policy.name, catalog).content);
    listing.policies.push({ ...policy, about, in_config: chosen.some(({ file }) => file === policy.file) });
  }
  listing.packs.sort((a, b) => a.protocol.localeCompare(b.protocol, 'en'));
  return listing;
}
