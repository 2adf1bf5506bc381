import { parseJson } from './json.js';

const MOST_TRIES = 200;

function endOfObject(text: string, start: number): number {
  const signs = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|[{}]/g;
  signs.lastIndex = start;
  for (let depth = 0, found; (found = signs.exec(text));) {
    depth += Number(found[0] === '{') - Number(found[0] === '}');
    if (depth === 0) return signs.lastIndex;
  }
  return text.length;
}

/** The outermost JSON objects in a text that wraps them in prose or code fences, as they were typed. */
export function jsonObjectsIn(text: string, mostTries = MOST_TRIES): string[] {
  const objects: string[] = [];
  const openings = /\{\s*(?:"|\/[/*])/g;
  for (let tries = 0, found; tries < mostTries && (found = openings.exec(text)); tries += 1) {
    const typed = text.slice(found.index, endOfObject(text, found.index));
    if (parseJson(typed).error === null) objects.push(typed);
    // Skip an invalid object whole, so that an object nested in it is not taken for the answer.
    openings.lastIndex = found.index + typed.length;
  }
  return objects;
}
