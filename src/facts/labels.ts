import { narrow, regionRow, saidLines, type Region } from './regions.js';
import { firstMatch } from './text/patterns.js';
import type { Row } from './values.js';

// The label, an optional remark in brackets, then a separator or nothing more.
const asLabelPattern = (label: string): string =>
  `^[^\\w\\u00c0-\\u1fff"']{0,4}(?:${label})\\s*(?:\\([^)]*\\)\\s*)?(?:(?:[:=—–]|-\\s)\\s*(?<value>.*))?$`;

/** Where the label's reach ends: with its section, its list item, or the list that follows it. */
function reachOf({ document, line }: Region): number {
  const own = [...document.sections, ...document.items].find((span) => span.line === line);
  if (own) return own.endLine;
  let end = line;
  for (const item of document.items) {
    const followsAtOnce = item.line > end && document.plain.slice(end, item.line - 1).every((text) => text === '');
    if (followsAtOnce) end = item.endLine;
  }
  const nextLine = document.plain.findIndex((text, at) => at >= line && text !== '') + 1;
  const isProse = document.prose.some((span) => span.line === nextLine);
  return end === line && isProse && document.plain[line - 1]?.endsWith(':') ? nextLine : end;
}

export function labelledIn(region: Region, labels: readonly string[]): Row[] {
  const sources = labels.map(asLabelPattern);
  return saidLines(region).flatMap((said) => {
    const { document, line } = said;
    const found = firstMatch(document.plain[line - 1] ?? '', sources);
    if (!found) return [];
    const reach = narrow(region, { line, bodyLine: line + 1, endLine: reachOf(said) });
    const inline = found.groups?.value ?? '';
    const [below] = inline === '' ? saidLines(reach) : [];
    const value = below ? (document.plain[below.line - 1] ?? '') : inline;
    return [regionRow(reach, { value, heading: document.sections.some((section) => section.line === line) })];
  });
}
