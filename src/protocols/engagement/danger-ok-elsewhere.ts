// Stores OKs that cannot go in scope-sync.md: those without an engagement, and one-time or expiring ones.
import path from 'node:path';
import { allow, allowancesFile } from '../../danger/allowances.js';
import type { Subject } from '../../engine/subject.js';
import { fieldsIn, withFields } from '../../files/data-edit.js';
import { encodeText, styleOf } from '../../files/encode.js';
import { readText, statOf } from '../../files/read.js';
import { toPosix } from '../../files/tree.js';
import { bytesAt, writeAtomically } from '../../files/write.js';
import { endOf, exactTime } from '../../support/clock.js';
import { UsageError } from '../../support/errors.js';
import type { JudgedDanger } from './danger-scan.js';

export interface Terms {
  /** The OK expires after the hook allows the command once. */
  once?: boolean;
  /** `30m`, `2h`, `3d`, a day, or a day and a local time. */
  until?: string;
  /** Where the user said yes. */
  via?: string;
}

async function addException(
  { root, catalog }: Subject,
  finding: JudgedDanger,
  { once, until, via = 'chat' }: Terms,
  backup: string,
): Promise<string> {
  if (once) throw new UsageError('Only the OK for a command can be for one use', 'Add --command, or leave out --once.');
  if (until !== undefined && /[mh]$|:/.test(until))
    throw new UsageError('The OK for a file lasts until the end of a day', 'Write it as 3d, or as 2030-01-31.');
  // Throws on an invalid config, so that it is not overwritten.
  await catalog.config();
  const file = catalog.project.configFile ?? path.join(root, 'agency.config.yaml');
  const text = statOf(file) ? readText(file) : '';
  const isEmpty = text.replace(/#.*/g, '').trim() === '';
  const exception = {
    check: 'danger-scan',
    file: toPosix(path.relative(path.dirname(file), path.resolve(root, finding.file ?? ''))),
    message: finding.snippet,
    reason: `The user's OK, via ${via}.${backup === '' ? '' : ` Backup: ${backup}`}`,
    ...(until !== undefined && { until: exactTime(endOf(until)).slice(0, 10) }),
  };
  const exceptions = [...((isEmpty ? [] : (fieldsIn(file, text).exceptions as object[] | null)) ?? []), exception];
  const edited = isEmpty
    ? text.replace(/(?<=.)$/, '\n') + withFields(file, '', { exceptions })
    : withFields(file, text, { exceptions });
  writeAtomically(file, encodeText(edited, styleOf(bytesAt(file))));
  return file;
}

/**
 * Stores the OK as a config exception (for a file) or in the user's allowances (for a command). Returns the file
 * written.
 */
export async function recordElsewhere(
  subject: Subject,
  finding: JudgedDanger,
  terms: Terms,
  backup: string,
): Promise<string> {
  if (finding.file !== null) return addException(subject, finding, terms, backup);
  const { env } = subject.facts.context;
  const { id, snippet, context } = finding;
  const { once = false, until, via = 'chat' } = terms;
  const end = until === undefined ? null : endOf(until).toISOString();
  allow(env, { project: subject.root, id, snippet, context, once, until: end, via, backup: backup || null });
  return allowancesFile(env);
}
