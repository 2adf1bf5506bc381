import { worstOf, type Status } from '../../engine/report.js';
import type { Subject, SubjectOptions } from '../../engine/subject.js';
import { UsageError } from '../../support/errors.js';
import { suggest } from '../../support/suggest.js';
import { edit, fileOf, has, openEngagement, read } from './contract.js';

export interface DoctorOptions extends SubjectOptions {
  /** Only these diagnoses. */
  check?: readonly string[];
  /** Fix the problems that can be fixed automatically. */
  fix?: boolean;
}

export interface Diagnosis {
  status: Status;
  checks: { name: string; status: Status; detail: string; fix: string }[];
  fixed: string[];
}

async function diagnose(subject: Subject, only: DoctorOptions['check']): Promise<Diagnosis['checks']> {
  const all = await read(subject, 'diagnoses');
  const unknown = only?.find((name) => !Object.hasOwn(all, name));
  if (unknown !== undefined)
    throw new UsageError(`The doctor has no check "${unknown}"`, suggest(unknown, Object.keys(all)));
  return Object.entries(all)
    .filter(([name]) => only?.includes(name) ?? true)
    .map(([name, { problem, mild, fix }]) =>
      problem
        ? { name, status: mild ? 'warn' : 'fail', detail: problem, fix }
        : { name, status: 'pass', detail: 'fine', fix: '' },
    );
}

/** Looks for a stalled lead and for broken bookkeeping. */
export async function doctor(options: DoctorOptions = {}): Promise<Diagnosis> {
  const fixed = !options.fix
    ? []
    : await edit(options, async ({ subject, draft }) => {
        const isWrong = (await diagnose(subject, options.check)).some(
          ({ name, status }) => name === 'counter' && status !== 'pass',
        );
        if (!isWrong || !(await has(subject, 'criteriaFile.exists'))) return [];
        const iteration = await read(subject, 'iteration');
        draft.write(await fileOf(subject, 'counterFile'), `${iteration}\n`);
        return [`The counter is set to ${iteration}.`];
      });
  const checks = await diagnose(await openEngagement(options), options.check);
  return {
    status: worstOf(
      checks.map(({ status }) => status),
      'pass',
    ),
    checks,
    fixed,
  };
}
