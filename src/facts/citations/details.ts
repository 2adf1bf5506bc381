// What a citation says beyond its path: lines, the name of a test, a quotation.
import { splitLines } from '../../files/lines.js';
import { straighten } from '../../files/typography.js';

const LINES = String.raw`(?:[:#]L?|\(L|\x60?,? \(?(?:L|lines? |строк[аи] ))(?<lines>\d+(?:\s?[-–,]\s?L?\d+\b(?! [a-z]))*)(?::\d+)?`;
const NAMES = String.raw`::(?<names>[^\s\x60|,;)]+)|:(?<symbol>[A-Za-z_$][\w$.]*\w)`;
const QUOTE_AFTER = String.raw`[\x60)\s]*(?:[—–:>›(,-]\s*)?(?:(?:test|it|тест)\s*\(?)?\x60?(?:"(?<quote>[^"]{3,})"|'(?<single>[^']{3,})'(?!\w)|(?<testName>(?:test_|Test[A-Z])\w+)\b(?![./]))`;
// Code or a name in backticks, unless it is the command that was run; or a test's name as runners print it.
const CODE_AFTER = String.raw`\x60? (?:\(|(?:has|holds|contains|calls|defines|exports) )\x60(?!(?:np[mx]|pnpm|yarn|node|pytest|python3?|go|cargo|make|agency)\b|[^\x60]*/|[\da-f]{7,}\x60|[+-]\d)(?<code>[^\x60]{3,})\x60|(?<=(?:test|spec)\S*)\x60? [>›] (?<printed>\w[\w >›-]*\w)(?= *(?:$|[|(\x60]))`;
const QUOTE_BEFORE =
  /(?:"([^"]{3,})"|`((?:test_|Test[A-Z])\w+)`|(?<!\b(?:[Rr]emov|[Dd]elet|[Dd]rop|[Rr]enam|[Rr]eplac|[Nn]o\b)[^|]*)`([\w$]+)\(\)`)\s*(?:(?:in|at|from|в) |\()[`[]?(?:\.\/)?$/;
const LINE_BEFORE = /\blines? (\d+(?:[-–]\d+)?) (?:of|in) [`[]?(?:\.\/)?$/i;
const AFTER_PATH = new RegExp(`(?![\\w/])(?:${LINES}|${NAMES})?(?:${CODE_AFTER}|${QUOTE_AFTER})?`, 'y');

export interface Detail {
  kind: 'line' | 'text';
  /** The line's number, or the words. */
  cited: string;
  found: boolean;
  /** Of the file. */
  lines: number;
}

const loosely = (text: string): string =>
  straighten(text)
    .toLowerCase()
    .replace(/["'`\\*_\s]+/g, '');

/** Where a line mentions a path, and what follows there. One pattern serves all paths, as it is slow to compile. */
function mentionsOf(line: string, path: string): { index: number; groups?: Record<string, string> }[] {
  const mentions = [];
  let index = path === '' ? -1 : line.indexOf(path);
  while (index !== -1) {
    AFTER_PATH.lastIndex = index + path.length;
    const after = /[\w-]/.test(line[index - 1] ?? '') ? null : AFTER_PATH.exec(line);
    if (after) mentions.push({ index, groups: after.groups });
    index = line.indexOf(path, after ? AFTER_PATH.lastIndex : index + 1);
  }
  return mentions;
}

/** The details given with each mention of a path in a line, checked against the file's text. */
export function detailsOf(line: string, path: string, content: string): Detail[] {
  const lines = splitLines(content).length;
  return mentionsOf(line, path).flatMap(({ groups = {}, index }) => {
    const before = line.slice(Math.max(0, index - 300), index);
    const [, quoted, named, called] = QUOTE_BEFORE.exec(before) ?? [];
    const texts = [
      groups.quote,
      groups.single,
      groups.testName,
      groups.symbol,
      groups.names?.replace(/\[.*/, ''),
      quoted,
      named,
      called,
      groups.code?.replace(/\(\)$/, ''),
      groups.printed,
    ];
    const isThere = (text: string): boolean =>
      text
        .split(/…|\.\.\.| [>›] |::|(?<=^\w+)\.(?=\w+$)/)
        .every((part) => loosely(content).includes(loosely(part).replace(/[.,;]$/, '')));
    return [
      ...((groups.lines ?? LINE_BEFORE.exec(before)?.[1])?.match(/\d+/g) ?? []).map((cited): Detail => ({
        kind: 'line',
        cited,
        found: Number(cited) <= lines,
        lines,
      })),
      ...texts.flatMap((cited): Detail[] =>
        cited === undefined ? [] : [{ kind: 'text', cited, found: isThere(cited), lines }],
      ),
    ];
  });
}
