import { foldKey } from './typography.js';
import { jsonLines, parseJson, type JsonPath, type ParsedJson } from './json.js';
import { parseYaml, pathKey } from './yaml.js';

export const isYaml = (file: string): boolean => /\.ya?ml$/i.test(file);

/** A file of data, in JSON or, by its name, in YAML. */
export function parseData(file: string, text: string): ParsedJson {
  if (!isYaml(file)) return parseJson(text);
  const { data, errors } = parseYaml(text);
  return {
    data,
    error: errors[0]?.message ?? (data === null ? 'the file is empty' : null),
    line: errors[0]?.line ?? 1,
  };
}

/** Gives the line of the value at a path, or of the nearest value around it that exists. */
export function dataLines(file: string, text: string): (path: JsonPath) => number {
  if (!isYaml(file)) return jsonLines(text);
  const folded = (key: string): string => key.split('\t').map(foldKey).join('\t');
  const lines = new Map([...parseYaml(text).lines].map(([key, line]) => [folded(key), line]));
  const lineOf = (path: JsonPath): number =>
    lines.get(folded(pathKey(path))) ?? (path.length > 0 ? lineOf(path.slice(0, -1)) : 1);
  return lineOf;
}
