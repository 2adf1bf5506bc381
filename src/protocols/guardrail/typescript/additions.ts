// Compares and merges two texts of the shared types. Both come from `apiOf`, so a blank line ends each declaration.

const isPathTable = (name: string): boolean => name === 'API_PATHS';

const declarationsIn = (source: string): Map<string, string> =>
  new Map(
    source
      .trim()
      .split('\n\n')
      .filter(Boolean)
      .map((text) => [/^export \w+ ([^\s=]+)/.exec(text)?.[1] ?? text, text]),
  );

const pathsIn = (source: string): Map<string, string> =>
  new Map(
    (declarationsIn(source).get('API_PATHS') ?? '')
      .split('\n')
      .slice(1, -1)
      .map((line) => [`API_PATHS.${line.trim().split(':')[0] ?? ''}`, line]),
  );

const partsOf = (source: string): Map<string, string> =>
  new Map([...[...declarationsIn(source)].filter(([name]) => !isPathTable(name)), ...pathsIn(source)]);

/** The names in `kept` that `wanted` changes or drops. */
export function changedNames(kept: string, wanted: string): string[] {
  const parts = partsOf(wanted);
  return [...partsOf(kept)].filter(([name, text]) => parts.get(name) !== text).map(([name]) => name);
}

/** Returns `kept` unchanged, plus the declarations that only `wanted` has. */
export function withAdditions(kept: string, wanted: string): string {
  const paths = [...new Map([...pathsIn(wanted), ...pathsIn(kept)]).values()].map((line) => `${line}\n`).join('');
  const declarations = [...new Map([...declarationsIn(wanted), ...declarationsIn(kept)])]
    .filter(([name]) => !isPathTable(name))
    .map(([, text]) => text);
  return [...declarations, `export const API_PATHS = {\n${paths}} as const;\n`].join('\n\n');
}
