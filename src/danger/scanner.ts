import { patternOf } from '../support/patterns.js';
import { readCode } from './code/read.js';
import { readContainer, readMake, readManifest, readProcfile, readToml, readYaml } from './config.js';
import { hintsFor, type Hints } from './hints.js';
import { languageOf } from './languages.js';
import { isInstance } from './matching.js';
import type { Language, Operation, Visit } from './operations.js';
import type { Whereabouts } from './paths.js';
import type { Danger, Dangers, Reading } from './schema.js';
import { readShell } from './shell/read.js';
import { snippetOf } from './snippet.js';
import { Source } from './source.js';
import { readSql, saysNothing } from './sql/read.js';

export interface DangerFinding {
  id: string;
  kind: string;
  severity: Danger['severity'];
  msg: string;
  /** Null for a command that is in no file. */
  file: string | null;
  line: number | null;
  snippet: string;
  /** Whether its OK needs a verified backup. */
  backup: boolean;
  /** The whole lines that it stands on. */
  context: string;
}

export interface FileToScan {
  file: string;
  status: string;
  renamedFrom: string | null;
  /** In order. */
  addedLines: readonly number[];
  /** The whole file, or the parts that a diff shows. */
  parts(): Source[];
  /** The same before the change, if that removes lines: taking out a WHERE adds an operation too. */
  earlier?: () => Source[];
}

const READERS: Partial<Record<Language, (source: Source, visit: Visit) => void>> = {
  shell: readShell,
  yaml: readYaml,
  toml: readToml,
  manifest: readManifest,
  make: readMake,
  container: readContainer,
  procfile: readProcfile,
};
// Scripts inside scripts inside scripts: nobody writes more by mistake.
const DEEPEST = 8;

/** Finds the operations that a pack declares dangerous. */
export class Scanner {
  private readonly hints: Hints;
  private readonly exempt: RegExp;

  constructor(
    private readonly dangers: Dangers,
    private readonly reading: Reading,
    private readonly whereabouts: Whereabouts,
  ) {
    this.hints = hintsFor(dangers, reading);
    this.exempt = patternOf(Object.values(reading.exempt).join('|') || '(?!)');
  }

  scanCommand(command: string): DangerFinding[] {
    return this.scanSource('', 'shell', new Source(command), () => true).map((finding) => ({ ...finding, file: null }));
  }

  scanChange(change: readonly FileToScan[]): DangerFinding[] {
    const files = change.filter(({ file }) => !this.exempt.test(file));
    // Git shows a move that is not staged as a deletion and a new file.
    const nameOf = ({ file }: FileToScan): string => file.slice(file.lastIndexOf('/') + 1);
    const arrivals = new Map<string, number>();
    for (const name of files.filter(({ status }) => status === 'added').map(nameOf))
      arrivals.set(name, (arrivals.get(name) ?? 0) + 1);
    const deleted = files.filter((each) => {
      const left = arrivals.get(nameOf(each)) ?? 0;
      if (each.status !== 'deleted') return false;
      arrivals.set(nameOf(each), left - 1);
      return left <= 0;
    });
    const bulk = Object.entries(this.dangers)
      .filter(([, { deletesOver = Infinity }]) => deleted.length > deletesOver)
      .map(([id, danger]) => findingOf(id, danger, deleted[0]?.file ?? null, null, `${deleted.length} files deleted`));
    return [...files.filter(({ status }) => status !== 'deleted').flatMap((file) => this.scanFile(file)), ...bulk];
  }

  private scanFile(change: FileToScan): DangerFinding[] {
    const { file, status, renamedFrom, addedLines, earlier } = change;
    if (patternOf(this.reading.migrations.rollbackPaths).test(file)) {
      if (status !== 'added' || !change.parts().every(({ text }) => saysNothing(text))) return [];
      const empty = Object.entries(this.dangers).filter(([, danger]) => danger.emptyRollback);
      return empty.map(([id, danger]) => findingOf(id, danger, file, 1, `nothing in ${file}`));
    }
    // A file that is moved to where it runs is all new there.
    const comesAlive =
      renamedFrom !== null && (this.exempt.test(renamedFrom) || !languageOf(renamedFrom, () => '#!sh'));
    const language =
      addedLines.length === 0 && !comesAlive && !earlier
        ? undefined
        : languageOf(file, () => change.parts()[0]?.text ?? '');
    if (language === undefined) return [];
    let added: Set<number> | undefined;
    const isAdded = (line: number): boolean => comesAlive || (added ??= new Set(addedLines)).has(line);
    const scan = (parts: Source[], counts: typeof isAdded) =>
      parts.flatMap((source) => this.scanSource(file, language, source, counts));
    if (!earlier) return scan(change.parts(), isAdded);
    const all = scan(change.parts(), () => true);
    if (all.length === 0) return all;
    const [onAdded, old] = [scan(change.parts(), isAdded), scan(earlier(), () => true)];
    const isLike = (a: DangerFinding) => (b: DangerFinding) => a.id === b.id && a.snippet === b.snippet;
    return all.filter(
      (each) => !old.some(isLike(each)) || onAdded.some((other) => isLike(each)(other) && other.line === each.line),
    );
  }

  private scanSource(
    file: string,
    language: Language,
    whole: Source,
    isAdded: (line: number) => boolean,
  ): DangerFinding[] {
    const { reading, hints, whereabouts } = this;
    const dangers = Object.entries(this.dangers).filter(
      ([, { exempt = [] }]) => !exempt.some((path) => patternOf(path).test(file)),
    );
    const findings = new Map<string, DangerFinding>();
    const found = (operation: Operation): void => {
      for (const [id, danger] of dangers) {
        if (!isInstance(operation, danger, { file, whereabouts, reading })) continue;
        const { source, start, end, shown } = operation;
        const [line, endLine] = [source.lineAt(start), source.lineAt(Math.max(start, end - 1))];
        if (!Array.from({ length: endLine - line + 1 }, (_none, at) => line + at).some(isAdded)) continue;
        const finding = findingOf(id, danger, file, line, shown ?? source.text.slice(start, end));
        findings.set(`${id} ${line} ${finding.snippet}`, {
          ...finding,
          context: snippetOf(whole.lines(line, endLine)),
        });
      }
    };
    let depth = 0;
    const read = (inner: Language, source: Source): void => {
      if (depth >= DEEPEST) return;
      depth += 1;
      const reader = READERS[inner];
      if (inner === 'sql') readSql(source, visit);
      else if (!reader) readCode(inner as Parameters<typeof readCode>[0], source, visit);
      else if (
        hints.program.test(`${source.text}\n`) ||
        hints.statement.test(source.text) ||
        source.text.search(hints.call(false)) !== -1
      )
        reader(source, visit);
      depth -= 1;
    };
    const visit: Visit = { file, reading, hints, found, read };
    read(language, whole);
    return [...findings.values()].sort((a, b) => Number(a.line) - Number(b.line));
  }
}

function findingOf(
  id: string,
  { kind, severity, msg, backup = false }: Danger,
  file: string | null,
  line: number | null,
  typed: string,
): DangerFinding {
  const snippet = snippetOf(typed);
  return { id, kind, severity, msg, file, line, snippet, backup, context: snippet };
}
