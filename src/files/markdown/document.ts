import { splitLines } from '../lines.js';
import { parseBlocks, type Blocks } from './blocks.js';
import { separateHidden, type Visibility } from './hidden.js';
import { outline, type Section } from './outline.js';
import { normaliseMarkers, plainLine } from './plain.js';
import { withoutStruck } from './struck.js';

/** One Markdown file. All four views of its lines have the same length. */
export interface MarkdownDocument extends Visibility, Blocks {
  lines: string[];
  plain: string[];
  sections: Section[];
}

export function parseMarkdown(text: string): MarkdownDocument {
  const lines = splitLines(text);
  const hidden = separateHidden(lines);
  const visible = (lines.length === 0 ? [] : withoutStruck(hidden.visible.join('\n')).split('\n')).map(
    normaliseMarkers,
  );
  const blocks = parseBlocks(visible);
  const plain = visible.map(plainLine);
  return { lines, plain, sections: outline(blocks.headings, lines.length), ...hidden, ...blocks, visible };
}
