// Judges some of the folders of `check --all`, which share their calls of git.
import { SharedDifferences } from '../../facts/git/differences.js';
import type { Catalog } from '../../packs/catalog.js';
import { messageOf } from '../../support/errors.js';
import type { Location } from '../locate.js';
import type { Report } from '../report.js';
import { checkSubject, provenIfAsked, type CheckOptions } from '../run.js';
import { subjectUnderRules } from '../subject.js';

export interface Unchecked {
  /** Absolute. */
  folder: string;
  error: string;
}

export type Batch = (Location | Unchecked)[];

export interface BatchResult {
  results: (Report | Unchecked)[];
  /** The checks that the packs have, to tell a misspelt name from one that only some packs lack. */
  checkNames: string[];
}

// Other folders are judged while one waits for git or a probe.
const AT_ONCE = 4;

export async function judgeBatch(
  batch: Batch,
  catalog: Catalog,
  options: CheckOptions,
  onJudged?: () => void,
): Promise<BatchResult> {
  const roots = batch.flatMap((each) => ('root' in each ? each.root : []));
  // A proof may change the files.
  const differences = options.prove ? undefined : new SharedDifferences(roots);
  const known = new Set<string>();
  const judge = async (location: Location): Promise<Report | Unchecked> => {
    try {
      const subject = await provenIfAsked(
        await subjectUnderRules(location, catalog, { ...options, differences }, {}),
        options,
      );
      const names = Object.keys(subject.pack.checks);
      for (const name of names) known.add(name);
      const own = (wanted?: readonly string[]): string[] | undefined => wanted?.filter((name) => names.includes(name));
      const only = own(options.only);
      return await checkSubject(subject, {
        ...options,
        overrideChecks: own(options.overrideChecks),
        ...(only?.length === 0 ? { only: undefined, among: [] } : { only }),
      });
    } catch (error) {
      return { folder: location.folder, error: messageOf(error) };
    }
  };
  const results: BatchResult['results'] = [];
  const queue = batch.entries();
  const work = async (): Promise<void> => {
    for (const [at, each] of queue) {
      results[at] = 'error' in each ? each : await judge(each);
      onJudged?.();
    }
  };
  // Two runs of a project's tests would get in each other's way.
  await Promise.all(Array.from({ length: options.prove ? 1 : AT_ONCE }, work));
  return { results, checkNames: [...known] };
}
