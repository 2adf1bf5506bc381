import path from 'node:path';
import { namesIn, readTextOrNull, statOf } from '../files/read.js';
import { isInside } from '../files/tree.js';
import { UsageError } from '../support/errors.js';
import { PACKAGE_ROOT } from '../support/install.js';
import { once } from '../support/memo.js';
import { suggest } from '../support/suggest.js';
import { installedPacks, listedPacks } from './installed.js';
import { packName } from './pack.js';
import { PACKS_FOLDER, projectRulesAt, type ProjectRules } from './project.js';
import { MANIFEST } from './sources.js';

export interface PackEntry {
  protocol: string;
  version: number;
  folder: string;
  origin: 'package' | 'npm' | 'project';
  /** The npm package that has it. */
  package?: string;
}

/** A rulepacks/ folder. */
type Root = Pick<PackEntry, 'folder' | 'origin' | 'package'>;

export interface CatalogOptions {
  /** Policies to lay over the pack, after those of the project's config: names, paths or npm packages. */
  policy?: readonly string[];
  cwd?: string;
  env?: NodeJS.ProcessEnv;
  /** The project's rules are read from this copy of the folder `top`. */
  rulesAt?: { top: string; copy: string };
}

const foldersIn = (folder: string): string[] => namesIn(folder).sort();
const isPack = (folder: string): boolean => statOf(path.join(folder, MANIFEST)) !== undefined;

/** The packs in a `rulepacks/<protocol>/v<version>/` tree. */
function packsUnder({ folder: root, ...source }: Root): PackEntry[] {
  return foldersIn(root).flatMap((protocol) =>
    foldersIn(path.join(root, protocol))
      .filter((name) => /^v\d+$/.test(name))
      .map((name) => ({ protocol, version: Number(name.slice(1)), folder: path.join(root, protocol, name), ...source }))
      .filter(({ folder }) => isPack(folder)),
  );
}

/** Where the packs are that a run can choose from: the package's, and those of the project around a folder. */
export class PackIndex {
  /** By version. Of two with one name, the later is used. */
  readonly entries: PackEntry[];
  /** In the same order. */
  readonly roots: Root[];
  readonly project: ProjectRules;

  constructor(
    start: string | undefined,
    protected readonly options: CatalogOptions,
  ) {
    this.project = projectRulesAt(start && this.rulesFolder(start));
    const shipped: Root = { folder: path.join(PACKAGE_ROOT, PACKS_FOLDER), origin: 'package' };
    const own = this.project.packFolders.toReversed().map((folder): Root => ({ folder, origin: 'project' }));
    const known = [shipped, ...own].flatMap(({ folder }) => foldersIn(folder));
    const installed = installedPacks(this.project.configFile, known);
    this.roots = [
      shipped,
      ...installed.map(({ name, folder }): Root => ({ folder, origin: 'npm', package: name })),
      ...own,
    ];
    this.entries = this.roots.flatMap(packsUnder).sort((a, b) => a.version - b.version);
  }

  protected rulesFolder(folder: string): string {
    const { top, copy } = this.options.rulesAt ?? {};
    return top !== undefined &&
      copy !== undefined &&
      isInside(top, folder) &&
      !isInside(path.join(PACKAGE_ROOT, PACKS_FOLDER), folder)
      ? path.join(copy, path.relative(top, folder))
      : folder;
  }

  /** The path of a rules file in the project, even if it was read from a copy. */
  origin(file: string): string {
    const { top, copy } = this.options.rulesAt ?? {};
    return top !== undefined && copy !== undefined && isInside(copy, file)
      ? path.join(top, path.relative(copy, file))
      : file;
  }

  names(): string[] {
    return [...new Set(this.entries.map(packName))];
  }

  /** In the order in which their folders are looked for: the project's own, then the package's by name. */
  protocols(): string[] {
    const shipped = this.entries.filter(({ origin }) => origin === 'package').map(({ protocol }) => protocol);
    return [
      ...new Set([
        ...this.entries.map(({ protocol }) => protocol).filter((name) => !shipped.includes(name)),
        ...shipped.sort(),
      ]),
    ];
  }

  /** Read from the manifests' text, so that no such pack is loaded where it does not apply. */
  readonly optInProtocols = once((): string[] =>
    this.protocols().filter((name) =>
      this.entries.some(
        ({ protocol, folder }) =>
          protocol === name && /^optIn: *true\b/m.test(readTextOrNull(path.join(folder, MANIFEST)) ?? ''),
      ),
    ),
  );

  /** The opt-in protocols that the config asks for, by name or through their package. */
  listedProtocols(): string[] {
    const listed = listedPacks(this.project.configFile).map(({ name }) => name.replace(/(?<=.)@\d+$/, ''));
    const isListed = (name: string): boolean =>
      listed.includes(name) || this.entries.some(({ protocol, origin }) => protocol === name && origin === 'npm');
    return listed.length === 0 ? [] : this.optInProtocols().filter(isListed);
  }

  versionsOf(protocol: string): number[] {
    return [...new Set(this.entries.filter((entry) => entry.protocol === protocol).map(({ version }) => version))];
  }

  /** `name@4`, `name` for its newest version, or `PACKAGE/name@4` for that of an npm package. */
  folderOf(name: string, among = this.entries): string | undefined {
    return among.findLast((entry) =>
      [packName(entry), entry.protocol, entry.package && `${entry.package}/${packName(entry)}`].includes(name),
    )?.folder;
  }

  /** The folder of a pack, from its name or from the path of its folder or manifest. */
  find(nameOrPath: string): string | undefined {
    const named = path.basename(nameOrPath) === MANIFEST ? path.dirname(nameOrPath) : nameOrPath;
    const asPath = this.rulesFolder(path.resolve(this.options.cwd ?? '', named));
    return this.folderOf(nameOrPath) ?? (isPack(asPath) ? asPath : undefined);
  }

  resolve(nameOrPath: string): string {
    const folder = this.find(nameOrPath);
    if (folder !== undefined) return folder;
    const help = /[/\\]/.test(nameOrPath)
      ? `A pack is a folder with a ${MANIFEST}.`
      : suggest(nameOrPath, this.names());
    throw new UsageError(`There is no pack "${nameOrPath}"`, help);
  }
}
