import { once } from '../support/memo.js';
import { patternOf } from '../support/patterns.js';
import { hintsFor, type Hints } from './hints.js';
import { History, type Step, type Surroundings } from './history/history.js';
import { tidied } from './history/tables.js';
import { languageOf } from './languages.js';
import { countsIn, isInstance, kindsByType, type Kind, type KindsByType } from './matching.js';
import type { Language } from './operations.js';
import type { KnownFolders } from './paths.js';
import { readOperations } from './read.js';
import type { Danger, Dangers, Reading } from './schema.js';
import { snippetOf } from './snippet.js';
import { Source } from './source.js';
import { saysNothing } from './sql/read.js';
import { lossBy } from './state/loss.js';
import type { Machine } from './state/machine.js';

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
  /** The full lines that contain it. */
  context: string;
  safer: string | null;
  /** Its kind comes from `ScanInputs.also`, not from the main list. */
  further: boolean;
  /** What it would destroy, if the machine's state was inspected. */
  loss: string | null;
  /** The state was inspected, and nothing would be lost. */
  harmless: boolean;
}

export interface FileToScan {
  file: string;
  status: string;
  renamedFrom: string | null;
  /** In order. */
  addedLines: readonly number[];
  /** The whole file, or the parts that a diff shows. */
  parts(): Source[];
  /** The text before the change, if lines were removed. Removing a WHERE can make a statement dangerous. */
  earlier?: () => Source[];
}

/** What the scan can look at besides the text. */
export interface ScanInputs {
  /** Extra kinds, tried only when an operation matches none of the main ones. */
  also?: Dangers;
  /** For a change. */
  surroundings?: Surroundings;
  /** For a command that is about to run. */
  machine?: Machine;
}

const TABLE_STEP: Danger = {
  kind: '',
  severity: 'high',
  msg: '',
  statements: ['CREATE ', 'ALTER TABLE ', 'DROP TABLE ', 'INSERT INTO '].map((shape) => ({ shape })),
};

/** Finds the operations that a pack declares dangerous. */
export class Scanner {
  private readonly hints: Hints;
  private readonly exempt: RegExp;
  private readonly listed: KindsByType;
  private readonly further: KindsByType;
  private readonly history: History | undefined;
  private readonly stepHints = once(() => hintsFor([TABLE_STEP], this.reading));

  constructor(
    private readonly dangers: Dangers,
    private readonly reading: Reading,
    private readonly folders: KnownFolders,
    private readonly inputs: ScanInputs = {},
  ) {
    const { also = {}, machine, surroundings } = inputs;
    // Kinds that depend on the machine's state apply only to a command that is about to run.
    const further = Object.entries(also).filter(
      ([id, { state }]) => !Object.hasOwn(dangers, id) && (machine ?? !state),
    );
    this.listed = kindsByType(Object.entries(dangers));
    this.further = kindsByType(further);
    this.hints = hintsFor([...further.map(([, danger]) => danger), ...Object.values(dangers)], reading);
    this.history = surroundings && new History(surroundings, (file, text) => this.stepsIn(file, text));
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
    // A file moved from an exempt or non-runnable path is scanned as entirely new.
    const becomesRunnable =
      renamedFrom !== null && (this.exempt.test(renamedFrom) || !languageOf(renamedFrom, () => '#!sh'));
    const language =
      addedLines.length === 0 && !becomesRunnable && !earlier
        ? undefined
        : languageOf(file, () => change.parts()[0]?.text ?? '');
    if (language === undefined) return [];
    let added: Set<number> | undefined;
    const isAdded = (line: number): boolean => becomesRunnable || (added ??= new Set(addedLines)).has(line);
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

  private stepsIn(file: string, text: string): Step[] {
    const steps: Step[] = [];
    const language = patternOf(this.reading.migrations.rollbackPaths).test(file)
      ? undefined
      : languageOf(file, () => text);
    const context = { file, reading: this.reading, hints: this.stepHints() };
    if (language !== undefined)
      readOperations(language, new Source(text), context, ({ type, source, start, end }) => {
        if (type === 'statement')
          steps.push({ sql: tidied(source.text.slice(start, end)), line: source.lineAt(start) });
      });
    return steps;
  }

  private scanSource(
    file: string,
    language: Language,
    whole: Source,
    isAdded: (line: number) => boolean,
  ): DangerFinding[] {
    const { reading, hints, folders } = this;
    const { machine } = this.inputs;
    const findings = new Map<string, DangerFinding>();
    const written = new Set<string>();
    readOperations(language, whole, { file, reading, hints, machine }, (operation, shell) => {
      const narrows = (): boolean => this.history?.narrows(file, operation, whole.text) === true;
      const context = { file, folders, reading, narrows };
      const matching = (kinds: KindsByType): Kind[] =>
        kinds[operation.type].filter(({ danger }) => isInstance(operation, danger, context) && countsIn(file, danger));
      const first = matching(this.listed);
      for (const { id, danger } of first.length > 0 ? first : matching(this.further)) {
        // Report a function that is dangerous by itself at its definition, not at each call.
        if (shell.isCalled && written.has(id) && !(machine && danger.state)) continue;
        if (!shell.isCalled) written.add(id);
        const { source, start, end, shown } = operation;
        const [line, endLine] = [source.lineAt(start), source.lineAt(Math.max(start, end - 1))];
        if (!Array.from({ length: endLine - line + 1 }, (_none, at) => line + at).some(isAdded)) continue;
        if (this.history?.losesNothing(file, operation, whole.text)) continue;
        const inspectsState = machine !== undefined && danger.state !== undefined;
        const loss = inspectsState
          ? lossBy(danger.state, operation, shell, machine, first.length > 0 || !shell.isFollowed)
          : undefined;
        const harmless = inspectsState && loss === undefined;
        if (harmless && first.length === 0) continue;
        const finding = findingOf(id, danger, file, line, shown ?? source.text.slice(start, end));
        findings.set(`${id} ${line} ${finding.snippet}`, {
          ...finding,
          context: snippetOf(whole.lines(line, endLine)),
          further: first.length === 0,
          loss: loss ?? null,
          harmless,
        });
      }
    });
    return [...findings.values()].sort((a, b) => Number(a.line) - Number(b.line));
  }
}

function findingOf(
  id: string,
  { kind, severity, msg, backup = false, safer }: Danger,
  file: string | null,
  line: number | null,
  typed: string,
): DangerFinding {
  const snippet = snippetOf(typed);
  return {
    id,
    kind,
    severity,
    msg,
    file,
    line,
    snippet,
    backup,
    context: snippet,
    safer: safer ?? null,
    further: false,
    loss: null,
    harmless: false,
  };
}
