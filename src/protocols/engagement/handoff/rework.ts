// What a new draft carries over from the rejected handoff.
import { filled } from '../../../engine/contract/index.js';
import type { Subject } from '../../../engine/subject.js';
import { splitLines } from '../../../files/lines.js';
import { asInline } from '../../../files/markdown/quote.js';
import { demand, read } from '../contract.js';
import { quoteSafely } from './sections.js';

export interface DraftPart {
  /** Null for a section that the protocol does not know. */
  key: string | null;
  position: number;
  text: string;
}

/** The earlier sections without outdated lines, with a gap to fill in wherever a blocker names a criterion. */
export async function earlierParts(subject: Subject): Promise<DraftPart[]> {
  const sections = (await read(subject, 'earlierAnswers')) ?? [];
  if (sections.length === 0) return [];
  const lines = splitLines(subject.facts.context.tree.textOrNull(await read(subject, 'handoff.file')) ?? '');
  const [outdated, reopened] = [await demand(subject, 'outdatedLines'), await demand(subject, 'reopenedLines')];
  const gap = await filled(subject, (await demand(subject, 'reworkTemplates')).reopened);
  const kept = (text: string, number: number): string[] =>
    outdated.some(({ line, endLine }) => line <= number && number <= endLine)
      ? []
      : [reopened.includes(number) ? text.replace(/\s*\|?\s*$/, (end) => gap + end) : text];
  return sections
    .filter((each) => !sections.some(({ line, endLine }) => line < each.line && each.line <= endLine))
    .map(({ key, position, line, endLine }) => ({
      key,
      position,
      text: lines
        .slice(line - 1, endLine)
        .flatMap((text, at) => kept(text, line + at))
        .join('\n')
        .trimEnd(),
    }));
}

export async function blockersPart(subject: Subject): Promise<DraftPart[]> {
  const blockers = (await read(subject, 'blockersToAnswer')) ?? [];
  if (blockers.length === 0) return [];
  const { title, blocker } = await demand(subject, 'reworkTemplates');
  const lines = await Promise.all(
    (await quoteSafely(subject, blockers, asInline)).map((text) => filled(subject, blocker, { text })),
  );
  return [{ key: null, position: 0, text: [await filled(subject, title), ...lines].join('\n') }];
}
