import type { Span } from '../files/markdown/blocks.js';
import { firstWhere } from '../support/order.js';
import { patternOf } from '../support/patterns.js';
import { endOfWrap, narrow, regionRow, nonBlankLines, type Region } from './regions.js';
import { firstMatch } from './text/patterns.js';
import type { Row } from './values.js';

const BOX = /^(\[.?\]|[☐☑])/;
const EMOJI = '[\\u2190-\\u2bff\\ud83c-\\ud83e\\udc00-\\udfff\\s]{0,12}';

// The label, an optional remark in brackets, then a separator or nothing more.
const asLabelPattern = (label: string): string =>
  `^[^\\w\\u00c0-\\u1fff"']{0,4}(?:${label})${EMOJI}(?:\\([^)]*\\)\\s*)?(?:(?:[:=—–]|-\\s)\\s*(?<value>.*))?$`;

function spanAt<T extends Span>(spans: readonly T[], wanted: number): T | undefined {
  const span = spans[firstWhere(spans, ({ line }) => line >= wanted)];
  return span?.line === wanted ? span : undefined;
}

function nextTextLine({ document: { plain } }: Region, after: number): number {
  let line = after + 1;
  while (plain[line - 1] === '') line += 1;
  return line;
}

/** The last line that belongs to a label: the end of its section, its list item, or the list that follows it. */
function lastLineOf(said: Region): number {
  const { document, line } = said;
  const own = spanAt(document.sections, line) ?? spanAt(document.items, line);
  if (own) return own.endLine;
  let end = line;
  for (let item; (item = spanAt(document.items, nextTextLine(said, end)));) end = item.endLine;
  const nextLine = nextTextLine(said, line);
  return end === line && spanAt(document.prose, nextLine) && document.plain[line - 1]?.endsWith(':') ? nextLine : end;
}

/** A checkbox list under a label is read as one value. */
function endOfValue({ document, line, endLine }: Region, start: number, otherwise: number): number {
  return start > line && BOX.test(document.plain[start - 1] ?? '') ? endLine : otherwise;
}

/** With `unwrap`, a value includes its hard-wrapped continuation lines. */
export function labelledIn(region: Region, labels: readonly string[], unwrap: boolean): Row[] {
  return nonBlankLines(region).flatMap((said) => {
    const { document, line } = said;
    const text = document.plain[line - 1] ?? '';
    // The whole pattern is slow to compile, and most labels are nowhere in the text.
    const found = firstMatch(text, labels.filter((label) => patternOf(label).test(text)).map(asLabelPattern));
    if (!found) return [];
    const reach = narrow(region, { line, bodyLine: line + 1, endLine: lastLineOf(said) });
    const inline = found.groups?.value ?? '';
    const below = nextTextLine(said, line);
    const start = inline === '' && below <= reach.endLine ? below : line;
    const rest = document.plain.slice(start, endOfValue(reach, start, unwrap ? endOfWrap(region, start) : start));
    const value = [start === line ? inline : document.plain[start - 1], ...rest].join('\n').trim();
    return [regionRow(reach, { value, inline, heading: spanAt(document.sections, line) !== undefined })];
  });
}
