export interface Hunk {
  /** The first line of the hunk in the new file. */
  start: number;
  /** The line that git quotes after the `@@`. */
  heading: string;
  /** The hunk's lines in the new file, context included. */
  lines: string[];
}

export interface DiffFile {
  file: string;
  status: 'added' | 'modified' | 'deleted' | 'renamed';
  renamedFrom: string | null;
  binary: boolean;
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
  return { file, status: 'modified', renamedFrom: null, binary: false, hunks: [], addedLines: [] };
}

function readHeaderLine(line: string, file: DiffFile): void {
  if (line.startsWith('new file') || line.startsWith('--- /dev/null')) file.status = 'added';
  else if (line.startsWith('deleted file') || line.startsWith('+++ /dev/null')) file.status = 'deleted';
  else if (line.startsWith('rename from ')) file.renamedFrom = unquote(line.slice('rename from '.length));
  else if (line.startsWith('rename to '))
    Object.assign(file, { status: 'renamed', file: unquote(line.slice('rename to '.length)) });
  else if (line.startsWith('Binary files ') || line === 'GIT binary patch') file.binary = true;
  else if (line.startsWith('+++ ')) file.file = withoutPrefix(line.slice('+++ '.length));
}

const startsFile = (lines: string[], at: number): boolean =>
  lines[at]?.startsWith('--- ') === true && lines[at + 1]?.startsWith('+++ ') === true;

/** Reads one hunk and returns the index of its last line. Added lines past the announced count still belong to it. */
function readHunk(lines: string[], headerAt: number, header: RegExpExecArray, file: DiffFile): number {
  const hunk: Hunk = { start: Number(header[2]), heading: header.input.slice(header[0].length).trim(), lines: [] };
  file.hunks.push(hunk);
  let oldLeft = Number(header[1] ?? 1);
  let newLeft = Number(header[3] ?? 1);
  let at = headerAt + 1;
  for (; at < lines.length; at += 1) {
    const line = lines[at] ?? '';
    const mark = line[0] ?? ' ';
    if (oldLeft <= 0 && newLeft <= 0 && (line === '' || startsFile(lines, at))) break;
    if (mark === '\\') continue;
    if (mark !== '+' && mark !== '-' && mark !== ' ') break;
    if (mark !== '+') oldLeft -= 1;
    if (mark === '-') continue;
    newLeft -= 1;
    if (mark === '+') file.addedLines.push(hunk.start + hunk.lines.length);
    hunk.lines.push(line.slice(1));
  }
  return at - 1;
}

/** Parses a unified diff, from git or from `diff -u`. */
export function parseDiff(text: string): DiffFile[] {
  const files: DiffFile[] = [];
  const lines = text.split('\n');
  let file: DiffFile | undefined;
  for (let at = 0; at < lines.length; at += 1) {
    const line = lines[at] ?? '';
    if (line.startsWith('diff --git ')) {
      files.push((file = newFile(nameInHeader(line.slice('diff --git '.length)))));
    } else if (startsFile(lines, at) && (!file || file.hunks.length > 0)) {
      files.push((file = newFile(withoutPrefix(line.slice('--- '.length)))));
    }
    if (!file) continue;
    const header = HUNK_HEADER.exec(line);
    if (header) at = readHunk(lines, at, header, file);
    else if (file.hunks.length === 0) readHeaderLine(line, file);
  }
  return files;
}
