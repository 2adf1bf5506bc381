import path from 'node:path';
import { editingOf } from '../../../engine/editing.js';
import { foldersOf } from '../../../engine/locate.js';
import { subjectAt, type Subject, type SubjectOptions } from '../../../engine/subject.js';
import { recover, whileLocked } from '../../../files/lock.js';
import { bullets } from '../../../files/markdown/quote.js';
import { statOf } from '../../../files/read.js';
import { timestamp } from '../../../support/clock.js';
import { Refusal, UsageError } from '../../../support/errors.js';
import { slugOf } from '../../../support/slug.js';
import { fileOf, has, openEngagement, read } from '../contract.js';
import { PROTOCOL } from '../name.js';
import { moveToArchive, refuseUnlessArchivable, removeEmptyParent } from '../closing/archive.js';
import { deliverPendingMetrics } from '../metrics-file.js';
import { engagementAround } from '../open.js';
import { probeAll, type PreflightReport } from '../preflight.js';
import { message, render } from '../texts.js';
import { draftCriteria, type Started } from './criteria.js';
import { domainsFor, settingsFor, type Brief, type Choice } from './suggest.js';

export interface InitOptions extends Omit<SubjectOptions, 'dir' | 'mode' | 'base'>, Brief {
  /** The project. By default that of the engagement around `cwd`, else `cwd`. */
  root?: string;
  /** Run the pack's recipe for a tool that fails. On unless false. */
  autoFix?: boolean;
  /** Prompts the user. Without it, a missing value is an error that names its flag. */
  ask?: (question: string) => Promise<string>;
}

export interface Initiated extends Started {
  preflight: PreflightReport['tools'];
  /** Finished engagements that were archived to make room. */
  archived: string[];
  /** For the user. */
  message: string;
}

const WORDS_IN_NAME = 5;

/** The subject for a new engagement, with any existing files in its folder hidden. */
export async function emptyAt(
  folder: string,
  { catalog, root }: Pick<Subject, 'catalog' | 'root'>,
  options: SubjectOptions,
): Promise<Subject> {
  const pack = await catalog.inForce(options.pack ?? PROTOCOL);
  const { tree, folder: relative } = subjectAt({ pack, catalog, root, folder }, options).facts.context;
  const gone = [...tree.filesUnder(relative), ...tree.children(relative)].map(
    (file) => [`${relative}/${file}`, null] as const,
  );
  return subjectAt({ pack, catalog, root, folder, pendingWrites: new Map(gone) }, options);
}

/** The finished engagements to archive first, secondaries before the primary. Throws if one is still in progress. */
async function finishedIn(empty: Subject, options: SubjectOptions): Promise<Subject[]> {
  const { root, folder } = empty;
  if (statOf(folder)?.isFile()) throw new Refusal(`${folder} is a file`, 'Move it away.');
  const existing = await Promise.all(
    foldersOf(empty)
      .toReversed()
      .map((dir) => openEngagement({ ...options, dir })),
  );
  for (const subject of existing) {
    if (await has(subject, 'closingVerdict')) await refuseUnlessArchivable(subject, options);
    else {
      const said = await message(subject, 'collision', {
        verdict: (await read(subject, 'lastVerdict'))?.said ?? '—',
      });
      throw new Refusal(said, 'Record a change of scope with `agency scope sync`, or close it with `agency abort`.', {
        message: said,
      });
    }
  }
  const plain = subjectAt({ ...empty, pendingWrites: undefined }, options);
  const leftovers = plain.facts.context.tree
    .filesUnder(path.relative(root, folder))
    .filter((file) => !path.basename(file).startsWith('.'));
  if (leftovers.length > 0 && !existing.some((each) => each.folder === folder))
    throw new Refusal(
      `${folder} holds ${leftovers.slice(0, 3).join(', ')}, and no criteria`,
      'Move its files away first.',
    );
  return existing;
}

async function askForList(question: string, ask: NonNullable<InitOptions['ask']>): Promise<string[]> {
  const items: string[] = [];
  for (let item; (item = (await ask(items.length === 0 ? question : '')).trim()) !== '';) items.push(item);
  return items;
}

