import { checksum } from '../support/checksum.js';

const LONGEST = 400;

/** An operation on one line, as people see it and as an OK names it. Passwords in it are hidden. */
export function snippetOf(typed: string): string {
  const line = typed
    .replace(/\s*\\\n\s*|\s+/g, ' ')
    .trim()
    .replace(
      /(?<=:\/\/[^\s/:@]{1,100}:)[^\s/@$]{1,200}(?=@)|(?<=(?:password|token|secret|_key|_pwd)=)[^\s$"']+|(?<=--(?:password|token|api-key)[ =])[^\s$"']+|(?<=https?:\/\/)[^\s/:@$]{16,200}(?=[@:])(?=\S*@)|(?<=\b(?:twine|nuget) .{0,300} -[pk] |\b(?:redis|valkey)-cli\b.{0,300} (?:-a|--pass) )[^\s$"']+/gi,
      '***',
    );
  // The checksum keeps two long operations with the same prefix from sharing an OK.
  return line.length > LONGEST
    ? `${line.slice(0, LONGEST).replace(/[\ud800-\udbff]$/, '')}… (${checksum(line)})`
    : line;
}
