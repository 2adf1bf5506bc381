import type { Command, SyntaxNode } from 'unbash';
import { unbash } from '../../support/libraries.js';
import type { Range } from '../source.js';

export interface Word extends Range {
  value: string;
}

export interface SimpleCommand extends Range {
  words: Word[];
  /** Variables that it sets, for itself or for good. */
  assignments: [name: string, value: string][];
  /** Text that it is given by a heredoc or a here-string. */
  input: Word[];
  /** The files that its output is redirected to. */
  output: { file: string; appends: boolean }[];
  /** The command that it reads from through a pipe. */
  pipedFrom?: SimpleCommand;
}

// A script in a diff may begin or end anywhere, and the parser then stops early.
const MOST_RESTARTS = 200;

function simplify(node: Command, place: (node: { pos: number; end: number }) => Range): SimpleCommand {
  const named = [...(node.name ? [node.name] : []), ...node.args];
  return {
    ...place(node),
    words: named.map((word) => ({ ...place(word), value: word.type === 'Word' ? word.value : word.text })),
    assignments: [...node.prefix, ...node.args].flatMap((part) =>
      part.type === 'Assignment' && part.value.type === 'Word'
        ? [[part.name, part.value.value] as [string, string]]
        : [],
    ),
    output: node.redirects.flatMap((redirect) =>
      redirect.type === 'Redirect' && redirect.target && /^&?>[>|]?$/.test(redirect.operator)
        ? [{ file: redirect.target.value, appends: redirect.operator.endsWith('>>') }]
        : [],
    ),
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
    // Nested backticks are parsed from a text of their own, so their commands take the place of the whole.
    const visit = (node: SyntaxNode, fixed?: Range): void => {
      const place = ({ pos, end }: { pos: number; end: number }): Range =>
        fixed ?? { start: offset + pos, end: offset + end };
      let previous: SimpleCommand | undefined;
      forEachChild(node, (child) => {
        if (child.type === 'Command')
          use((previous = { ...simplify(child, place), pipedFrom: node.type === 'Pipeline' ? previous : undefined }));
        visit(child, child.type === 'Script' && child.source !== undefined ? place(node) : fixed);
      });
    };
    visit(script);
    if (!script.errors) return;
    from = offset + Math.max(script.commands.at(-1)?.end ?? 0, (script.errors.at(-1)?.pos ?? 0) + 1);
  }
}