async function completeIntake(typed: string | undefined, empty: Subject, options: InitOptions) {
  const { ask } = options;
  const said = (items: readonly string[] | undefined): string[] => (items ?? []).filter((item) => item.trim() !== '');
  const brief = said([typed ?? ''])[0] ?? (await ask?.(await message(empty, 'askBrief')))?.trim();
  if (!brief) throw new UsageError('The brief is missing', 'Give it as `agency init "BRIEF"`.');
  const choices = (await read(empty, 'domains')).join(' / ');
  let domains = await domainsFor(brief, options.domain, empty, options);
  if (domains.length === 0 && ask)
    domains = await domainsFor(
      brief,
      (await ask(await message(empty, 'askDomain', { choices }))).split(/[\s,]+/).filter(Boolean),
      empty,
      options,
    );
  let [deliverable, doneWhen] = [said(options.deliverable), said(options.doneWhen)];
  if (ask && deliverable.length + doneWhen.length === 0)
    deliverable = await askForList(await message(empty, 'askDeliverable'), ask);
  if (ask && doneWhen.length === 0) doneWhen = await askForList(await message(empty, 'askDoneWhen'), ask);
  const missing = [
    ...(domains.length === 0 ? [`--domain (${choices}): the brief does not show it`] : []),
    ...(doneWhen.length === 0 ? ['--done-when TEXT: something that can be observed once the work is done'] : []),
  ];
  if (missing.length > 0) throw new UsageError(['Still missing:', ...missing.map((flag) => `  ${flag}`)].join('\n'));
  return { brief, domains: domains as [Choice, ...Choice[]], deliverable, doneWhen };
}

/** Starts an engagement from a brief. It never overwrites work in progress. */
export async function init(typed: string | undefined, options: InitOptions = {}): Promise<Initiated> {
  const start = path.resolve(options.cwd ?? '', options.root ?? '');
  if (!statOf(start)?.isDirectory()) throw new UsageError(`The folder ${start} does not exist`);
  const around = await engagementAround(start, options);
  const root = around.found && options.root === undefined ? around.root : start;
  const place = () =>
    emptyAt(path.join(root, around.pack.folder.at[0] ?? ''), { catalog: around.catalog.at(root), root }, options);
  await recover(path.join(root, around.pack.folder.at[0] ?? ''));
  const empty = await place();
  await finishedIn(empty, options);

  const { brief, domains, ...lists } = await completeIntake(typed, empty, options);
  const name = options.name === undefined ? slugOf(brief, WORDS_IN_NAME) : slugOf(options.name);
  if (name === '') throw new UsageError('--name needs a letter or a digit');
  const settings = await settingsFor(brief, { ...options, ...lists }, domains, empty, options);
  const intake = { ...options, ...lists, name, brief, settings };
  await draftCriteria(editingOf(empty, options), intake);

  const preflight = await probeAll(settings.tools.value, empty, options.autoFix !== false);
  const failed = preflight.filter(({ status }) => status !== 'pass');
  if (failed.length > 0) {
    const said = await message(empty, 'preflightFailed', {
      items: bullets(failed.map((tool) => `${tool.name}: ${tool.detail}. ${tool.fix}`)),
    });
    throw new Refusal(said, 'Nothing was written. If validation does not need them, choose with --tools.', {
      message: said,
      preflight,
    });
  }

  return whileLocked(empty.folder, async () => {
    const archived: string[] = [];
    for (const finished of await finishedIn(empty, options)) {
      deliverPendingMetrics(finished.folder);
      archived.push(await moveToArchive(finished));
      removeEmptyParent(root, finished.folder);
    }
    const session = editingOf(await place(), options);
    const started = await draftCriteria(session, intake);
    const tools =
      preflight.map((tool) => (tool.auto_fixed ? `${tool.name} (started by auto-fix)` : tool.name)).join(', ') || '—';
    if (preflight.length > 0)
      session.draft.append(
        await fileOf(empty, 'criteriaFile'),
        await render(empty, 'preflightNote', { time: timestamp(), tools }),
      );
    const { domain, ux_heavy } = settings;
    const said = await message(empty, 'started', {
      domain: domain.value,
      reason: domain.reason,
      criteria: started.criteria,
      ux: ux_heavy.value,
      tools,
    });
    session.draft.commit();
    return { ...started, preflight, archived, message: said };
  });
}
