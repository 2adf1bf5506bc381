// Liquibase's changelogs. Each change is read as a call of a migration, and its rollback is left out.
import type { Visit } from './operations.js';
import type { Range, Source } from './source.js';

export const CHANGELOG_SIGN = /\bdatabaseChangeLog\b|<changeSet\b|- changeSet:/;

const blanked = (text: string): string => text.replace(/[^\n]/g, ' ');
const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

function report(name: string, { start, end }: Range, source: Source, visit: Visit): void {
  const chain = source.text.slice(start, end).replace(/\s+/g, ' ').trim();
  visit.found({ type: 'call', name, chain, inMigration: true, source, start, end });
}

export function readXmlChangelog(source: Source, visit: Visit): void {
  const text = source.text.replace(/<!--[^]*?-->|<rollback\b[^>]*(?<!\/)>[^]*?<\/rollback>/g, blanked);
  for (const { 0: name, index } of text.matchAll(visit.hints.call(true))) {
    if (text[index - 1] !== '<') continue;
    const element = new RegExp(`[^>]*/>|[^]*?</${name}>|.*`, 'y');
    element.lastIndex = index;
    report(name, { start: index - 1, end: index + (element.exec(text)?.[0].length ?? 0) }, source, visit);
  }
  for (const { 1: opening = '', 2: body = '', index } of text.matchAll(/(<sql\b[^>]*>)([^]*?)<\/sql>/g)) {
    const sql = body
      .replace(/<!\[CDATA\[|\]\]>|<comment>[^]*?<\/comment>/g, blanked)
      .replace(/&(\w+);/g, (typed, name: string) => ENTITIES[name] ?? typed);
    visit.read('sql', source.inner(index + opening.length, index + opening.length + body.length, sql));
  }
}

/** Matches a key with its value: more deeply indented lines, and list items at the same indent. */
const entriesOf = (key: string): RegExp =>
  new RegExp(`^( *)(?:- +(${key}):.*(?:\\n\\1 {3,}.*|\\n *(?=\\n))*|(${key}):.*(?:\\n\\1[ -].*|\\n *(?=\\n))*)`, 'gm');

export function readYamlChangelog(source: Source, visit: Visit): void {
  const text = source.text.replace(entriesOf('rollback'), blanked);
  for (const { 0: entry, 2: listed, 3: plain, index } of text.matchAll(
    entriesOf(`${visit.hints.call(true).source}|sql`),
  )) {
    const [name, start] = [listed ?? plain ?? '', index + entry.search(/\w/)];
    const end = index + entry.trimEnd().length;
    if (name !== 'sql') report(name, { start, end }, source, visit);
    else {
      const script = text
        .slice(start, end)
        .replace(/^sql:[ \t]*[|>]?-?|^ *sql:[ \t]*[|>]?-?|^ *[a-z]\w+:.*/gm, blanked);
      visit.read('sql', source.inner(start, end, script.replace(/^(\s*)(["'])([^]*)\2\s*$/, '$1$3')));
    }
  }
}
