// Drop letters outside the Basic Multilingual Plane: some compiler targets reject them in identifiers.
const wordsOf = (text: string): string[] =>
  text
    .normalize()
    .replace(/[\u{10000}-\u{10ffff}]/gu, ' ')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .match(/[\p{Lu}\p{Ll}\p{Lo}\d]+/gu) ?? [];
const asIdentifier = (name: string): string => (/^\d|^$/.test(name) ? `_${name}` : name);

/** The leading capital also avoids reserved words. */
export const pascalCase = (text: string): string =>
  asIdentifier(
    wordsOf(text)
      .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
      .join(''),
  );
export const constantCase = (text: string): string => asIdentifier(wordsOf(text).join('_').toUpperCase());

export const literal = (value: string | number | boolean): string =>
  JSON.stringify(value).replace(
    /[\u0085\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
export const propertyName = (name: string): string => (/^[A-Za-z_$][\w$]*$/.test(name) ? name : literal(name));

/** Returns a function that makes names unique by appending a number. */
export function uniqueNamer(taken: readonly string[]): (wanted: string) => string {
  const given = new Set(taken);
  return (wanted) => {
    let name = wanted;
    for (let count = 2; given.has(name); count += 1) name = `${wanted}${count}`;
    given.add(name);
    return name;
  };
}
