import { escapePattern } from '../../support/patterns.js';

// Words that shape a script, set a variable or move to another folder.
const STRUCTURE =
  'if|then|elif|else|fi|for|select|while|until|do|done|case|in|esac|function|coproc|time|export|local|declare|typeset|readonly|cd|pushd|popd';

const TEXT = String.raw`[^"\\\`$]*`;
const DOUBLE_QUOTED = String.raw`"${TEXT}(?:(?:\\[^]|\$\{\w+\}|\$(?![({]))${TEXT})*"`;
const SIMPLE_ARGUMENTS = String.raw`[\w \t./:=,+*@%~>-]*`;
const ARGUMENTS = String.raw`${SIMPLE_ARGUMENTS}(?:(?:'[^']*'|${DOUBLE_QUOTED}|\$\{\w+\}|\$(?=\w))${SIMPLE_ARGUMENTS})*`;

const UNQUOTED = String.raw`[^\n'"\\\`#<$|&]*`;
/** A line and its continuation lines, leaving no quote or heredoc open. */
const CLOSED_LINE = new RegExp(
  String.raw`${UNQUOTED}(?:(?:'[^']*'|${DOUBLE_QUOTED}|"\$\([\w -]*(?:"\$\w+")?\)[\w./-]*"|\\[^]|(?<![^\s;])#.*(?=\n)|\$\{[\w#@[\]:=?./-]*\}|\$#|\$(?!['{#])|<(?!<)|[|&](?:\s|#.*(?=\n))*(?!\s|#))${UNQUOTED})*\n`,
  'y',
);

/** Matches consecutive lines that call none of `programs` and affect no other line. */
export function plainLinesPattern(programs: readonly string[]): RegExp {
  const names = [STRUCTURE, ...programs.map(escapePattern)].join('|');
  const command = String.raw`[ \t]*(?!(?:[\w./-]*/)?(?:${names})(?![\w-]))[\w./-]+(?![^\s;|&])${ARGUMENTS}`;
  return new RegExp(String.raw`(?:${command}(?:(?:&&|\|\|?|;)${command})*\n){1,500}`, 'y');
}

/** Blanks irrelevant lines, since parsing is slow. Keeps offsets, and stops at syntax that needs the parser. */
export function sift(text: string, plainLines: RegExp): string {
  const pieces: string[] = [];
  let copied = 0;
  for (let at = 0; at < text.length;) {
    plainLines.lastIndex = CLOSED_LINE.lastIndex = at;
    if (plainLines.test(text)) {
      pieces.push(
        text.slice(copied, at),
        ': #'.padEnd(plainLines.lastIndex - at - 1).slice(0, plainLines.lastIndex - at - 1),
      );
      at = plainLines.lastIndex;
      copied = at - 1;
    } else if (CLOSED_LINE.test(text)) at = CLOSED_LINE.lastIndex;
    else break;
  }
  return pieces.join('') + text.slice(copied);
}
