import fs from 'node:fs';
import path from 'node:path';
import { writesIn, type FileWrite } from '../../danger/shell/writes.js';
import { objectionsTo, type Objection } from '../../engine/guards.js';
import { subjectAt, subjectsAround, type SubjectOrEmpty } from '../../engine/subject.js';
import type { Value } from '../../facts/values.js';
import { matchesAnyGlob } from '../../files/globs.js';
import { readTextOrNull, statOf } from '../../files/read.js';
import { realPath } from '../../files/real-path.js';
import { isInside, toPosix } from '../../files/tree.js';
import { ancestors } from '../../files/upward.js';
import { stateFolder } from '../../support/state-folder.js';

export interface Session {
  /** The pack that guards a project with no folder of any protocol. */
  fallback: string;
  cwd: string;
  env: NodeJS.ProcessEnv;
  /** The type of the subagent that acts; null for the main session. */
  agent?: Value;
}

const isFolder = (file: string): boolean => statOf(file)?.isDirectory() === true;
const nearestFolder = (file: string): string => [...ancestors(file)].find(isFolder) ?? file;

function pathWithin(folder: string, file: string | undefined): string | null {
  if (file === undefined) return null;
  const [from, to] = isInside(folder, file) ? [folder, file] : [realPath(folder), realPath(file)];
  return isInside(from, to) ? toPosix(path.relative(from, to)) || '.' : null;
}

/** Expands a `*` in the last segment of a path. */
function expanded(glob: string): string[] {
  const { dir, base } = path.parse(glob);
  const names = isFolder(dir)
    ? fs.readdirSync(dir).filter((name) => !name.startsWith('.') && matchesAnyGlob(name, [base]))
    : [];
  return names.map((name) => path.join(dir, name));
}

/** In a worktree, use its root: the host's project folder still points to where the agent started. */
function projectFor(start: string, { cwd, env }: Session): string {
  const git = [...ancestors(start)].map((folder) => path.join(folder, '.git')).find(statOf);
  const isWorktree = git !== undefined && !isFolder(git) && /[/\\]worktrees[/\\]/.test(readTextOrNull(git) ?? '');
  return isWorktree ? path.dirname(git) : (env.CLAUDE_PROJECT_DIR ?? cwd);
}

const open = (start: string, session: Session): Promise<SubjectOrEmpty[]> =>
  subjectsAround(start, { fallback: session.fallback, cwd: projectFor(start, session), env: session.env });

export async function objectionsToWrite(write: FileWrite, session: Session): Promise<Objection[]> {
  const file = write.how === 'delete' ? write.file : realPath(write.file);
  if (isInside(realPath(stateFolder(session.env)), file))
    return [
      {
        decision: 'ask',
        reason: "this changes the user's OKs, or the hook's log. Allow it only if that is your wish.",
      },
    ];
  const subjects = await open(nearestFolder(file), session);
  return (await Promise.all(subjects.map((around) => objectionsFrom(around, { ...write, file }, session)))).flat();
}

async function objectionsFrom(around: SubjectOrEmpty, write: FileWrite, session: Session): Promise<Objection[]> {
  const { file } = write;
  const [inProject, inFolder] = [pathWithin(around.root, file), around.found ? pathWithin(around.folder, file) : null];
  if (inProject === null && inFolder === null) return [];

  const stats = statOf(file);
  const holdsFiles =
    inFolder !== null && stats?.isDirectory() === true && write.how !== 'create' && fs.readdirSync(file).length > 0;
  const before = inFolder !== null && stats?.isFile() ? readTextOrNull(file) : holdsFiles ? null : '';
  const texts = {
    replace: write.text,
    append: before === null || write.text === null ? null : before + write.text,
    edit: null,
    create: before,
    delete: '',
  };
  const after = texts[write.how];
  const proposed = {
    path: inFolder,
    inProject,
    how: write.how,
    exists: stats !== undefined,
    movedTo: pathWithin(around.folder, write.movedTo),
    movedInProject: pathWithin(around.root, write.movedTo),
    isPolicy: around.pack.policies.some((policy) => policy.file === file),
  };
  const keepsText =
    write.how === 'append' ||
    write.how === 'create' ||
    (before !== null && after?.startsWith(before.trimEnd()) === true);
  const input = {
    input: { agent: session.agent ?? null },
    write: {
      ...proposed,
      known: after !== null,
      keepsText,
      changes: write.how === 'delete' || after === null || after !== before,
    },
  };
  const afterwards =
    inFolder === null || stats?.isDirectory()
      ? undefined
      : new Map([[toPosix(path.relative(around.root, path.join(around.folder, inFolder))), after ?? before ?? '']]);
  return objectionsTo('write', subjectAt({ ...around, afterwards }, session, input));
}

export async function objectionsToCommand(command: string, session: Session, cwd: string): Promise<Objection[]> {
  const subjects = (await open(session.cwd, session)).map((around) => subjectAt(around, session, { command, cwd }));
  const objections = (await Promise.all(subjects.map((subject) => objectionsTo('command', subject)))).flat();
  const mayWrite =
    />|\b(?:tee|touch|mkdir|rm|unlink|truncate|sed|perl|cp|mv|find|restore|checkout|\w+-(?:item|content|file))\s/i.test(
      command,
    );
  const start = { folder: cwd, variables: { CLAUDE_PROJECT_DIR: session.env.CLAUDE_PROJECT_DIR ?? cwd } };
  for (const write of mayWrite ? writesIn(command, start, isFolder, expanded) : []) {
    objections.push(...(await objectionsToWrite(write, session)));
  }
  return objections;
}
