import { patternOf, joined } from '../support/patterns.js';
import type { Visit } from './operations.js';
import { readCommand } from './shell/read.js';
import type { Source } from './source.js';

// These readers work line by line, because a diff fragment would not parse.

const QUOTED = /"((?:[^"\\]|\\.)*)"|'((?:[^']|'')*)'/;
const WHOLLY_QUOTED = new RegExp(`^(?:${QUOTED.source})\\s*(?:#.*)?$`, 's');
const LIST_WORD = new RegExp(`${QUOTED.source}|[^\\s,[\\]][^,[\\]]*`, 'gs');

function unquote(typed: string): string {
  const [, double, single] = WHOLLY_QUOTED.exec(typed.trim()) ?? [];
  return (
    double?.replace(/\\([^])/g, (_escape, character: string) => (character === 'n' ? '\n' : character)) ??
    single?.replaceAll("''", "'") ??
    typed
  );
}

/** A value that is run: a shell script, or SQL where a migration tool keeps it in YAML. */
function readScript(source: Source, start: number, end: number, script: string, visit: Visit): void {
  visit.read(
    visit.hints.statement.exec(script)?.index === script.search(/\S/) ? 'sql' : 'shell',
    source.inner(start, end, script),
  );
}

/** A list is either the words of one command or a script in each item. */
function readList(source: Source, items: { start: number; end: number; value: string }[], visit: Visit): void {
  const [first] = items;
  if (!first) return;
  if (/\s/.test(first.value.trim()) || first.value.startsWith('-')) {
    for (const { start, end, value } of items) readScript(source, start, end, value, visit);
    return;
  }
  readCommand(
    { start: first.start, end: items.at(-1)?.end ?? first.end, words: items, assignments: [], input: [], output: [] },
    source,
    visit,
  );
  const isShellOrSql = Object.hasOwn(visit.reading.interpreters, first.value.replace(/^.*\//, ''));
  if (!isShellOrSql && first.value !== 'echo')
    for (const { start, end, value } of items.slice(1))
      if (value.includes(' ')) readScript(source, start, end, value, visit);
}

function readValue(source: Source, start: number, end: number, visit: Visit): void {
  const typed = source.text.slice(start, end);
  if (/^\s*\[\s*["'\w/]/.test(typed) && !/^\s*\[ /.test(typed.replace(/\[\s+(?=["'])/, '['))) {
    const words = [...typed.matchAll(LIST_WORD)].map(({ 0: word, index }) => ({
      start: start + index,
      end: start + index + word.length,
      value: unquote(word.trim()),
    }));
    readList(source, words, visit);
  } else {
    readScript(source, start, end, unquote(typed), visit);
  }
}

/** The end of the block after `from` whose lines are indented deeper than `indent`. */
function blockEnd(text: string, from: number, indent: number, listMayAlign = false): number {
  const goesOn = patternOf(
    `\\n(?: {${indent + 1}}.*|[ \\t]*(?:#.*)?(?=\\n)${listMayAlign ? `| {${indent}}- .*` : ''})`,
    'y',
  );
  let end = from;
  for (goesOn.lastIndex = from; goesOn.test(text);) end = goesOn.lastIndex;
  return end;
}

function yamlScalar(text: string, start: number, end: number): { start: number; end: number; value: string } {
  const typed = text.slice(start, end);
  const style = /^\s*([|>])[\d+-]*[ \t]*(?:#.*)?\n/.exec(typed);
  if (!style) return { start, end, value: unquote(typed.replace(/(?<!\\)\n/g, ' ')).trim() };
  const body = typed.slice(style[0].length);
  const value = body.replace(patternOf(`^ {1,${Math.max(1, body.search(/[^ ]/))}}`, 'gm'), '');
  return {
    start: start + style[0].length,
    end,
    value: style[1] === '>' ? value.replace(/(?<!\n)\n(?=\S)/g, ' ') : value,
  };
}

export function readYaml(source: Source, visit: Visit): void {
  const { text } = source;
  const keys = new RegExp(`^( *(?:- +)?)["']?(?:${joined(visit.reading.scriptKeys)})["']?:(?=\\s)(.*)`, 'gim');
  for (let found; (found = keys.exec(text));) {
    const inline = (found.at(-1) ?? '').replace(/^\s*(?:&\S+)?\s*(?:#.*)?$/, '');
    const start = keys.lastIndex - inline.length;
    const end = blockEnd(text, keys.lastIndex, found[1]?.length ?? 0, inline === '');
    const below = inline === '' ? /^(?:\s*#.*)*\s*?\n( *)(-(?=\s)|[\w-]+:\s)?/.exec(text.slice(start, end)) : null;
    // A map or a list of maps holds further keys, which the search goes on to find.
    if (below?.[2] !== undefined && below[2] !== '-') continue;
    if (below?.[2] === '-') {
      const indent = below[1]?.length ?? 0;
      const items = [...text.slice(start, end).matchAll(patternOf(`(?<=\\n {${indent}}- )(?![\\w-]+:\\s).*`, 'g'))];
      readList(
        source,
        items.map(({ 0: line, index }) =>
          yamlScalar(text, start + index, blockEnd(text, start + index + line.length, indent)),
        ),
        visit,
      );
      continue;
    }
    const scalar = yamlScalar(text, start, end);
    if (/^\s*\[/.test(inline)) readValue(source, start, end, visit);
    else readScript(source, scalar.start, end, scalar.value, visit);
    keys.lastIndex = end;
  }
}

function readCaptures(
  pattern: RegExp,
  source: Source,
  read: (start: number, end: number, found: RegExpMatchArray) => void,
): void {
  for (const found of source.text.matchAll(pattern)) {
    const end = found.index + found[0].length;
    read(end - (found.groups?.value?.length ?? 0), end, found);
  }
}

export function readToml(source: Source, visit: Visit): void {
  const value = `"""[^]*?"""|'''[^]*?'''|<<-?(?<tag>\\w+)\\n[^]*?\\n\\s*\\k<tag>|\\[[^\\]]*\\]|.+`;
  readCaptures(
    patternOf(`^[ \\t]*(?:${joined(visit.reading.scriptKeys)})[ \\t]*=[ \\t]*(?<value>${value})`, 'gim'),
    source,
    (start, end) => {
      const block = /^(?:"""|'''|<<-?\w+)([^]*?)(?:"""|'''|\w+)$/.exec(source.text.slice(start, end));
      if (block) readScript(source, start, end, block[1] ?? '', visit);
      else readValue(source, start, end, visit);
    },
  );
}

/** Reads the scripts of package.json and similar files. In a diff fragment, a key with no parent may be a script. */
export function readManifest(source: Source, visit: Visit): void {
  const opened: string[] = [];
  let key = '';
  for (const { 0: token, 1: colon, index } of source.text.matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"(\s*:)?|[{}]/g)) {
    if (token === '{') opened.push(key);
    else if (token === '}') opened.pop();
    else if (colon !== undefined) key = token.slice(1, token.lastIndexOf('"'));
    else if (opened.length === 0 ? key !== 'description' : /^(?:scripts|tasks)$/.test(opened.at(-1) ?? '')) {
      visit.read('shell', source.inner(index, index + token.length, unquote(token).replace(/^@/, '')));
    }
  }
}

const CONTINUED = String.raw`(?:.*\\\n)*.*`;

/** Fills the plain variables of a Makefile into one of its recipes. */
function fillerFor(makefile: string): (recipe: string) => string {
  const variables = new Map(
    [...makefile.matchAll(/^(\w+)[ \t]*[:?]{0,2}=[ \t]*([^#\n]*[^#\s])/gm)].map(([, name, value]) => [name, value]),
  );
  return (recipe) =>
    recipe.replace(/\$\$|\$[({](\w+)[)}]/g, (typed, name?: string) =>
      name === undefined ? '$' : (variables.get(name) ?? { MAKE: 'make', RM: 'rm -f' }[name] ?? typed),
    );
}

/** The commands that make would run for some targets, or for its first. */
export function makeRecipes(makefile: string, targets: readonly string[]): string[] {
  const filled = fillerFor(makefile);
  const rules = [
    ...makefile
      .replaceAll('\\\n', ' ')
      .matchAll(/^(?![.\s#])([^:=\n]+)::?(?!=)([^#;\n]*).*((?:\n(?:\t.*|#.*|if.*|else.*|endif.*|(?=\n)))*)/gm),
  ].map(([, names = '', needs = '', body = '']) => ({
    names: filled(names).trim().split(/\s+/),
    needs: filled(needs).trim().split(/\s+/),
    body,
  }));
  const seen = new Set<string>();
  function recipesOf(target: string): string[] {
    if (seen.has(target)) return [];
    seen.add(target);
    return rules
      .filter(({ names }) => names.includes(target))
      .flatMap(({ needs, body }) => [
        ...needs.flatMap(recipesOf),
        ...[...body.matchAll(/^\t[@+\s-]*(.+)/gm)].map(([, line = '']) => filled(line)),
      ]);
  }
  return (targets.length > 0 ? targets : (rules[0]?.names.slice(0, 1) ?? [])).flatMap(recipesOf);
}

export function readMake(source: Source, visit: Visit): void {
  const indent = /justfile$/i.test(visit.file) ? '[ \\t]+' : '\\t';
  const filled = fillerFor(source.text);
  readCaptures(patternOf(`^${indent}[@+\\s-]*?(?<value>[^@+\\s-]${CONTINUED})`, 'gm'), source, (start, end) => {
    visit.read('shell', source.inner(start, end, filled(source.text.slice(start, end))));
  });
}

export function readContainer(source: Source, visit: Visit): void {
  const value = `.*<<-?["']?(?<tag>\\w+)[^]*?\\n\\k<tag>$|${CONTINUED}`;
  readCaptures(
    patternOf(`^[ \\t]*(?:RUN|CMD|ENTRYPOINT)(?:\\s+--\\S+)*\\s+(?<value>${value})`, 'gim'),
    source,
    (start, end) => {
      const typed = source.text.slice(start, end);
      if (typed.startsWith('<<')) visit.read('shell', source.inner(start, end, `sh ${typed}`));
      else readValue(source, start, end, visit);
    },
  );
}

export function readProcfile(source: Source, visit: Visit): void {
  readCaptures(/^[\w-]+:(?<value>.+)/gm, source, (start, end) => {
    visit.read('shell', source.inner(start, end));
  });
}
