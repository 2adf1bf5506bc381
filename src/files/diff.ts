export interface Hunk {
  /** The first line of the hunk in the new file. */
  start: number;
  /** The line that git quotes after the `@@`. */
  heading: string;
  /** The hunk's lines in the new file, context included, each with its line break. */
  text: string;
  /** The same in the old file; undefined if the hunk removes nothing. */
  oldText: string | undefined;
}

export interface DiffFile {
  file: string;
  status: 'added' | 'modified' | 'deleted' | 'renamed';
  renamedFrom: string | null;
  binary: boolean;
  /** A repository inside the repository, such as a submodule. */
  isRepository: boolean;
  hunks: Hunk[];
  addedLines: number[];
}

const HUNK_HEADER = /^@@ -\d+(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/;
const ESCAPES: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

/** Git quotes an unusual name as a C string whose octal escapes are UTF-8 bytes. */
function unquote(name: string): string {
  if (!name.startsWith('"')) return name.replace(/\t.*$/, '');
  const bytes = Buffer.from(name.slice(1, name.lastIndexOf('"')))
    .toString('latin1')
    .replace(/\\([0-7]{3}|.)/g, (_escape, code: string) =>
      code.length === 3 ? String.fromCharCode(parseInt(code, 8)) : (ESCAPES[code] ?? code),
    );
  return Buffer.from(bytes, 'latin1').toString();
}

const withoutPrefix = (name: string): string => unquote(name).replace(/^(?:[abiwc]|\.)\//, '');

// The header names the file twice, unless it was renamed, and then later lines name it again.
const nameInHeader = (names: string): string => withoutPrefix(names.slice(Math.ceil(names.length / 2)));

function newFile(file: string): DiffFile {
  return { file, status: 'modified', renamedFrom: null, binary: false, isRepository: false, hunks: [], addedLines: [] };
}

function readHeaderLine(line: string, file: DiffFile): void {
  if (/^(new file mode|index \S+) 160000$/.test(line)) file.isRepository = true;
  if (line.startsWith('new file') || line.startsWith('--- /dev/null')) file.status = 'added';
  else if (line.startsWith('deleted file') || line.startsWith('+++ /dev/null')) file.status = 'deleted';
  else if (line.startsWith('rename from ')) file.renamedFrom = unquote(line.slice('rename from '.length));
  else if (line.startsWith('rename to '))
    Object.assign(file, { status: 'renamed', file: unquote(line.slice('rename to '.length)) });
  else if (line.startsWith('Binary files ') || line === 'GIT binary patch') file.binary = true;
  else if (line.startsWith('+++ ')) file.file = withoutPrefix(line.slice('+++ '.length));
}

const lineEnd = (text: string, at: number): number => text.indexOf('\n', at) + 1 || text.length;

const startsFile = (text: string, at: number): boolean =>
  text.startsWith('--- ', at) && text.startsWith('+++ ', lineEnd(text, at));

/** Reads the hunk that begins at an offset, and returns its end. Added lines past the announced count still belong to it. */
function readHunk(text: string, from: number, header: RegExpExecArray, file: DiffFile): number {
  const start = Number(header[2]);
  let oldLeft = Number(header[1] ?? 1);
  const announcedEnd = start + Number(header[3] ?? 1);
  let [at, line, hasOthers] = [from, start, false];
  for (; at < text.length; at = lineEnd(text, at)) {
    const mark = text[at];
    if (mark === '+') {
      file.addedLines.push(line++);
      continue;
    }
    if (oldLeft <= 0 && line >= announcedEnd && (mark === '\n' || startsFile(text, at))) break;
    if (mark === ' ' || mark === '\n') line += 1;
    else if (mark !== '-' && mark !== '\\') break;
    if (mark !== '\\') oldLeft -= 1;
    hasOthers = true;
  }
  const marked = text.slice(from - 1, at);
  const unmarked = (): string =>
    hasOthers ? marked.replace(/\n[-\\][^\n]*/g, '').replace(/\n[+ ]/g, '\n') : marked.replace(/\n\+/g, '\n');
  file.hunks.push({
    start,
    heading: header.input.slice(header[0].length).trim(),
    // Lazy, since most hunks are never read.
    get text() {
      return unmarked().slice(1);
    },
    get oldText() {
      return marked.includes('\n-')
        ? marked
            .replace(/\n[+\\][^\n]*/g, '')
            .replace(/\n[- ]/g, '\n')
            .slice(1)
        : undefined;
    },
  });
  return at;
}

/** Parses a unified diff, from git or from `diff -u`. */
export function parseDiff(text: string): DiffFile[] {
  const files: DiffFile[] = [];
  let file: DiffFile | undefined;
  for (let at = 0, next; at < text.length; at = next) {
    next = lineEnd(text, at);
    const line = text.slice(at, text[next - 1] === '\n' ? next - 1 : next);
    if (line.startsWith('diff --git ')) {
      files.push((file = newFile(nameInHeader(line.slice('diff --git '.length)))));
    } else if (startsFile(text, at) && (!file || file.hunks.length > 0)) {
      files.push((file = newFile(withoutPrefix(line.slice('--- '.length)))));
    }
    if (!file) continue;
    const header = HUNK_HEADER.exec(line);
    if (header) next = readHunk(text, next, header, file);
    else if (file.hunks.length === 0) readHeaderLine(line, file);
  }
  return files;
}
