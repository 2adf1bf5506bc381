import matter from 'gray-matter';
import { yaml } from '../support/libraries.js';
import { lineAt } from './lines.js';
import { fenceOf } from './markdown/front-fence.js';
import { foldKey, straighten } from './typography.js';
import { dataOf, limitPassedBy } from './yaml.js';

export interface FrontmatterEntry {
  key: string;
  value: unknown;
  line: number;
}

export interface Frontmatter {
  line: number;
  entries: FrontmatterEntry[];
  error: string | null;
}

const broken = (error: string, line: number): Frontmatter => ({ line, entries: [], error });

const PLAIN_ENTRY = /^([a-z]\w*): +(?:(\w[\w./-]*)|\[((?:\w[\w./-]*(?:, *\w[\w./-]*)*)?)\]) *$/;

/** Fixes common YAML mistakes: tabs, curly quotes, `key:value`, other bullets, a titled divider, an indented block. */
function repair(lines: string[]): string {
  const typed = lines.map((line) => straighten(line.replaceAll('\t', '  ')));
  const indent = typed
    .filter((line) => line.trim() !== '')
    .reduce((least, line) => Math.min(least, line.search(/\S/)), Infinity);
  return typed
    .map((line) => line.slice(indent))
    .map((line) => line.replace(/^([\w.-]+):(?=[^\s/])/, '$1: ').replace(/^(\s*)[*+•–] /, '$1- '))
    .map((line) => line.replace(/^---/, '#'))
    .join('\n');
}

/** A fast path for frontmatter with a word or list of words per line, since loading the YAML parser is slow. */
export function plainEntries(text: string, firstLine: number): Frontmatter | undefined {
  const entries: FrontmatterEntry[] = [];
  for (const [at, line] of text.split('\n').entries()) {
    if (line === '') continue;
    const [, name, word, list] = PLAIN_ENTRY.exec(line) ?? [];
    if (name === undefined || entries.some(({ key }) => key === foldKey(name))) return undefined;
    entries.push({ key: foldKey(name), value: word ?? (list ? list.split(/, */) : []), line: firstLine + at });
  }
  return entries.length > 0 ? { line: firstLine, entries, error: null } : undefined;
}

export function yamlEntries(text: string, firstLine: number): Frontmatter {
  const limit = limitPassedBy(text);
  if (limit !== undefined) return broken(`the frontmatter is not read: ${limit}`, firstLine);
  const { isMap, isScalar, parseDocument } = yaml();
  const lineOf = (offset = 0): number => firstLine + lineAt(text, offset) - 1;
  // Every scalar stays text, so that a commit such as 1234e56 is not read as a number.
  const document = parseDocument(text, { schema: 'failsafe', prettyErrors: false });
  const [error] = document.errors;
  if (error) return broken(`the frontmatter is not valid YAML: ${error.message}`, lineOf(error.pos[0]));
  if (!isMap(document.contents)) return broken('the frontmatter is not a list of `key: value` lines', firstLine);
  const values = dataOf(document) as Record<string, unknown>;
  const entries: FrontmatterEntry[] = [];
  for (const { key } of document.contents.items) {
    if (!isScalar(key)) continue;
    const entry = { key: foldKey(String(key.value)), value: values[String(key.value)], line: lineOf(key.range[0]) };
    if (entries.some((other) => other.key === entry.key)) return broken(`"${entry.key}" is set twice`, entry.line);
    entries.push(entry);
  }
  return { line: firstLine, entries, error: null };
}

/** Reads the YAML block that opens a Markdown file. It is data: no other language is accepted, and nothing runs. */
export function parseFrontmatter(lines: readonly string[]): Frontmatter {
  const fence = fenceOf(lines);
  if (!fence) return broken('there is no frontmatter', 1);
  const line = fence.open + 1;
  if (!/^(ya?ml)?$/i.test(fence.language)) return broken(`the frontmatter is "${fence.language}", not YAML`, line);
  if (fence.close === null) return broken('the frontmatter has no closing ---', line);
  const engines = { yaml: (text: string) => plainEntries(text, line) ?? yamlEntries(text, line) };
  try {
    const { data } = matter(`---\n${repair(lines.slice(fence.open + 1, fence.close))}\n---\n`, {
      language: 'yaml',
      engines,
    });
    // For an empty block, gray-matter gives no keys and calls no engine.
    return { line, entries: [], error: null, ...data };
  } catch (error) {
    if (!(error instanceof ReferenceError)) throw error;
    return broken(`the frontmatter is not valid YAML: ${error.message}`, line);
  }
}
