import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { REPOSITORY } from './project.mjs';

/** Packs the built package and installs it in a project, with no registry: its dependencies are linked. Returns its binary. */
export function install(work) {
  const manifest = JSON.parse(fs.readFileSync(path.join(REPOSITORY, 'package.json'), 'utf8'));
  const copy = path.join(work.scratch, 'package');
  for (const part of manifest.files.filter((each) => !each.startsWith('!')))
    fs.cpSync(path.join(REPOSITORY, part), path.join(copy, part), { recursive: true });
  fs.writeFileSync(
    path.join(copy, 'package.json'),
    JSON.stringify({ ...manifest, scripts: {}, dependencies: {}, devDependencies: {} }),
  );
  const env = { HOME: work.home, PATH: process.env.PATH };
  const npm = (cwd, ...args) =>
    execFileSync('npm', [...args, '--offline', '--silent'], { cwd, env, encoding: 'utf8' }).trim();
  npm(work.root, 'install', '--no-save', '--prefix', '.', path.join(copy, npm(copy, 'pack')));
  for (const name of Object.keys(manifest.dependencies)) {
    fs.mkdirSync(path.dirname(work.path(`node_modules/${name}`)), { recursive: true });
    fs.symlinkSync(path.join(REPOSITORY, 'node_modules', name), work.path(`node_modules/${name}`));
  }
  work.append('.git/info/exclude', 'node_modules\n');
  return work.path('node_modules/.bin/agency');
}
