import fs from 'node:fs';
import path from 'node:path';

/** Where this package is installed. The built form of this file is dist/lib/support/install.js. */
export const PACKAGE_ROOT = path.resolve(import.meta.dirname, '../../..');

export function packageVersion(): string {
  return (JSON.parse(fs.readFileSync(path.join(PACKAGE_ROOT, 'package.json'), 'utf8')) as { version: string }).version;
}

/** Loads a dependency that few runs need, from synchronous code, and keeps it out of the bundle. */
export function requireLate(name: string): unknown {
  return process.getBuiltinModule('node:module').createRequire(path.join(PACKAGE_ROOT, 'package.json'))(name);
}
