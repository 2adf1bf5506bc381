import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { once, remember } from '../support/memo.js';
import type { Baseline } from './baseline.js';
import { cached } from './cache.js';
import type { Config, PolicyRequest } from './config.js';
import { PackIndex, type CatalogOptions } from './pack-index.js';
import type { Pack, PackOutline, Places } from './pack.js';
import { loadOutline, loadPrecompiled } from './precompiled.js';
import { projectRulesAt } from './project.js';
import { packFromText, packToText, placesFromText, placesToText } from './stored.js';

export type { CatalogOptions, PackEntry } from './pack-index.js';

/** The places in the newest shipped pack of a lineage. The cache leaves these out, which halves what every run reads. */
const shippedPlaces = (lineage: readonly string[]): Places =>
  lineage.map(loadPrecompiled).findLast(Boolean)?.places ?? {};

/** Loads the packs of an index, with the project's config and policies. */
export class Catalog extends PackIndex {
  private readonly outlines = new Map<string, Promise<PackOutline>>();
  private readonly loaded = new Map<string, Promise<Pack>>();

  readonly config = once(async (): Promise<Config> => {
    const file = this.project.configFile;
    if (file === undefined) return { policies: [] };
    return cached(file, this.cacheSettings, async (inputs) =>
      (await import('./config.js')).readConfig(file, path.dirname(file), inputs),
    );
  });

  constructor(
    start?: string,
    options: CatalogOptions = {},
    /** The catalogs of one run, so that folders under the same rules load them once. */
    private readonly siblings = new Map<string, Catalog>(),
  ) {
    super(start, options);
  }

  /** A temporary copy of the rules lasts for one run, so it is not cached. */
  private get cacheSettings(): NodeJS.ProcessEnv {
    return this.options.rulesAt ? { AGENCY_CACHE: 'off' } : (this.options.env ?? process.env);
  }

  /** The catalog as seen from another folder. */
  at(folder: string): Catalog {
    this.siblings.set(JSON.stringify(this.project), this);
    return remember(
      this.siblings,
      JSON.stringify(projectRulesAt(this.rulesFolder(folder))),
      () => new Catalog(folder, this.options, this.siblings),
    );
  }

  readonly baseline = once(async (): Promise<Baseline> => {
    const file = this.project.baselineFile;
    if (file === undefined) return {};
    return cached(file, this.cacheSettings, async (inputs) =>
      (await import('./baseline.js')).readBaseline(file, inputs),
    );
  });

  /** Enough of a pack to find its folders. A shipped pack is not loaded for that. */
  outline(nameOrPath: string): Promise<PackOutline> {
    return remember(
      this.outlines,
      nameOrPath,
      async () => loadOutline(this.resolve(nameOrPath)) ?? this.load(nameOrPath),
    );
  }

  /** A pack by itself, or with exactly these policies. */
  load(nameOrPath: string, policies: readonly PolicyRequest[] = []): Promise<Pack> {
    const folder = this.resolve(nameOrPath);
    return remember(
      this.loaded,
      JSON.stringify([folder, policies]),
      async () => (policies.length === 0 ? loadPrecompiled(folder) : undefined) ?? this.compile(folder, policies),
    );
  }

  /** A pack under the policies of the config and the options. */
  async inForce(nameOrPath: string): Promise<Pack> {
    const cwd = path.resolve(this.options.cwd ?? '');
    const from = this.rulesFolder(cwd);
    // A `..` path may lead outside the repository, so resolve it from the real folder and not from the copy.
    const mayLeave = (name: string): boolean => from !== cwd && name.startsWith('..');
    const given = (this.options.policy ?? []).map((name) => ({
      name: path.isAbsolute(name) || mayLeave(name) ? this.rulesFolder(path.resolve(cwd, name)) : name,
      from,
    }));
    return this.load(nameOrPath, [...(await this.config()).policies, ...given]);
  }

  /** The catalog at a project's root, whichever folder the search began in, unless only this one has the pack. */
  nearestWith(nameOrPath: string, root: string): Catalog {
    const atRoot = this.at(root);
    return atRoot.find(nameOrPath) === undefined ? this : atRoot;
  }

  /**
   * The pack for a folder, under its policies: the one that is named, or else the version that the folder declares.
   * The newest pack knows where to read that, and reports a version that no pack has.
   */
  async choose(
    protocol: string,
    named: string | undefined,
    versionBy: (newest: Pack) => Promise<string>,
  ): Promise<Pack> {
    if (named !== undefined && named !== protocol) return this.inForce(named);
    const declared = Number(await versionBy(await this.load(protocol)));
    return this.inForce(this.versionsOf(protocol).includes(declared) ? `${protocol}@${declared}` : protocol);
  }

  private async compile(folder: string, policies: readonly PolicyRequest[]): Promise<Pack> {
    const subject = [folder, policies, this.entries, this.roots, this.project];
    const stored = await cached(subject, this.cacheSettings, async (inputs) => {
      const { places, ...content } = (await import('./compile.js')).compilePack(folder, this, policies, inputs);
      const shipped = shippedPlaces(content.lineage);
      const own = Object.entries(places).filter(([key, place]) => !isDeepStrictEqual(place, shipped[key]));
      return { content: packToText(content), lineage: content.lineage, places: placesToText(Object.fromEntries(own)) };
    });
    return packFromText(stored.content, () => ({ ...shippedPlaces(stored.lineage), ...placesFromText(stored.places) }));
  }
}
