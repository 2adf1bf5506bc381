type Line = Record<string, unknown>;

/** A non-numeric value counts as 0. */
export const numberIn = (line: Line, key: string): number => Number(line[key]) || 0;

export const sumOf = (lines: readonly Line[], key: string): number =>
  lines.reduce((sum, line) => sum + numberIn(line, key), 0);

/** Groups lines by name and summarises each group, in order of first appearance. */
export function tallyBy<L, T>(
  lines: readonly L[],
  nameOf: (line: L) => string,
  summarise: (own: L[]) => T,
): Record<string, T> {
  const names = [...new Set(lines.map(nameOf))];
  return Object.fromEntries(names.map((name) => [name, summarise(lines.filter((line) => nameOf(line) === name))]));
}
