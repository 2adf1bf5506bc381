import path from 'node:path';
import { refuseFor, type Editing } from '../../../engine/editing.js';
import type { Subject } from '../../../engine/subject.js';
import { emptyTree } from '../../../facts/git/change.js';
import { Repository } from '../../../facts/git/repository.js';
import { asYaml } from '../../../files/frontmatter-edit.js';
import { asInline, bullets } from '../../../files/markdown/quote.js';
import { oneOf } from '../../../support/arguments.js';
import { today } from '../../../support/clock.js';
import { demand, failuresOf, fileOf, read, readAll } from '../contract.js';
import { render } from '../texts.js';
import { snapshotGiven } from '../witness/snapshot.js';
import type { Brief, Settings } from './suggest.js';

export interface Started extends Settings {
  status: 'created';
  name: string;
  /** Both absolute. */
  folder: string;
  criteria: string;
  /** The commit that the change is measured from. */
  base: string | null;
  warnings: string[];
  /** For the lead. */
  prompt: string;
}

export interface Intake extends Brief {
  name: string;
  brief: string;
  settings: Settings;
  /** More keys for the frontmatter. */
  keys?: Record<string, string>;
}

async function baseOf({ subject }: Editing): Promise<string | null> {
  const repository = Repository.around(subject.root, subject.facts.context.env);
  if (!repository) return null;
  const head = await repository.attempt('rev-parse', '--verify', '--quiet', 'HEAD');
  return head.ok ? head.stdout.toString().trim() : emptyTree(repository);
}

async function proofLines(subject: Subject, { proofs }: Settings): Promise<string[]> {
  if (proofs.length === 0) return [];
  return [
    `${await demand(subject, 'proofsKey')}:`,
    ...proofs.map(({ name, value }) => `  ${asYaml(name)}: ${asYaml(value)}`),
  ];
}

/** Drafts the criteria and the counter. Settings that `check` would fail at once are refused. */
export async function draftCriteria(session: Editing, intake: Intake): Promise<Started> {
  const { subject, draft } = session;
  const { name, settings } = intake;
  const base = await baseOf(session);
  const warnings: string[] = [];
  const { reviewModes, settingKeys, placeNames } = await readAll(subject, 'reviewModes', 'settingKeys', 'placeNames');
  const reviewMode = oneOf(intake.reviewMode ?? reviewModes[0] ?? '', reviewModes, '--review-mode');
  const file = await fileOf(subject, 'criteriaFile');
  const keys = { ...(base === null ? {} : { [settingKeys.base]: base }), ...intake.keys };
  const listed = (items: readonly string[] = []): string => bullets(items.map(asInline).filter(Boolean));
  const text = await render(subject, 'criteria', {
    name: asYaml(name),
    title: asInline(name),
    date: today(),
    domain: settings.domain.value,
    size: settings.size.value,
    ux: settings.ux_heavy.value,
    tools: asYaml(settings.tools.value),
    settings: [
      ...Object.entries(keys).map(([key, value]) => `${key}: ${asYaml(value)}`),
      ...(await proofLines(subject, settings)),
    ]
      .map((line) => `\n${line}`)
      .join(''),
    brief: asInline(intake.brief),
    deliverables: listed(intake.deliverable),
    doneWhen: listed(intake.doneWhen),
    outOfScope: listed(intake.outOfScope),
    reviewMode,
  });
  draft.write(await fileOf(subject, 'counterFile'), '1\n');
  draft.makeFolder(placeNames.outputs);
  draft.makeFolder(placeNames.reports);
  draft.write(file, `${text.replace(/\n{3,}/g, '\n\n')}\n`);
  if (settings.secondary)
    draft.append(
      file,
      await render(subject, 'crossDomain', { domain: settings.domain.value, secondary: settings.secondary.value }),
    );
  if (settings.size.value !== settings.suggested_size.value)
    draft.append(
      file,
      await render(subject, 'sizeNote', {
        ...settings.suggested_size,
        reason: settings.suggested_size.reason.replaceAll('--', '-'),
      }),
    );

  const failures = await failuresOf(session.afterwards({ base: 'none' }), ['criteria-frontmatter', 'size-drift']);
  refuseFor(
    failures.map((each) => ({ ...each, fix: 'Choose another --size.' })),
    'These settings do not go together',
  );
  await snapshotGiven(session);
  const earlier = await read(session.afterwards(), 'change.file');
  if (earlier.length > 0)
    warnings.push(
      `Work that is not committed counts toward this engagement: ${earlier.slice(0, 5).join(', ')}${earlier.length > 5 ? ', …' : ''}`,
    );

  const criteria = path.join(subject.folder, file);
  const prompt = await render(subject, 'leadPrompt', { name, criteria, reviewMode });
  return { status: 'created', name, folder: subject.folder, criteria, base, ...settings, warnings, prompt };
}
