import { isAllowed } from '../../danger/allowances.js';
import type { DangerFinding } from '../../danger/scanner.js';
import { excusesFor } from '../../engine/excuses.js';
import { isMarked } from '../../engine/locate.js';
import { inForce, type InForce } from '../../engine/report.js';
import type { Subject, SubjectOptions } from '../../engine/subject.js';
import { bullets } from '../../files/markdown/quote.js';
import { UsageError } from '../../support/errors.js';
import { has, read } from './contract.js';
import { openOrEmpty } from './open.js';
import { message } from './texts.js';

export interface DangerOptions extends SubjectOptions {
  /** A unified diff to scan in place of the change. */
  diff?: string;
  /** One shell command to scan in place of the change. */
  command?: string;
}

export interface JudgedDanger extends Omit<DangerFinding, 'backup' | 'further' | 'harmless' | 'safer' | 'loss'> {
  /** A safer alternative, and (`loss`) what the command would destroy if run now. */
  safer?: string | null;
  loss?: string | null;
  needs_backup: boolean;
  /** Whether it has the user's OK, and its backup if it needs one. */
  approved: boolean;
}

export interface DangerReport extends InForce {
  /** `fail` while a finding is not approved. */
  status: 'pass' | 'fail';
  root: string;
  scanned: string;
  critical: number;
  high: number;
  findings: JudgedDanger[];
  /** Findings of the kinds that only warn. They do not affect `status`. */
  warnings: JudgedDanger[];
  /** The question for the user, while a finding is not approved. */
  message: string | null;
}

export function openForScan({ diff, command, ...options }: DangerOptions): Promise<Subject> {
  if (diff !== undefined && command !== undefined) throw new UsageError('Give a diff or a command, not both');
  // Empty input must not count as missing, or the whole change would be scanned instead.
  const given = (text: string | undefined): string | null => (text === '' ? '\n' : (text ?? null));
  return openOrEmpty(options, { diff: given(diff), command: given(command), cwd: options.cwd ?? process.cwd() });
}

/** False for the empty placeholder that is used when there is no engagement. */
export const isInEngagement = ({ folder, pack }: Subject): boolean => isMarked(folder, pack);

export async function findingsOf(
  subject: Subject,
  fact: 'dangerFindings' | 'dangersThatWarn' = 'dangerFindings',
): Promise<JudgedDanger[]> {
  const { env } = subject.facts.context;
  const found = Object.hasOwn(subject.pack.facts, fact) ? ((await read(subject, fact)) ?? []) : [];
  const excuses = found.length === 0 || isInEngagement(subject) ? undefined : await excusesFor(subject, false);
  const isExcused = ({ id, severity, snippet, file }: (typeof found)[number]): boolean => {
    const rule = fact === 'dangerFindings' ? 'no-ok' : 'further-kind';
    return (
      excuses?.useException('danger-scan', {
        rule,
        message: `${id} (${severity}) has no OK: ${snippet}`,
        file: file ?? '',
      }) === true
    );
  };
  return found.map((each) => {
    const { backup, approved, ...finding } = each;
    const isAllowedElsewhere =
      finding.file === null ? isAllowed(env, { ...finding, project: subject.root }) : isExcused(each);
    return { ...finding, needs_backup: backup, approved: approved || isAllowedElsewhere };
  });
}

async function describeChange(subject: Subject): Promise<string> {
  const note = await read(subject, 'changeNote');
  const files = (await read(subject, 'change.file')).length;
  if (note === null)
    return `the change (${files === 0 ? 'it is empty; --base sets its start' : `${files} file${files === 1 ? '' : 's'}`})`;
  if (await has(subject, 'handoff.exists')) return `the change (${note})`;
  throw new UsageError(
    `There is nothing to scan in ${subject.root}: ${note}, and there is no handoff`,
    'Give --base, --diff-file or --command, or a diff on standard input.',
  );
}

/** The scan that `check` runs, on the change, a diff or a command. It needs no engagement. */
export async function scanDangers(options: DangerOptions = {}): Promise<DangerReport> {
  const subject = await openForScan(options);
  const findings = await findingsOf(subject);
  const given = options.command === undefined ? 'the diff' : 'the command';
  const open = findings.filter(({ approved }) => !approved);
  const count = (severity: string): number => findings.filter((finding) => finding.severity === severity).length;
  return {
    status: open.length === 0 ? 'pass' : 'fail',
    root: subject.root,
    scanned: (options.command ?? options.diff) === undefined ? await describeChange(subject) : given,
    critical: count('critical'),
    high: count('high'),
    findings,
    warnings: await findingsOf(subject, 'dangersThatWarn'),
    message:
      open.length === 0
        ? null
        : await message(subject, 'danger', {
            items: bullets(open.map(({ kind, snippet, msg }) => `${kind}: ${snippet} (${msg})`)),
          }),
    ...inForce(subject.pack),
  };
}
