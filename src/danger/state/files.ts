// What deleting some paths would lose.
import path from 'node:path';
import { matchesAnyGlob } from '../../files/globs.js';
import { namesIn, statOf } from '../../files/read.js';
import { realPath } from '../../files/real-path.js';
import { isInside, toPosix } from '../../files/tree.js';
import { patternOf } from '../../support/patterns.js';
import { deletionOf, filesAt, placeOf, repositoryAround, uncommittedIn, type Machine } from './machine.js';

export interface Deletion {
  /** As typed. */
  paths: string[];
  /** It deletes folders with their contents. */
  isRecursive: boolean;
  /** Only files with such a name, or in a folder of such a name. */
  names?: string[];
  /** Its wildcards also match a name that begins with a dot. */
  seesHidden?: boolean;
}

const WILDCARD = /[*?]|\[.+\]/;

/** Whether a path is build output or a cache. A `build` folder among the sources counts only if git ignores it. */
export const isDisposable = (file: string, { patterns }: Machine, isIgnored: boolean): boolean =>
  patternOf(patterns.caches).test(file) ||
  (patternOf(patterns.output).test(file) && (isIgnored || !patternOf(patterns.sources).test(file)));

/** Expands wildcards. Returns the path itself if nothing matches. */
function expanded(file: string, seesHidden: boolean): string[] {
  const { dir, base } = path.parse(file);
  if (!WILDCARD.test(file) || statOf(file)) return [file];
  const found = expanded(dir, seesHidden).flatMap((folder) =>
    namesIn(folder)
      .filter((name) => name === base || matchesAnyGlob(name, [base.replaceAll(/[()]/g, '\\$&')]))
      .filter((name) => seesHidden || !name.startsWith('.') || base.startsWith('.'))
      .map((name) => path.join(folder, name)),
  );
  return found.length > 0 ? found : [file];
}

/** An agent that was started in the home folder, or above it, has no project. */
function projectOf({ project, home }: Machine): string | undefined {
  const isOwnPlace = (folder: string | undefined): boolean =>
    folder !== undefined && path.dirname(folder) !== folder && (home === undefined || !isInside(folder, home));
  return [repositoryAround(project), project].find(isOwnPlace);
}

function isDisposableOutside(file: string, typed: string, machine: Machine): boolean {
  const { home, project, temporary, patterns } = machine;
  if (isInside(file, project) || (home !== undefined && isInside(file, home))) return false;
  if (home !== undefined && isInside(home, file))
    return patternOf(patterns.homeCaches).test(`${toPosix(path.relative(home, file))}/`);
  // A path through `..` may be a sibling project, so it counts even in a temporary folder.
  return !/^(\.\/)?\.\./.test(typed) && temporary.some((folder) => isInside(folder, file));
}

/** The files under `targets` that are uncommitted and that no build regenerates. */
function uncommittedAt(top: string | undefined, project: string, targets: readonly string[], machine: Machine) {
  const base = top ?? project;
  const paths = targets.map((file) => toPosix(path.relative(base, file)) || '.');
  const entries =
    top === undefined
      ? paths.map((file) => ({ state: '??', file }))
      : uncommittedIn(
          top,
          machine,
          paths.map((each) => `:(literal)${each}`),
          true,
        );
  return entries.flatMap(({ state, file }) => {
    if (state !== '??' && state !== '!!') return [{ state, file }];
    // Git names an ignored folder as a whole, also when it is asked about one file in it.
    const asked = paths.filter((each) => file.endsWith('/') && each.startsWith(file));
    return (asked.length > 0 ? asked : [file])
      .flatMap((each) => filesAt(base, each, (inner) => isDisposable(inner, machine, state === '!!')))
      .map((each) => ({ state, file: each }));
  });
}

export interface DeletionImpact {
  /** What is lost whatever the state of the project. */
  certain?: string;
  /** Whether the state of the project matters for the rest. */
  dependsOnState: boolean;
  lost(): string | undefined;
}

export function impactOf(deletion: Deletion, folder: string | null, machine: Machine): DeletionImpact {
  const { paths, isRecursive, names, seesHidden = false } = deletion;
  const project = projectOf(machine);
  const [outside, inside]: [string[], string[]] = [[], []];
  for (const typed of paths)
    for (const found of expanded(placeOf(typed, folder, machine), seesHidden)) {
      // Deleting a symlink removes only the link, unless the path ends in a slash.
      const file = typed.endsWith('/')
        ? realPath(found)
        : path.join(realPath(path.dirname(found)), path.basename(found));
      if (project !== undefined && isInside(project, file)) inside.push(file);
      else if (!isDisposableOutside(file, typed, machine)) outside.push(typed);
    }
  if (outside.length > 0 || project === undefined) {
    const certain = outside.length > 0 ? `deletes ${[...new Set(outside)].join(', ')}, outside the project` : undefined;
    return { certain, dependsOnState: false, lost: () => undefined };
  }

  const shown = (file: string): string => toPosix(path.relative(project, file));
  const deletesHistory = (file: string): boolean =>
    /(^|\/)\.git(\/(?!.*\.lock$|hooks\/)|$)/.test(shown(file))
      ? isRecursive || statOf(file)?.isFile() === true
      : isRecursive && names === undefined && file === project && statOf(path.join(file, '.git')) !== undefined;
  const isSweeping = isRecursive || paths.some((each) => WILDCARD.test(each));
  const areNamesDisposable = names?.every((name) =>
    ['', '/'].some((end) => isDisposable(name.replaceAll('*', 'x') + end, machine, false)),
  );
  const targets = inside.filter(
    (file) => (isRecursive || !statOf(file)?.isDirectory()) && !shown(file).startsWith('.git/'),
  );
  const isNamed = (file: string): boolean => !names || file.split('/').some((part) => matchesAnyGlob(part, names));
  return {
    certain: inside.some(deletesHistory) ? "deletes .git, with the repository's history" : undefined,
    dependsOnState:
      isSweeping &&
      !areNamesDisposable &&
      targets.some((file) => !['', '/'].some((end) => isDisposable(shown(file) + end, machine, false))),
    lost() {
      const present = targets.filter(statOf);
      const topOf = (file: string): string | undefined => {
        // A nested repository is lost entirely, unless it is a worktree.
        const top = repositoryAround(
          statOf(path.join(file, '.git'))?.isDirectory() && file !== project ? path.dirname(file) : file,
        );
        return top !== undefined && isInside(project, top) ? top : undefined;
      };
      const files = [...new Set(present.map(topOf))]
        .flatMap((top) =>
          uncommittedAt(
            top,
            project,
            present.filter((file) => topOf(file) === top),
            machine,
          ),
        )
        .filter(
          ({ state, file }) =>
            isNamed(file) && (isSweeping || state === '!!' || patternOf(machine.patterns.precious).test(file)),
        )
        .map(({ file }) => file);
      return deletionOf(files);
    },
  };
}
