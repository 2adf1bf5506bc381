import type { Span } from '../files/markdown/blocks.js';
import { nonBlankLines, spansIn, type Region } from './regions.js';
import { captured, firstMatch } from './text/patterns.js';

export interface Part extends Span {
  label: string | number | null;
}

/**
 * Cuts a region into parts, each opened by a heading that matches. Text before the first one is a part with no label.
 * A line that matches `orAbove` opens a part too, unless a heading opened the one it is in; the next heading joins it.
 */
export function splitAtHeadings(region: Region, at: readonly string[], orAbove: readonly string[]): Part[] {
  const titles = new Map(spansIn(region, region.document.sections).map(({ line, title }) => [line, title]));
  const parts: (Part & { openedBy: 'heading' | 'line' | 'start' })[] = [];
  for (const { line } of nonBlankLines(region)) {
    const current = parts.at(-1);
    const start = (openedBy: 'heading' | 'line' | 'start', label: Part['label'] = null): void => {
      if (current) current.endLine = line - 1;
      parts.push({ line, endLine: region.endLine, label, openedBy });
    };
    const title = titles.get(line);
    const heading = title === undefined ? null : firstMatch(title, at);
    if (heading && current?.openedBy === 'line' && current.label === null) current.label = captured(heading);
    else if (heading) start('heading', captured(heading));
    else if (current?.openedBy !== 'heading' && firstMatch(region.document.plain[line - 1] ?? '', orAbove))
      start('line');
    else if (!current) start('start');
  }
  return parts.map(({ line, endLine, label }) => ({ line, endLine, label }));
}
