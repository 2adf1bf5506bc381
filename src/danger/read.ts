// Reads a text with the reader for its language, and does the same for embedded code.
import path from 'node:path';
import { patternOf } from '../support/patterns.js';
import { CHANGELOG_SIGN, readXmlChangelog, readYamlChangelog } from './changelog.js';
import { readCode } from './code/read.js';
import { readContainer, readMake, readManifest, readProcfile, readToml, readYaml } from './config.js';
import type { Dialect, Language, Operation, ShellState, Visit } from './operations.js';
import { OWN_FOLDER } from './paths.js';
import { followed } from './shell/follow.js';
import { withArguments } from './shell/functions.js';
import { readShell } from './shell/read.js';
import type { Source } from './source.js';
import { readSql } from './sql/read.js';
import { placeOf, Unknown, type Machine } from './state/machine.js';

const READERS: Partial<Record<Language, (source: Source, visit: Visit) => void>> = {
  shell: readShell,
  yaml: readYaml,
  toml: readToml,
  manifest: readManifest,
  make: readMake,
  container: readContainer,
  procfile: readProcfile,
};
// The nesting limit for scripts. Deeper nesting does not happen by accident.
const MAX_DEPTH = 8;

function readAs(language: Language, source: Source, visit: Visit): void {
  const { text } = source;
  const { hints } = visit;
  const reader = READERS[language];
  if (language === 'sql') readSql(source, visit);
  else if (language === 'xml') {
    if (CHANGELOG_SIGN.test(text)) readXmlChangelog(source, visit);
  } else if (language === 'yaml' && CHANGELOG_SIGN.test(text)) readYamlChangelog(source, visit);
  else if (!reader) readCode(language as Dialect, source, visit);
  else if (
    visit.follow !== undefined ||
    visit.shell.isCalled === true ||
    hints.program.test(`${text}\n`) ||
    hints.statement.test(text) ||
    text.search(hints.call(false)) !== -1
  )
    reader(source, visit);
}

function followerFor(visit: Visit, machine: Machine): Visit['follow'] {
  const seen = new Set<string>();
  return (words, inputFile, { source, start, end }) => {
    let cwd: string;
    try {
      cwd = placeOf('.', visit.shell.folder, machine);
    } catch (error) {
      if (error instanceof Unknown) return;
      throw error;
    }
    for (const { language, text, folder, file, args = [] } of followed(words, inputFile, cwd, visit.reading)) {
      const key = [folder, text, ...args].join('\0');
      if (seen.has(key)) continue;
      seen.add(key);
      const script = withArguments(
        file === undefined ? text : text.replace(patternOf(OWN_FOLDER, 'g'), () => path.dirname(file)),
        args,
      );
      visit.read(language, source.inner(start, end, script.text), {
        folder,
        variables: script.variables,
        isFollowed: true,
      });
    }
  };
}

/** Calls `found` for each operation. With a `machine`, the text is a command that is about to run there. */
export function readOperations(
  language: Language,
  whole: Source,
  { file, reading, hints, machine }: Pick<Visit, 'file' | 'reading' | 'hints'> & { machine?: Machine },
  found: (operation: Operation, shell: ShellState) => void,
): void {
  let depth = 0;
  const visit: Visit = {
    file,
    reading,
    hints,
    shell: { folder: '.', earlier: [] },
    found(operation) {
      found(operation, visit.shell);
    },
    read(inner, source, changes) {
      if (depth >= MAX_DEPTH) return;
      const { shell } = visit;
      depth += 1;
      visit.shell = Object.assign({}, shell, changes);
      readAs(inner, source, visit);
      depth -= 1;
      visit.shell = shell;
    },
  };
  visit.follow = machine && followerFor(visit, machine);
  visit.read(language, whole);
}
