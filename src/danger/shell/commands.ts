import type { Command, SyntaxNode } from 'unbash';
import { unbash } from '../../support/libraries.js';
import type { Range } from '../source.js';

export interface Word extends Range {
  value: string;
  /** Whether word splitting applies after expansion. */
  splits?: boolean;
}

export interface Subshell {
  outer: Subshell | undefined;
}

export interface SimpleCommand extends Range {
  words: Word[];
  /** Variables that it sets, for this command or for the shell. A loop variable has several values. */
  assignments: [name: string, values: string[]][];
  subshell?: Subshell;
  /** Whether it runs only in some cases. */
  isBranch?: boolean;
  /** Text that it is given by a heredoc or a here-string. */
  input: Word[];
  /** The file that it reads through `<`. */
  inputFile?: string;
  /** The files that its output is redirected to. */
  output: { file: string; appends: boolean }[];
  /** The command that it reads from through a pipe. */
  pipedFrom?: SimpleCommand;
}

// A script in a diff may begin or end anywhere, and the parser then stops early.
const MOST_RESTARTS = 200;

const SPLITS = /^\$\{?\w+\}?$|^"?\$\{\w+\[[@*]\]\}"?$/;
const BRACES = /(?<!\$)\{([^{}\s"']*,[^{}\s"']*)\}/;
const BRANCHES = new Set(['If', 'Case', 'AndOr']);
const MOST_BRACES = 3;

function withoutBraces(value: string, depth = 0): string[] {
  const found = depth < MOST_BRACES ? BRACES.exec(value) : null;
  return (
    found?.[1]
      ?.split(',')
      .slice(0, 20)
      .flatMap((part) =>
        withoutBraces(
          value.replace(BRACES, () => part),
          depth + 1,
        ),
      ) ?? [value]
  );
}

function valuesOf(word: Command['args'][number]): string[] {
  if (word.type !== 'Word') return [word.text];
  return word.text.includes('{') && word.parts?.some(({ type }) => type === 'BraceExpansion')
    ? withoutBraces(word.value)
    : [word.value];
}

function simplify(node: Command, place: (node: { pos: number; end: number }) => Range): SimpleCommand {
  const named = [...(node.name ? [node.name] : []), ...node.args];
  const { start, end } = place(node);
  return {
    start,
    end,
    words: named.flatMap((word) => {
      const range = place(word);
      return valuesOf(word).map((value) => ({
        start: range.start,
        end: range.end,
        value,
        splits: SPLITS.test(word.text),
      }));
    }),
    assignments: [...node.prefix, ...node.args].flatMap((part): SimpleCommand['assignments'] => {
      if (part.type !== 'Assignment') return [];
      const words = part.value.type === 'Word' ? [part.value] : part.value.elements;
      const earlier = part.append ? `\${${part.name}}${part.value.type === 'Word' ? '' : ' '}` : '';
      return [[part.name, [earlier + words.map(({ value }) => value).join(' ')]]];
    }),
    output: node.redirects.flatMap((redirect) =>
      redirect.type === 'Redirect' && redirect.target && /^&?>[>|]?$/.test(redirect.operator)
        ? [{ file: redirect.target.value, appends: redirect.operator.endsWith('>>') }]
        : [],
    ),
    inputFile: node.redirects.flatMap((redirect) =>
      redirect.type === 'Redirect' && redirect.operator === '<' ? (redirect.target?.value ?? []) : [],
    )[0],
    input: node.redirects.flatMap((redirect) => {
      if (redirect.type === 'HereDoc') return [{ ...place(redirect.body), value: redirect.body.text }];
      return redirect.type === 'HereString' && redirect.target
        ? [{ ...place(redirect.target), value: redirect.target.value }]
        : [];
    }),
  };
}

/** Calls `use` for every simple command of a script, in order, those in substitutions included. */
export function forEachCommand(text: string, use: (command: SimpleCommand) => void): void {
  const { forEachChild, parse } = unbash();
  for (let from = 0, restarts = 0; from < text.length && restarts <= MOST_RESTARTS; restarts += 1) {
    const offset = from;
    const script = parse(text.slice(offset));
    // Nested backticks are parsed separately, so their commands get the range of the whole substitution.
    const visit = (node: SyntaxNode, fixed?: Range, subshell?: Subshell, isBranch = false): void => {
      const place = ({ pos, end }: { pos: number; end: number }): Range =>
        fixed ?? { start: offset + pos, end: offset + end };
      let previous: SimpleCommand | undefined;
      forEachChild(node, (child) => {
        if (child.type === 'Command') {
          const pipedFrom = node.type === 'Pipeline' ? previous : undefined;
          use((previous = Object.assign(simplify(child, place), { pipedFrom, subshell, isBranch })));
        } else if (child.type === 'For') {
          const assignments: SimpleCommand['assignments'] = [
            [child.name.value, child.wordlist?.flatMap(valuesOf) ?? []],
          ];
          use({ ...place(child), words: [], assignments, input: [], output: [] });
        }
        visit(
          child,
          child.type === 'Script' && child.source !== undefined ? place(node) : fixed,
          child.type === 'Script' || child.type === 'Subshell' ? { outer: subshell } : subshell,
          isBranch || BRANCHES.has(child.type),
        );
      });
    };
    visit(script);
    if (!script.errors) return;
    from = offset + Math.max(script.commands.at(-1)?.end ?? 0, (script.errors.at(-1)?.pos ?? 0) + 1);
  }
}
