// The functions of a shell script that take arguments.
import { shellQuoted } from '../../support/shell-quote.js';

const DEFINITION =
  /^[ \t]*(?:function[ \t]+([\w:-]+)(?:[ \t]*\(\))?|([\w:-]+)[ \t]*\(\))\s*\{(?:(.*?);\s*\}|([^]*?)\n[ \t]{0,2}\}[ \t]*$)/gm;
const ARGUMENT = /\$\{?[1-9@*]/;

/** Their bodies, by name. */
export function functionsIn(text: string): Map<string, string> {
  if (!ARGUMENT.test(text)) return new Map();
  return new Map(
    [...text.matchAll(DEFINITION)]
      .map(([, keyed, bare, line, block]) => [keyed ?? bare ?? '', line ?? block ?? ''] as const)
      .filter(([, body]) => ARGUMENT.test(body)),
  );
}

/** A script with `"$@"` written out, and the variables for `$1` and so on. */
export function withArguments(
  script: string,
  args: readonly string[],
): { text: string; variables: Record<string, string> } {
  return {
    // After a `shift`, `$@` no longer holds these arguments.
    text: /\bshift\b/.test(script)
      ? script
      : script.replace(/"\$\{?@\}?"|(?<= )\$[@*]/g, () => args.map(shellQuoted).join(' ')),
    variables: Object.fromEntries(args.map((arg, at) => [at + 1, arg])),
  };
}
