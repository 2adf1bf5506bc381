// Installs the packed tarball and the supported Nodes from the registry, each in a folder of its own.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { REPOSITORY } from './project.mjs';

const npm = (cwd, ...args) => execFileSync('npm', [...args, '--silent'], { cwd, encoding: 'utf8' }).trim();

/** Returns the folder's node_modules. */
export function installInto(folder, ...specs) {
  fs.mkdirSync(folder, { recursive: true });
  // The package `node` gets its binary in an install script, which a manifest has to allow from npm 11 on.
  fs.writeFileSync(path.join(folder, 'package.json'), JSON.stringify({ allowScripts: { node: true } }));
  npm(folder, 'install', ...specs);
  return path.join(folder, 'node_modules');
}

/** Returns the path of its CLI. */
export function installTarball(shelf) {
  const tarball = npm(REPOSITORY, 'pack', '--pack-destination', shelf.root).split('\n').at(-1);
  return path.join(installInto(shelf.path('agency'), shelf.path(tarball)), 'agency/dist/cli.js');
}

export const installNode = (shelf, version) =>
  path.join(installInto(shelf.path(`node-${version}`), `node@${version}`), 'node/bin/node');
