// Records which file contents a validator or reviewer saw.
import type { Editing } from '../../../engine/editing.js';
import type { Subject } from '../../../engine/subject.js';
import { exactTime } from '../../../support/clock.js';
import { InputError } from '../../../support/errors.js';
import { demand, read, type Read } from '../contract.js';

export type Stamp = NonNullable<Read<'currentStamp'>>;

/** The current stamp. Null if the pack has no stamps, or on a git error, which fails the gate anyway. */
export const stampOf = (subject: Subject): Promise<Stamp | null> =>
  read(subject, 'currentStamp').catch((error: unknown) => {
    if (error instanceof InputError) return null;
    throw error;
  });

/** If a rerun names specific files, updates the stamp only for those and keeps the earlier entries for the rest. */
export async function narrowed(subject: Subject, judge: string, seen: Stamp, ranOn: string): Promise<Stamp> {
  const earlier = (await demand(subject, 'stamps')).find((each) => each.judge === judge)?.data?.files;
  if (!earlier) return seen;
  const named = ranOn
    .split(/[\s,;`"'()]+/)
    .map((word) => word.replaceAll('\\', '/').replace(/^\.\/|:[\d-]+$|[/.]+$/g, ''));
  const isNamed = ({ file }: { file: string }): boolean =>
    ranOn.includes(file) ||
    named.some((word) =>
      /[./]/.test(word) ? `/${file}/`.includes(`/${word}/`) : ranOn.includes(`${word}/`) && file.startsWith(`${word}/`),
    );
  if (![...earlier, ...seen.files].some(isNamed)) return seen;
  return { ...seen, files: [...earlier.filter((each) => !isNamed(each)), ...seen.files.filter(isNamed)] };
}

export async function draftStamp({ subject, draft }: Editing, judge: string, seen: Stamp | null): Promise<void> {
  if (!seen) return;
  const file = `${await demand(subject, 'witnessFolder')}/stamp-${judge}.json`;
  draft.writeData(file, { iteration: await read(subject, 'iteration'), time: exactTime(), ...seen });
}
