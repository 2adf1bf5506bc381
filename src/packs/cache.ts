import fs from 'node:fs';
import path from 'node:path';
import { statOf } from '../files/read.js';
import { checksum } from '../support/checksum.js';
import { PACKAGE_ROOT } from '../support/install.js';

/** A stamp for detecting changes: the content of a project's file, or the size and time of a shipped one. */
function stampOf(file: string): string {
  const stats = statOf(file);
  if (!stats) return '';
  if (stats.isDirectory()) return `/${fs.readdirSync(file).join('/')}`;
  const isOurs = ['dist', 'rulepacks'].some((part) => file.startsWith(path.join(PACKAGE_ROOT, part, path.sep)));
  return isOurs || !stats.isFile() ? `${stats.size} ${stats.ctimeMs}` : `:${fs.readFileSync(file, 'latin1')}`;
}

/** The paths that a result depends on, including missing ones. Each is stamped before it is read. */
export class Inputs {
  readonly stamps: Record<string, string> = {};

  note(file: string): string {
    this.stamps[file] ??= stampOf(file);
    return file;
  }
}

interface Entry<T> {
  key: string;
  stamps: Record<string, string>;
  value: T;
}

// Prefixes a checksum, so that a truncated, edited or differently formatted entry is rejected.
const withChecksum = (text: string): string => `${checksum(text)}\n${text}`;

function cacheFolder({ AGENCY_CACHE, XDG_CACHE_HOME, LOCALAPPDATA, HOME }: NodeJS.ProcessEnv): string | undefined {
  if (AGENCY_CACHE) return AGENCY_CACHE === 'off' ? undefined : AGENCY_CACHE;
  const base = [XDG_CACHE_HOME, LOCALAPPDATA, HOME && path.join(HOME, '.cache')].find(Boolean);
  return base && path.join(base, 'agency');
}

function currentEntry<T>(file: string, key: string): Entry<T> | undefined {
  try {
    const stored = fs.readFileSync(file, 'utf8');
    const text = stored.slice(stored.indexOf('\n') + 1);
    if (withChecksum(text) !== stored) return undefined;
    const entry = JSON.parse(text) as Entry<T>;
    const isCurrent = Object.entries(entry.stamps).every(([input, stamp]) => stampOf(input) === stamp);
    return entry.key === key && isCurrent ? entry : undefined;
  } catch {
    return undefined;
  }
}

/** Caches a result on disk until one of its inputs changes, since parsing and verifying YAML is slow. */
export async function cached<T>(
  subject: unknown,
  env: NodeJS.ProcessEnv,
  compute: (inputs: Inputs) => Promise<T>,
): Promise<T> {
  const key = JSON.stringify([PACKAGE_ROOT, subject]);
  const folder = cacheFolder(env);
  const file = folder && path.join(folder, `${checksum(key)}.entry`);
  const entry = file ? currentEntry<T>(file, key) : undefined;
  if (entry) return entry.value;
  const inputs = new Inputs();
  inputs.note(path.join(PACKAGE_ROOT, 'dist/cli.js'));
  const value = await compute(inputs);
  try {
    const { writeAtomically } = await import('../files/write.js');
    if (file) writeAtomically(file, withChecksum(JSON.stringify({ key, stamps: inputs.stamps, value })));
  } catch {
    // A failed cache write only makes the next run slower.
  }
  return value;
}
