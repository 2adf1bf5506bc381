import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Editing } from '../../engine/editing.js';
import type { Subject } from '../../engine/subject.js';
import { isRow, textOf, type Row } from '../../facts/values.js';
import { encodeText, styleOf } from '../../files/encode.js';
import { foldKeys, parseJson } from '../../files/json.js';
import { splitLines } from '../../files/lines.js';
import { readText, statOf } from '../../files/read.js';
import { bytesAt } from '../../files/write.js';
import { utcTime } from '../../support/clock.js';
import { codeOf, messageOf, UsageError } from '../../support/errors.js';

const METRICS = 'metrics.jsonl';
// The metrics file is outside the project, so the journal cannot cover it. A verdict's line is first saved in the
// engagement's folder.
const PENDING = '.#metrics';

export interface MetricsPlace {
  /** The folder under `projectsRoot`. By default the project's path with hyphens, as Claude Code names it. */
  project?: string;
  /** By default ~/.claude/projects. */
  projectsRoot?: string;
  cwd?: string;
}

export function metricsFile({ root, facts }: Subject, { project, projectsRoot, cwd = '' }: MetricsPlace): string {
  if (project !== undefined && /[/\\]|^\.*$/.test(project))
    throw new UsageError(`--project is the name of one folder, and cannot be "${project}"`);
  const { HOME, USERPROFILE } = facts.context.env;
  const parent = projectsRoot ?? path.join(HOME ?? USERPROFILE ?? os.homedir(), '.claude/projects');
  return path.resolve(cwd, parent, project ?? root.replace(/[^A-Za-z\d]/g, '-'), METRICS);
}

const textAt = (file: string): string => (statOf(file) ? readText(file) : '');
const lineOf = (fields: Row): string => JSON.stringify({ ts: utcTime(), ...fields });

function appendLine(file: string, line: string): void {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  const lineBreak = /(^|\n)$/.test(textAt(file)) ? '' : '\n';
  fs.appendFileSync(file, encodeText(`${lineBreak}${line}\n`, { ...styleOf(bytesAt(file)), mark: false }));
}

/** A verdict does not depend on its metrics, so a failure is only a warning. */
function warningsOf(write: () => void): string[] {
  try {
    write();
    return [];
  } catch (error) {
    return [`The metrics line was not written: ${messageOf(error)}`];
  }
}

export const appendMetrics = (subject: Subject, place: MetricsPlace, fields: Row): string[] =>
  warningsOf(() => {
    appendLine(metricsFile(subject, place), lineOf(fields));
  });

/** Drafts a pending line, saved atomically with the verdict. `deliverPendingMetrics` appends it to the metrics file. */
export const draftMetrics = ({ subject, draft }: Editing, place: MetricsPlace, fields: Row): string[] =>
  warningsOf(() => {
    draft.appendLine(PENDING, JSON.stringify({ file: metricsFile(subject, place), line: lineOf(fields) }));
  });

/** The folder's pending lines that are not in their metrics file yet. */
function pendingIn(folder: string): { file: string; line: string }[] {
  return splitLines(textAt(path.join(folder, PENDING)))
    .map((text) => parseJson(text).data)
    .filter(isRow)
    .map(({ file = null, line = null }) => ({ file: textOf(file), line: textOf(line) }))
    .filter(({ file, line }) => path.basename(file) === METRICS && !textAt(file).includes(line));
}

/** Call it under the folder's lock. */
export const deliverPendingMetrics = (folder: string): string[] =>
  warningsOf(() => {
    if (!statOf(path.join(folder, PENDING))) return;
    try {
      for (const { file, line } of pendingIn(folder)) appendLine(file, line);
    } catch (error) {
      // A full disk may have room later, so the next command tries again.
      if (!['ENOSPC', 'EDQUOT'].includes(codeOf(error) ?? '')) fs.rmSync(path.join(folder, PENDING));
      throw error;
    }
    fs.rmSync(path.join(folder, PENDING));
  });

export function readMetrics({ folder }: Subject, file: string): { lines: Row[]; unreadable: number[] } {
  const pending = pendingIn(folder).filter((each) => each.file === file);
  const parsed = [...splitLines(textAt(file)), ...pending.map(({ line }) => line)].map((line) =>
    line.trim() === '' ? undefined : foldKeys(parseJson(line).data),
  );
  return {
    lines: parsed.filter(isRow),
    unreadable: parsed.flatMap((line, at) => (line === undefined || isRow(line) ? [] : [at + 1])),
  };
}
