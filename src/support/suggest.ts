import { distance } from 'fastest-levenshtein';

const MOST_LISTED = 14;

export function nearest(word: string, known: readonly string[]): string | undefined {
  const typed = word.toLowerCase();
  const [best] = known
    .map((name) => ({ name, edits: distance(typed, name.toLowerCase()) }))
    .sort((a, b) => a.edits - b.edits);
  if (best && best.edits <= Math.max(2, typed.length / 3)) return best.name;
  const stem = typed.length > 5 ? typed.slice(0, -1) : typed;
  return typed.length > 2 ? known.find((name) => name.toLowerCase().includes(stem)) : undefined;
}

/** A sentence that helps with an unknown name: the nearest known one, or else the choices. */
export function suggest(word: string, known: readonly string[]): string {
  const match = nearest(word, known);
  if (match !== undefined) return `Did you mean "${match}"?`;
  if (known.length === 0) return 'There are none to choose from.';
  return `Choose from: ${known.slice(0, MOST_LISTED).join(', ')}${known.length > MOST_LISTED ? ', …' : '.'}`;
}
