const STRINGS = String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'`;
const TRIPLE_QUOTED = String.raw`"""[^]*?"""|'''[^]*?'''`;
const TEMPLATE = '`(?:[^`\\\\]|\\\\[^])*`';
const SLASH_COMMENT = String.raw`((?<![:\\])//.*|(?<![\w\\])/\*[^]*?\*/)`;

// Each matches the strings too, so that nothing in one is taken for a comment. A comment is the capture.
const TOKENS: [file: RegExp, token: RegExp][] = [
  [
    /\.(py|rb|exs?|sh|ya?ml|toml)$|(^|\/)\.env[^/]*$/i,
    new RegExp(`${TRIPLE_QUOTED}|${STRINGS}|((?<!\\S)#.*|^=begin[^]*?^=end)`, 'gm'),
  ],
  [/\.sql$/i, new RegExp(String.raw`${STRINGS}|(--.*|/\*[^]*?\*/)`, 'g')],
  [/./, new RegExp(`${STRINGS}|${TEMPLATE}|${SLASH_COMMENT}`, 'g')],
];

const tokensOf = (file: string): RegExp => TOKENS.find(([name]) => name.test(file))?.[1] ?? /$^/;
const blanked = (text: string): string => text.replace(/[^\n]/g, ' ');

/** Source text with its comments replaced by spaces, so offsets are preserved. */
export const withoutComments = (file: string, text: string): string =>
  text.replace(tokensOf(file), (whole, comment: string | undefined) =>
    comment === undefined ? whole : blanked(whole),
  );

/** Like `withoutComments`, but also blanks the contents of strings. */
export const bareCode = (file: string, text: string): string =>
  text.replace(tokensOf(file), (whole, comment: string | undefined) =>
    comment === undefined && !whole.includes('\n')
      ? whole.slice(0, 1) + blanked(whole.slice(2)) + whole.slice(-1)
      : blanked(whole),
  );
