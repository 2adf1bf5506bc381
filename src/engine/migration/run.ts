import path from 'node:path';
import { decodeText } from '../../files/decode.js';
import { unifiedDiff } from '../../files/unified-diff.js';
import type { Draft } from '../../files/draft.js';
import { whileLocked } from '../../files/lock.js';
import { Catalog } from '../../packs/catalog.js';
import { UsageError } from '../../support/errors.js';
import { foldersOf } from '../locate.js';
import { inForce, type InForce } from '../report.js';
import { checkSubject } from '../run.js';
import { candidates } from '../choose.js';
import { openSubject, subjectAround, subjectAt, type Subject, type SubjectOptions } from '../subject.js';
import { planMigration, type Plan } from './plan.js';
import type { Todo } from './steps.js';

export interface MigrateOptions extends Omit<SubjectOptions, 'mode'> {
  /** By default the newest version. */
  to?: number;
  /** Write nothing. */
  dryRun?: boolean;
  /** Also migrate the project's archived folders. */
  includeArchived?: boolean;
}

export interface MigratedFolder extends Omit<Plan, 'draft'> {
  /** From the project root, like every file here. */
  folder: string;
  status: 'migrated' | 'would-migrate' | 'unchanged';
  diff: string;
}

export interface MigrationReport extends InForce {
  status: MigratedFolder['status'];
  root: string;
  to: number;
  folders: MigratedFolder[];
}

function diffOf(draft: Draft): string {
  const textOf = (bytes: Buffer | null): string | null => bytes && (decodeText(bytes) ?? '(not text)\n');
  return draft
    .differences()
    .map(({ file, before, after }) => unifiedDiff(file, textOf(before), textOf(after)))
    .join('');
}

/** The failures that the new rules find. */
async function remainingFailures(subject: Subject, { draft }: Plan, options: SubjectOptions): Promise<Todo[]> {
  const { checks } = await checkSubject(subjectAt({ ...subject, pendingWrites: draft.pendingWrites() }, options), {});
  return checks
    .flatMap(({ name, findings }) => findings.map((finding) => ({ ...finding, name })))
    .filter(({ severity }) => severity === 'fail')
    .map(({ name, message, fix, file, line }) => ({ message: `${name}: ${message}. ${fix}`, file, line }));
}

async function openForMigration(options: MigrateOptions): Promise<{ subject: Subject; found: boolean }> {
  try {
    return {
      subject: await openSubject({ ...options, writesTo: ({ migration }) => migration !== undefined }),
      found: true,
    };
  } catch (error) {
    // The project may contain only archived folders.
    if (!options.includeArchived || !(error instanceof UsageError)) throw error;
    const cwd = path.resolve(options.cwd ?? '', options.dir ?? '');
    const fallback = (await candidates(new Catalog(cwd), undefined))[0]?.protocol ?? '';
    const subject = await subjectAround(cwd, { ...options, cwd, fallback });
    if (foldersOf(subject, subject.pack.folder.alsoAt ?? []).length === 0) throw error;
    return { subject, found: false };
  }
}

async function withAllLocked<T>([first, ...rest]: readonly string[], work: () => Promise<T>): Promise<T> {
  return first === undefined ? work() : whileLocked(first, () => withAllLocked(rest, work));
}

/** Migrates a folder to a later protocol version, using the steps that the pack declares. */
export async function migrate(options: MigrateOptions = {}): Promise<MigrationReport> {
  const { subject, found } = await openForMigration(options);
  const { catalog, root } = subject;
  const { protocol, folder: layout } = subject.pack;
  const versions = catalog.versionsOf(protocol);
  const named = options.pack !== undefined && options.pack !== protocol;
  const to = options.to ?? (named ? subject.pack.version : Math.max(...versions));
  if (named ? to !== subject.pack.version : !versions.includes(to))
    throw new UsageError(
      `There is no version ${to} of ${protocol} to migrate to`,
      `Choose from ${(named ? [subject.pack.version] : versions).join(', ')}.`,
    );
  const pack = named ? subject.pack : await catalog.inForce(`${protocol}@${to}`);
  const archived = foldersOf(subject, layout.alsoAt ?? []);
  const isNamed = options.dir !== undefined && path.resolve(options.cwd ?? '', options.dir) === subject.folder;
  const live = isNamed ? [subject.folder] : [subject.folder, ...foldersOf(subject)];
  const folders = [...new Set([...(found ? live : []), ...(options.includeArchived ? archived : [])])];

  const run = async (): Promise<MigratedFolder[]> => {
    const plans = [];
    for (const folder of folders) {
      // The current git diff belongs to later work, not to an archived folder.
      const own = archived.includes(folder) ? { ...options, base: 'none' } : options;
      const target = subjectAt({ pack, catalog, root, folder }, own);
      const plan = await planMigration(target, own);
      if (!archived.includes(folder)) plan.todo.push(...(await remainingFailures(target, plan, own)));
      plans.push({ ...plan, folder: target.facts.context.folder, diff: diffOf(plan.draft) });
    }
    return plans.map(({ draft, ...plan }) => {
      if (!options.dryRun) draft.commit();
      return {
        status: plan.changes.length === 0 ? 'unchanged' : options.dryRun ? 'would-migrate' : 'migrated',
        ...plan,
      };
    });
  };
  const results = await (options.dryRun ? run() : withAllLocked(folders, run));
  const status = results.find((each) => each.status !== 'unchanged')?.status ?? 'unchanged';
  return { status, ...inForce(pack), root, to, folders: results };
}
