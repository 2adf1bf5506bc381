// Installs the packed tarball, and runs the README's commands and the hook under each supported Node.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { assertReadmeTranscripts } from '../support/readme.mjs';
import { Project, REPOSITORY } from '../support/project.mjs';

const { engines } = JSON.parse(fs.readFileSync(path.join(REPOSITORY, 'package.json'), 'utf8'));
const VERSIONS = [`${/\d+\.\d+/.exec(engines.node)[0]}.0`, '22', '24'];

const npm = (cwd, ...args) => execFileSync('npm', [...args, '--silent'], { cwd, encoding: 'utf8' }).trim();

function installInto(folder, spec) {
  fs.mkdirSync(folder, { recursive: true });
  // The package `node` gets its binary in an install script, which a manifest has to allow from npm 11 on.
  fs.writeFileSync(path.join(folder, 'package.json'), JSON.stringify({ allowScripts: { node: true } }));
  npm(folder, 'install', spec);
  return path.join(folder, 'node_modules');
}

function tryUnder(node, cli) {
  assertReadmeTranscripts({ node, cli });

  const example = new Project().withExample('medium-marketing-failing');
  try {
    const call = { hook_event_name: 'PreToolUse', tool_name: 'Bash', tool_input: { command: 'git push --force' } };
    assert.match(example.run(['hook'], { node, cli, input: JSON.stringify(call) }).stdout, /"ask".*git-force-push/);
  } finally {
    example.dispose();
  }
}

const shelf = new Project();
try {
  const tarball = npm(REPOSITORY, 'pack', '--pack-destination', shelf.root).split('\n').at(-1);
  const cli = path.join(installInto(shelf.path('agency'), shelf.path(tarball)), 'agency/dist/cli.js');
  for (const version of VERSIONS) {
    const node = path.join(installInto(shelf.path(version), `node@${version}`), 'node/bin/node');
    tryUnder(node, cli);
    console.log(`The tarball works under Node ${execFileSync(node, ['--version'], { encoding: 'utf8' }).trim()}`);
  }
} finally {
  shelf.dispose();
}
