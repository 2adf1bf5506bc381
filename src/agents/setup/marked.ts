// A block of agency's lines between two markers in a user's file.
import { UsageError } from '../../support/errors.js';
import type { Part } from './part.js';

const [BEGIN, END] = ['agency:begin', 'agency:end'];
const BLOCK = new RegExp(`^(?:<!--|#) ${BEGIN}\\b[^]*?^(?:<!--|#) ${END}\\b.*`, 'm');

export const lineEndOf = (text: string): string => /\r?\n/.exec(text)?.[0] ?? '\n';

/** Removes the block and the blank line that was added with it. */
export function withoutBlock(text: string): string {
  const found = BLOCK.exec(text);
  if (!found) return text;
  const [before, after] = [text.slice(0, found.index), text.slice(found.index + found[0].length)];
  if (after === '') return before.replace(/(\r?\n){1,2}$/, '');
  return before.replace(/(?<=\n)\r?\n$/, '') + after.replace(/^\r?\n/, '');
}

export function markedPart(file: string, what: Part['what'], lines: readonly string[]): Part {
  const comment = (text: string): string => (/\.md$/i.test(file) ? `<!-- ${text} -->` : `# ${text}`);
  return {
    file,
    what,
    add(text) {
      const eol = lineEndOf(text);
      const block = [comment(`${BEGIN} (written by \`agency setup\`)`), ...lines, comment(END)].join(eol);
      if (BLOCK.test(text)) return text.replace(BLOCK, () => block);
      if (text.includes(comment(`${BEGIN} `).replace(/ +(-->)?$/, '')))
        throw new UsageError(
          `${file} has the mark ${BEGIN}, and no ${END}`,
          'Add the end mark, or remove the block. Nothing was changed.',
        );
      if (text === '') return block + eol;
      // Add no final newline if the file had none, so that removal restores it exactly.
      return text.endsWith('\n') ? text + eol + block + eol : text + eol + eol + block;
    },
    remove: withoutBlock,
  };
}
