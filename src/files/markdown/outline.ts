import type { Heading } from './blocks.js';

export interface Section extends Heading {
  /** `3` or `7b`, from `3.`, `3)`, `§3` or `7b.` at the start of the title. */
  number: string | null;
  /** The title without its number, and without emoji at either end. */
  name: string;
  bodyLine: number;
  /** The titles of the sections around it, outermost first. */
  under: string[];
}

const LEADING_EMOJI = /^(?:[\u2190-\u2bff\ud800-\udfff\s]|\u200d)+/;
const TRAILING_EMOJI = /(?<=\S)(?:[\u2190-\u2bff]|[\ud83c-\ud83e][\udc00-\udfff]|\u200d| ){1,24}$/;
const NUMBERED = /^(?:§|section\s)?\s*(\d+(?:[a-z]|\.\d+|-[a-z]+)?)(?:\s*[.):—–-](?!\d)|\s|$)\s*(.*)$/i;

// `7b` belongs to `7` even where the writer gave both the same level.
function encloses(outer: Section, inner: Section): boolean {
  if (outer.level < inner.level) return true;
  if (outer.number === null || inner.number === null) return false;
  return inner.number.startsWith(outer.number) && /^\D/.test(inner.number.slice(outer.number.length));
}

export function outline(headings: readonly Heading[], lastLine: number): Section[] {
  const open: Section[] = [];
  return headings.map((heading) => {
    const undecorated = heading.title.replace(LEADING_EMOJI, '');
    const [, number, name] = NUMBERED.exec(undecorated) ?? [];
    const section: Section = {
      title: heading.title,
      level: heading.level,
      line: heading.line,
      number: number?.toLowerCase() ?? null,
      name: (name?.replace(LEADING_EMOJI, '') ?? undecorated).replace(TRAILING_EMOJI, ''),
      bodyLine: heading.endLine + 1,
      endLine: lastLine,
      under: [],
    };
    for (let top = open.at(-1); top && !encloses(top, section); top = open.at(-1)) {
      top.endLine = section.line - 1;
      open.pop();
    }
    section.under = open.map(({ title }) => title);
    open.push(section);
    return section;
  });
}
