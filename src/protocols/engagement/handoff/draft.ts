import { factOf, fillFrom } from '../../../engine/reading.js';
import { subjectAt, type Subject, type SubjectOptions } from '../../../engine/subject.js';
import { asInline } from '../../../files/markdown/quote.js';
import { timestamp } from '../../../support/clock.js';
import { Refusal } from '../../../support/errors.js';
import { openEngagement, working } from '../open.js';
import { sectionWriters } from './sections.js';

export interface HandoffOptions extends Omit<SubjectOptions, 'mode'> {
  /** Replace a handoff that is there. */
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

const HANDOFF = 'handoff.md';

async function compose(found: Subject, options: SubjectOptions): Promise<Omit<HandoffDraft, 'status'>> {
  const file = await factOf<string>(found, 'handoff.file');
  // An earlier handoff has no say in the next.
  const subject = subjectAt({ ...found, supposed: new Map([[file, null]]) }, options);
  const sections = await factOf<{ key: string; number: number; title: string }[]>(subject, 'draftedSections');
  const writers = sectionWriters(
    subject,
    sections.map(({ key }) => key),
  );
  const name = asInline(await factOf(subject, 'engagementName'));
  const parts = [await fillFrom(subject, 'handoffTemplates.title', { name, time: timestamp() })];
  for (const { key, number, title } of sections) {
    const body = (await writers[key]?.()) ?? [await fillFrom(subject, 'handoffTemplates.other')];
    parts.push([`## ${number}. ${title}`, ...body].join('\n'));
  }
  const text = `${parts.join('\n\n')}\n`;
  const mark = await factOf<string>(subject, 'gapMark');
  const gaps = text.split('\n').flatMap((line, at) => (line.includes(mark) ? [at + 1] : []));
  return { file: subject.facts.context.tree.absolute(file), iteration: await factOf(subject, 'iteration'), gaps, text };
}

/** Drafts the handoff that the tier needs. */
export async function draftHandoff(options: HandoffOptions = {}): Promise<HandoffDraft> {
  if (options.print) return { status: 'printed', ...(await compose(await openEngagement(options), options)) };
  return working(options, async ({ subject, draft }) => {
    if (!options.force && draft.text(HANDOFF).trim() !== '')
      throw new Refusal(
        `${draft.locate(HANDOFF)} is already written`,
        'Replace it with --force, or see the new draft with --print.',
      );
    const composed = await compose(subject, options);
    draft.write(HANDOFF, composed.text);
    return { status: 'drafted', ...composed };
  });
}
