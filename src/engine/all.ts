import path from 'node:path';
import { statOf } from '../files/read.js';
import { Catalog } from '../packs/catalog.js';
import { UsageError } from '../support/errors.js';
import { suggest } from '../support/suggest.js';
import { worstOf, type Report, type Status } from './report.js';
import { underRules, type CheckOptions } from './run.js';
import type { Unchecked } from './survey/batch.js';
import { findAll } from './survey/find.js';
import { judgeAll } from './survey/share-out.js';

export type { Unchecked };

export interface Survey {
  /** `fail` also where a folder could not be checked. */
  status: Status;
  folders_checked: number;
  fail_count: number;
  warn_count: number;
  reports: Report[];
  errors: Unchecked[];
}

export interface SurveyOptions extends CheckOptions {
  /** With nothing to check, the status is `skip`. Otherwise that is a wrong call. */
  allowEmpty?: boolean;
  onProgress?: (done: number, total: number) => void;
}

async function survey(given: SurveyOptions): Promise<Survey> {
  const options = { ...given, shared: new Map() };
  const start = path.resolve(options.cwd ?? '', options.dir ?? '.');
  if (!statOf(start)?.isDirectory()) throw new UsageError(`The folder ${start} does not exist`);
  const catalog = new Catalog(start, options);
  const found = await findAll(start, catalog, options);
  if (found.length === 0 && !options.allowEmpty)
    throw new UsageError(
      `There is nothing to check under ${start}`,
      'Name the folder that holds the projects, or add --allow-empty.',
    );

  let done = 0;
  const judged = await judgeAll(found, start, catalog, options, (count) =>
    options.onProgress?.((done += count), found.length),
  );
  const results = judged.flatMap((batch) => batch.results);
  const known = new Set(judged.flatMap(({ checkNames }) => checkNames));
  const reports = results.filter((each): each is Report => 'checks' in each);
  const errors = results.filter((each): each is Unchecked => !('checks' in each));
  const unknown = [...(options.only ?? []), ...(options.overrideChecks ?? [])].find((name) => !known.has(name));
  if (unknown !== undefined && reports.length > 0)
    throw new UsageError(`No pack has a check "${unknown}"`, suggest(unknown, [...known]));
  const count = (wanted: Status): number => reports.filter(({ status }) => status === wanted).length;
  const status =
    errors.length > 0
      ? 'fail'
      : worstOf(
          reports.map((report) => report.status),
          'skip',
        );
  return {
    status,
    folders_checked: reports.length,
    fail_count: count('fail'),
    warn_count: count('warn'),
    reports,
    errors,
  };
}

/** Judges every engagement and workflow under a folder, in one process. */
export const checkAll = (options: SurveyOptions = {}): Promise<Survey> => underRules(options, survey);
