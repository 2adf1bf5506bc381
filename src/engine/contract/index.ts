// How a protocol's commands open, judge and edit a folder.
import type { Row } from '../../facts/values.js';
import { PackError } from '../../packs/pack.js';
import { editing, failuresOf, refuseIfWorse, type Editing } from '../editing.js';
import { openSubject, type Subject, type SubjectOptions } from '../subject.js';
import { unknownCheck } from './problems.js';
import { readersFor, type Key, type Needs } from './read.js';

export { filled, readNeeded, type Needs, type Shapes } from './read.js';

export function contract<const N extends Needs>(needs: N) {
  const withPack = <O extends SubjectOptions>(options: O): O => ({ ...options, pack: options.pack ?? needs.protocol });
  return {
    ...readersFor(needs),
    failuresOf: (subject: Subject, checks?: readonly Key<N['checks']>[]) => failuresOf(subject, checks),
    refuseIfWorse: (session: Editing, checks: readonly Key<N['checks']>[], what: string) =>
      refuseIfWorse(session, checks, what),
    /**
     * Failures of checks that the pack lists by name. An unknown name throws, since skipping it would pass unchecked
     * work.
     */
    failuresOfListed: (subject: Subject, checks: readonly string[]) => {
      const unknown = checks.filter((name) => !Object.hasOwn(subject.pack.checks, name));
      if (unknown.length > 0) throw new PackError(unknown.map((name) => unknownCheck(subject.pack, name)));
      return failuresOf(subject, checks);
    },
    open: (options: SubjectOptions, input?: Row): Promise<Subject> => openSubject(withPack(options), input),
    edit: <T>(options: SubjectOptions, work: (session: Editing) => Promise<T>): Promise<T> =>
      editing(withPack(options), (session) => {
        needs.beforeEditing?.(session.subject.folder);
        return work(session);
      }),
  };
}
