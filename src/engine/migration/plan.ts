import { holds } from '../../facts/conditions.js';
import { settle } from '../../facts/store.js';
import { say } from '../../facts/template.js';
import { Draft } from '../../files/draft.js';
import type { Migration } from '../../packs/migration-schema.js';
import { packName } from '../../packs/pack.js';
import { Refusal, UsageError } from '../../support/errors.js';
import { declaredVersion, subjectAt, type Subject, type SubjectOptions } from '../subject.js';
import { actionsOf, type Todo } from './steps.js';

export interface Plan {
  from: number;
  /** Why that version was assumed, where the folder declares none. */
  inferred: string | null;
  changes: { version: number; message: string }[];
  todo: Todo[];
  draft: Draft;
}

async function versionOf(subject: Subject, { infer, versionAt }: Migration): Promise<Pick<Plan, 'from' | 'inferred'>> {
  const { facts } = subject;
  const declared = await declaredVersion(subject);
  const where = `${facts.context.folder}/${versionAt.file}`;
  if (/^[1-9]\d*$/.test(declared)) return { from: Number(declared), inferred: null };
  if (declared !== '')
    throw new Refusal(`${where} has the ${versionAt.key} "${declared}", which is not a version number`, 'Correct it.');
  for (const { version, when, because } of infer) {
    if (when === undefined || (await settle(() => holds(when, facts))))
      return { from: version, inferred: await settle(() => say(because, facts)) };
  }
  throw new Refusal(`${where} has no ${versionAt.key}, and nothing shows its version`, 'Add it.');
}

/**
 * Drafts the migration from the folder's version to the pack's. Each version's steps see the earlier versions' edits.
 */
export async function planMigration(subject: Subject, options: SubjectOptions): Promise<Plan> {
  const { pack, facts, folder } = subject;
  const { migration, version: to } = pack;
  if (!migration) throw new UsageError(`${packName(pack)} declares no migration`);
  const { versionAt } = migration;
  const draft = new Draft(facts.context.tree, folder);
  if (!draft.exists(versionAt.file))
    throw new Refusal(`${facts.context.folder} has no ${versionAt.file}`, 'Nothing was changed.');
  const plan: Plan = { ...(await versionOf(subject, migration)), changes: [], todo: [], draft };
  if (plan.from > to) {
    throw new Refusal(
      `${facts.context.folder} is at version ${plan.from}${plan.inferred ? ` (${plan.inferred})` : ''}, and a migration never goes down to ${to}`,
      'Nothing was changed.',
    );
  }

  for (let version = plan.from + 1; version <= to; version += 1) {
    const now = subjectAt({ ...subject, pendingWrites: draft.pendingWrites() }, options).facts;
    const steps = Object.values(migration.steps[version] ?? {});
    for (const act of await settle(() => steps.flatMap((step) => actionsOf(step, now)))) {
      const done = act(draft);
      if (typeof done === 'string') plan.changes.push({ version, message: done });
      else if (done) plan.todo.push(done);
    }
  }
  if (plan.from < to || plan.inferred !== null) {
    // It is written last, so a folder never claims a version that it has not reached.
    draft.setKey(versionAt.file, versionAt.key, String(to));
    plan.changes.push({ version: to, message: `${versionAt.file}: set ${versionAt.key} to ${to}` });
  }
  return plan;
}
