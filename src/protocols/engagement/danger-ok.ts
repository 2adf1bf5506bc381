import { isAllowed } from '../../danger/allowances.js';
import type { Subject } from '../../engine/subject.js';
import { wording } from '../../facts/text/words.js';
import { asCode, asInline } from '../../files/markdown/quote.js';
import { timestamp } from '../../support/clock.js';
import { formatPlace, Refusal, UsageError } from '../../support/errors.js';
import { patternOf } from '../../support/patterns.js';
import { suggest } from '../../support/suggest.js';
import { edit, fileOf, read } from './contract.js';
import { recordElsewhere, type Terms } from './danger-ok-elsewhere.js';
import { findingsOf, isInEngagement, openForScan, type DangerOptions, type JudgedDanger } from './danger-scan.js';
import { render } from './texts.js';

export interface DangerOkOptions extends DangerOptions, Terms {
  /** Chooses among findings of one id: a part of the snippet. */
  snippet?: string;
  /** Chooses among findings of one id: `file` or `file:line`. */
  at?: string;
  /** When the backup was verified, and where it is. */
  backup?: string;
}

export interface DangerOk {
  status: 'recorded' | 'already-recorded';
  file: string;
  finding: JudgedDanger;
}

const placeOf = ({ file, line }: JudgedDanger): string => (file === null ? 'the command' : formatPlace({ file, line }));

function choose(id: string, findings: JudgedDanger[], { snippet = '', at: typed }: DangerOkOptions): JudgedDanger {
  const at = typed?.replace(/^\.[/\\]/, '').replaceAll('\\', '/');
  const ofId = findings.filter(
    (finding) => finding.id === id && (at === undefined || at === finding.file || at === placeOf(finding)),
  );
  const exact = ofId.filter(
    (finding) => wording(finding.snippet).replace(/;$/, '') === wording(snippet).replace(/;$/, ''),
  );
  const matching =
    exact.length > 0 ? exact : ofId.filter((finding) => wording(finding.snippet).includes(wording(snippet)));
  const open = matching.filter(({ approved }) => !approved);
  const [chosen] = [...open, ...matching];
  if (!chosen)
    throw new Refusal(
      `There is no such ${id} finding`,
      'Run `agency danger-scan` to list them. For a command that is in no file, add --command.',
    );
  if (open.every((finding) => finding.snippet === chosen.snippet)) return chosen;
  const choices = open.map((finding) => `  ${placeOf(finding)}  ${finding.snippet}`);
  throw new UsageError(
    [`There are ${open.length} ${id} findings, and an OK is for one:`, ...choices].join('\n'),
    'Choose with --at FILE:LINE or --snippet TEXT.',
  );
}

async function findingIn(subject: Subject, id: string, options: DangerOkOptions): Promise<JudgedDanger> {
  const ids = Object.keys({ ...(await read(subject, 'dangers')), ...(await read(subject, 'furtherDangers')) });
  if (!ids.includes(id)) throw new UsageError(`There is no dangerous operation "${id}"`, suggest(id, ids));
  return choose(id, [...(await findingsOf(subject)), ...(await findingsOf(subject, 'dangersThatWarn'))], options);
}

/** The finding that an OK with these options would be for. */
export const findingToAllow = async (id: string, options: DangerOkOptions): Promise<JudgedDanger> =>
  findingIn(await openForScan(options), id, options);

/** Reads the record back, because the text of --via or --backup could make it parse as a refusal. */
async function refuseUnlessUnderstood(afterWrite: Subject, { needs_backup }: JudgedDanger): Promise<void> {
  const written = (await read(afterWrite, 'dangerAnswers'))?.at(-1);
  if (written?.objection)
    throw new Refusal(
      `"${written.objection.text}" is not understood as a yes`,
      'Use --via only to say where the user said it.',
    );
  if (written && needs_backup && !written.backup)
    throw new Refusal(
      `"${written.note?.value ?? ''}" is not understood as a verified backup`,
      'Verify a recent backup, and use --backup only to say where it is.',
    );
}

const hasOwnRecord = ({ facts, root }: Subject, finding: JudgedDanger): boolean =>
  isAllowed(facts.context.env, { ...finding, project: root });

async function backupFor(subject: Subject, finding: JudgedDanger, options: DangerOkOptions): Promise<string> {
  const noBackup = await read(subject, 'dangerOkWords.noBackup');
  const backup = patternOf(noBackup).test(options.backup ?? '') ? '' : asInline(options.backup ?? '');
  if (finding.needs_backup && backup === '') {
    throw new Refusal(
      `${finding.id} needs a verified backup, whatever the user says: ${finding.msg}`,
      'Verify a recent backup, and say where it is with --backup.',
    );
  }
  return backup;
}

/** Records the user's OK for one finding. */
export async function recordDangerOk(id: string, options: DangerOkOptions = {}): Promise<DangerOk> {
  const subject = await openForScan(options);
  const isLimited = options.once === true || options.until !== undefined;
  if (isInEngagement(subject) && !isLimited) return recordInScope(id, options);
  if (isInEngagement(subject) && options.command === undefined)
    throw new UsageError(
      'In an engagement, only the OK for a command can expire',
      'Add --command, or leave out --once and --until.',
    );
  const finding = await findingIn(subject, id, options);
  // An existing permanent OK stays in force.
  if (isInEngagement(subject) && finding.approved && !hasOwnRecord(subject, finding)) return recordInScope(id, options);
  if (finding.approved && finding.file !== null)
    return { status: 'already-recorded', file: subject.catalog.project.configFile ?? '', finding };
  const file = await recordElsewhere(subject, finding, options, await backupFor(subject, finding, options));
  return { status: 'recorded', file, finding: { ...finding, approved: true } };
}

function recordInScope(id: string, options: DangerOkOptions): Promise<DangerOk> {
  return edit(options, async ({ subject: { folder }, draft, afterwards }) => {
    const subject = await openForScan({ ...options, dir: folder });
    const finding = await findingIn(subject, id, options);
    const file = subject.facts.context.tree.absolute(await read(subject, 'scopeSync.file'));
    // A temporary OK does not prevent recording a permanent one.
    if (finding.approved && !hasOwnRecord(subject, finding)) return { status: 'already-recorded', file, finding };

    const backup = await backupFor(subject, finding, options);
    // For a command, record the whole line, since it identifies the database or server.
    const values = {
      time: timestamp(),
      id,
      snippet: asCode(
        finding.file === null && finding.context.includes(finding.snippet) ? finding.context : finding.snippet,
      ),
      via: asInline(options.via ?? 'chat'),
      backup,
    };
    const note = await render(subject, backup === '' ? 'noBackup' : 'backup', values);
    draft.append(await fileOf(subject, 'scopeSync'), await render(subject, 'dangerOk', { ...values, note }));
    await refuseUnlessUnderstood(afterwards(), finding);
    return { status: 'recorded', file, finding: { ...finding, approved: true } };
  });
}
