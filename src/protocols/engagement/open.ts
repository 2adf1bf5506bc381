import { openSubject, subjectAround, subjectAt, type Subject, type SubjectOptions } from '../../engine/subject.js';
import { fill } from '../../facts/template.js';
import { bind } from '../../facts/scope.js';
import { settle } from '../../facts/store.js';
import { select, textOf, type Row } from '../../facts/values.js';

export const PROTOCOL = 'engagement';

export function openEngagement(options: SubjectOptions, input: Row = {}): Promise<Subject> {
  return openSubject({ ...options, pack: options.pack ?? PROTOCOL }, input);
}

/** For commands that also work with no engagement: the one that is named, else the one around `cwd`, else an empty one. */
export async function openOrImagine(options: SubjectOptions, input: Row = {}): Promise<Subject> {
  if (options.dir !== undefined) return openEngagement(options, input);
  const around = await subjectAround(options.cwd ?? process.cwd(), {
    ...options,
    pack: options.pack ?? PROTOCOL,
    fallback: PROTOCOL,
  });
  return subjectAt(around, options, input);
}

/** A fact or table of the pack, in the shape that the shipped packs give it. */
export async function factOf<T>({ facts }: Subject, name: string): Promise<T> {
  return (await settle(() => facts.lookUp(name))) as T;
}

/** One of the pack's templates, which sees `values` as `it`. */
export function render({ facts }: Subject, template: string, values: Row): Promise<string> {
  return settle(() => fill(textOf(select(facts.lookUp('templates'), template)), bind(facts, 'it', values)));
}
