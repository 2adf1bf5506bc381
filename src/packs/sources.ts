import fs from 'node:fs';
import path from 'node:path';
import { readText } from '../files/read.js';
import { InputError, UsageError } from '../support/errors.js';

export const MANIFEST = 'pack.yaml';

export interface Source {
  file: string;
  text: string;
}

export function readSource(file: string): Source {
  try {
    return { file, text: readText(file) };
  } catch (error) {
    throw error instanceof InputError ? new UsageError(error.message, error.help) : error;
  }
}

/** The YAML files directly in a pack's folder, the manifest first. */
export function sourceFiles(folder: string): string[] {
  const topics = fs.readdirSync(folder).filter((name) => /^[^.].*\.ya?ml$/i.test(name) && name !== MANIFEST);
  return [MANIFEST, ...topics.sort()].map((name) => folder + path.sep + name);
}
