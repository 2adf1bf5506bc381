import { subjectAt, type Subject, type SubjectOptions } from '../../../engine/subject.js';
import { asInline } from '../../../files/markdown/quote.js';
import { timestamp } from '../../../support/clock.js';
import { Refusal } from '../../../support/errors.js';
import { fileOf, fillFrom, openEngagement, read } from '../contract.js';
import { editActive } from '../open.js';
import { completeSnapshot } from '../witness/snapshot.js';
import { blockersPart, earlierParts } from './rework.js';
import { deltaLines, sectionWriters } from './sections.js';

export interface HandoffOptions extends Omit<SubjectOptions, 'mode'> {
  /** Replace an existing handoff. */
  force?: boolean;
  /** Return the draft, and write nothing. */
  print?: boolean;
}

export interface HandoffDraft {
  status: 'drafted' | 'printed';
  /** Absolute. */
  file: string;
  iteration: number;
  /** The lines that still need judgement. */
  gaps: number[];
  text: string;
}

async function compose(found: Subject, options: SubjectOptions): Promise<Omit<HandoffDraft, 'status'>> {
  const file = await read(found, 'handoff.file');
  // Hide the old handoff, so that new sections are drafted only from the other files.
  const subject = subjectAt({ ...found, pendingWrites: new Map([[file, null]]) }, options);
  const sections = await read(subject, 'draftedSections');
  const writers = sectionWriters(
    subject,
    sections.map(({ key }) => key),
  );
  const name = asInline(await read(subject, 'engagementName'));
  const [blockers, earlier] = [await blockersPart(found), await earlierParts(found)];
  const delta = blockers.length > 0 ? await deltaLines(subject) : [];
  const parts = [
    ...blockers,
    ...earlier.map((part) => (part.key === 'rehearsal' ? { ...part, text: [part.text, ...delta].join('\n') } : part)),
  ];
  for (const { key, number, title } of sections.filter((each) => !earlier.some((part) => part.key === each.key))) {
    const body = (await writers[key]?.()) ?? [await fillFrom(subject, 'handoffTemplates.other')];
    parts.push({ key, position: parseFloat(number), text: [`## ${number}. ${title}`, ...body].join('\n') });
  }
  const heading = await fillFrom(subject, 'handoffTemplates.title', { name, time: timestamp() });
  const ordered = earlier.length > 0 ? parts.toSorted((a, b) => a.position - b.position) : parts;
  const text = `${[heading, ...ordered.map((part) => part.text)].join('\n\n')}\n`;
  const mark = await read(subject, 'gapMark');
  const gaps = text.split('\n').flatMap((line, at) => (line.includes(mark) ? [at + 1] : []));
  return { file: subject.facts.context.tree.absolute(file), iteration: await read(subject, 'iteration'), gaps, text };
}

/** Drafts the handoff that the tier needs. */
export async function draftHandoff(options: HandoffOptions = {}): Promise<HandoffDraft> {
  if (options.print) return { status: 'printed', ...(await compose(await openEngagement(options), options)) };
  return editActive(options, async (session) => {
    const { subject, draft } = session;
    const file = await fileOf(subject, 'handoff');
    if (!options.force && draft.text(file).trim() !== '')
      throw new Refusal(
        `${draft.locate(file)} is already written`,
        'Replace it with --force, or see the new draft with --print.',
      );
    const composed = await compose(subject, options);
    await completeSnapshot(session);
    draft.write(file, composed.text);
    return { status: 'drafted', ...composed };
  });
}
